package dev.indexical.internal;

import dev.indexical.Advice;
import dev.indexical.Priority;
import org.jspecify.annotations.Nullable;

/** What emitted propagators over the elements of arrays share. */
public final class Elements {
  private Elements() {}

  /**
   * Whether keeping each term of a sum on the trail is cheaper than summing afresh. Wide terms move
   * many at a time, so with them it takes a longer sum.
   */
  public static boolean suitsTracking(int terms, long values) {
    return terms > (values > 8L * terms ? 48 : 16);
  }

  /** The indices from {@code first} on, in an array; {@code reused} is it, if not null. */
  public static int[] order(int @Nullable [] reused, int first, int count) {
    if (reused != null) {
      return reused;
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = first + i;
    }
    return order;
  }

  /** The first elements of an array, in another; {@code reused} is it, if not null. */
  @SuppressWarnings("SuspiciousSystemArraycopy")
  public static Object copy(@Nullable Object reused, Object array, int count) {
    if (reused != null) {
      return reused;
    }
    Object copy = java.lang.reflect.Array.newInstance(array.getClass().getComponentType(), count);
    System.arraycopy(array, 0, copy, 0, count);
    return copy;
  }

  /** The priority of a linear propagator that has so many open variables. */
  public static Priority priority(int open) {
    return open > 3
        ? Priority.LINEAR_HIGH
        : open == 3 ? Priority.TERNARY_HIGH : Priority.BINARY_HIGH;
  }

  /**
   * Of the two elements watched last, one that is not {@code tag}; without a branch. The lower half
   * of {@code places} is one more than the later, and the upper half is the earlier.
   */
  public static int otherWatch(long places, int tag) {
    return (int) ((places - 1) >> (ifZero(tag + 1 - (int) places) & 32));
  }

  private static int ifZero(int value) {
    return ((value - 1) & ~value) >> 31;
  }

  public static Advice advice(boolean schedule, boolean drop) {
    if (drop) {
      return schedule ? Advice.SCHEDULE_AND_DROP : Advice.DROP;
    }
    return schedule ? Advice.SCHEDULE : Advice.IGNORE;
  }
}
