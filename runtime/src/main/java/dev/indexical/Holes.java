package dev.indexical;

/**
 * The values missing from a domain too wide for one word. What it says of values outside the
 * variable's current bounds has no meaning; both bounds are always present.
 */
abstract sealed class Holes permits WordHoles, SparseHoles {
  abstract boolean contains(int value);

  /** The least present value from {@code value} on. */
  abstract int ceiling(int value);

  /** The greatest present value up to {@code value}. */
  abstract int floor(int value);

  /** The last value, at most {@code limit}, of the unbroken run through a present value. */
  abstract int runEnd(int value, int limit);

  abstract long countMissing(int from, int to);

  /** Bit i says whether {@code base + i} is present. */
  abstract long window(int base);

  /** Removes a range, records how to undo that, and returns how many values went. */
  abstract long remove(int from, int to, Trail trail, int variable);

  /** Takes back one record that {@link #remove} left on the trail. */
  abstract void undo(Trail trail, int argument);
}
