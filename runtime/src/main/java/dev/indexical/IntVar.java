package dev.indexical;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A decision variable. Methods that remove values return false if none would be left; they then
 * leave the domain as it was, and the model counts as failed until it backtracks.
 */
public final class IntVar {
  /** The greatest value of a variable. */
  public static final int MAX_VALUE = Integer.MAX_VALUE - 1;

  /** The least value of a variable. */
  public static final int MIN_VALUE = -MAX_VALUE;

  int min;
  int max;

  /** The whole domain, from {@link #base} up, if it fits one word; otherwise 0. */
  long bits;

  int base;

  /** The bounds at the root, beyond which backtracking never goes. */
  private int rootMin;

  private int rootMax;
  @Nullable Holes holes;

  /** The unsigned number of values between the bounds that {@link #holes} lacks. */
  int missing;

  /** The events not yet passed on; negative while the store need not hear of more changes. */
  int pending;

  /** The node in which the trail last saved this variable. */
  long stamp;

  final int index;
  final Store store;

  // The lists are fields of the variable because waking reads them straight after the domain.
  int[] onBounds = WakeLists.EMPTY;
  int[] onHoles = WakeLists.EMPTY;
  int[] tagged = WakeLists.EMPTY;
  int[] reflexTags = WakeLists.EMPTY;
  Propagator[] reflexes = WakeLists.NO_REFLEXES;
  @Nullable ValueWatches onValues;

  /** The events that anyone has ever watched for; others need not be passed on. */
  int watched;

  IntVar(Store store, int index, int min, int max) {
    this.store = store;
    this.index = index;
    this.min = min;
    this.max = max;
    chooseForm();
  }

  // The tests below are split into methods of under 35 bytes, which C2 inlines anywhere.

  /** The place of this variable among its model's, from 0; -1 for a constant. */
  public int index() {
    return index;
  }

  /** The least value. */
  public int min() {
    return min;
  }

  /** The greatest value. */
  public int max() {
    return max;
  }

  /** Whether one value is left. */
  public boolean isFixed() {
    return min == max;
  }

  /** The one value left; it is an error to ask before the variable is fixed. */
  public int value() {
    if (min != max) {
      throw new IllegalStateException("the variable is not fixed: " + this);
    }
    return min;
  }

  /** The number of values. */
  public long size() {
    return bits != 0 ? Long.bitCount(bits) : wideSize();
  }

  private long wideSize() {
    return (long) max - min + 1 - Integer.toUnsignedLong(missing);
  }

  /** Whether the domain holds a value. */
  public boolean contains(long value) {
    return bits != 0 ? hasBit(bits, value - base) : wideContains(value);
  }

  private static boolean hasBit(long word, long bit) {
    return ((word >>> bit) & 1 & (((bit >>> 6) - 1) >> 63)) != 0;
  }

  private boolean wideContains(long value) {
    return value >= min && value <= max && (holes == null || holes.contains((int) value));
  }

  /** The least value above {@code value}, or {@link Integer#MAX_VALUE} if there is none. */
  public int next(long value) {
    if (value >= max) {
      return Integer.MAX_VALUE;
    }
    if (value < min) {
      return min;
    }
    int from = (int) value + 1;
    if (bits != 0) {
      return from + Long.numberOfTrailingZeros(bits >>> (from - base));
    }
    return holes == null ? from : holes.ceiling(from);
  }

  /** The greatest value below {@code value}, or {@link Integer#MIN_VALUE} if there is none. */
  public int previous(long value) {
    if (value <= min) {
      return Integer.MIN_VALUE;
    }
    if (value > max) {
      return max;
    }
    int from = (int) value - 1;
    if (bits != 0) {
      return from - Long.numberOfLeadingZeros(bits << ~(from - base));
    }
    return holes == null ? from : holes.floor(from);
  }

  /** The last value of the unbroken run through {@code value}, which must be in the domain. */
  public int runEnd(int value) {
    if (bits != 0) {
      return value + Long.numberOfTrailingZeros(~(bits >>> (value - base))) - 1;
    }
    return holes == null || missing == 0 ? max : holes.runEnd(value, max);
  }

  /** The 64 values from {@code from} on as a word: bit i says whether it holds {@code from + i}. */
  public long window(long from) {
    return bits != 0 ? shiftedDown(bits, from - base) : wideWindow(from);
  }

  /** The word moved down by any distance, or up by a negative one. */
  private static long shiftedDown(long word, long by) {
    return (by >= 0 ? word >>> by : word << -by) & ifWithinWord(by);
  }

  private static long ifWithinWord(long distance) {
    return distance > -64 && distance < 64 ? -1L : 0;
  }

  private long wideWindow(long from) {
    long word = IntSet.windowOf(min, max, from);
    if (word == 0 || holes == null) {
      return word;
    }
    return word & (from >= min ? holes.window((int) from) : holes.window(min) << (min - from));
  }

  /** Whether two variables have a value in common. For emitted code. */
  @Internal
  public boolean meets(IntVar other) {
    return other.bits != 0 ? (window(other.base) & other.bits) != 0 : meetsWide(other);
  }

  private boolean meetsWide(IntVar other) {
    long from = Math.max(min, other.min);
    int last = Math.min(max, other.max);
    while (from <= last) {
      if ((window(from) & other.window(from)) != 0) {
        return true;
      }
      from = last - from < 64 ? Long.MAX_VALUE : Math.max(next(from + 63), other.next(from + 63));
    }
    return false;
  }

  /** The values left, as a set that later changes do not affect. */
  public IntSet domain() {
    long[] ends = new long[2];
    int length = 0;
    for (int first = min; first <= max; first = next(ends[length - 1])) {
      if (length == ends.length) {
        ends = Arrays.copyOf(ends, 2 * length);
      }
      ends[length++] = first;
      ends[length++] = runEnd(first);
    }
    return IntSet.ofRanges(Arrays.copyOf(ends, length));
  }

  /** Removes the values below {@code bound}. */
  public boolean removeBelow(long bound) {
    return bound <= min || raiseMin(bound);
  }

  /** Removes the values above {@code bound}. */
  public boolean removeAbove(long bound) {
    return bound >= max || lowerMax(bound);
  }

  /** Removes the values outside {@code from..to}. */
  public boolean keepBetween(long from, long to) {
    if (from <= min) {
      return removeAbove(to);
    }
    return next(from - 1) <= to ? raiseMin(from) && removeAbove(to) : store.fail(this);
  }

  /** Removes every value but one. */
  public boolean fix(long value) {
    if (!contains(value)) {
      return store.fail(this);
    }
    if (min != max) {
      touch();
      int events = (value > min ? Event.RAISED : 0) | (value < max ? Event.LOWERED : 0);
      min = (int) value;
      max = (int) value;
      missing = 0;
      bits &= 1L << (value - base);
      moved(events);
    }
    return true;
  }

  /** Removes one value. */
  public boolean remove(long value) {
    return mayContain(value) == 0 || removeWithinBounds(value);
  }

  /** 0 if the bounds or the word lack the value, and otherwise 1, without a branch. */
  private long mayContain(long value) {
    long word = bits | (((bits - 1) & ~bits) >> 63);
    return (word >>> (value - base)) & (~((value - min) | (max - value)) >>> 63);
  }

  private boolean removeWithinBounds(long value) {
    return bits != 0
        ? keepBits(bits ^ (1L << (value - base)))
        : (holes != null && !holes.contains((int) value)) || removeFromWide(value, 1);
  }

  /** Removes the values in {@code from..to}. */
  public boolean removeRange(long from, long to) {
    if (from > to || from > max || to < min) {
      return true;
    }
    if (from <= min) {
      return to < max ? raiseMin(to + 1) : store.fail(this);
    }
    if (to >= max) {
      return lowerMax(from - 1);
    }
    if (next(from - 1) <= to) {
      touch();
      cutHole((int) from, (int) to);
      pending |= Event.CHANGED;
    }
    return true;
  }

  /** Removes {@code from + i} for each bit i that is set in {@code word}. */
  public boolean removeWindow(long from, long word) {
    if (bits == 0) {
      return removeFromWide(from, word & wideWindow(from));
    }
    long left = bits & ~shiftedDown(word, base - from);
    return left == bits || keepBits(left);
  }

  /** Every bit of {@code doomed} is a value of the domain. */
  private boolean removeFromWide(long from, long doomed) {
    if (Long.bitCount(doomed) == wideSize()) {
      return store.fail(this);
    }
    if (doomed == 0) {
      return true;
    }
    touch();
    if (bits != 0) {
      return removeWindow(from, doomed);
    }
    if (!(holes instanceof WordHoles words)) {
      return removeRuns(from, doomed);
    }
    int first = Long.numberOfTrailingZeros(doomed);
    words.removeWindow((int) (from + first), doomed >>> first, store.trail, index);
    int least = words.ceiling(min);
    int greatest = words.floor(max);
    missing += Long.bitCount(doomed) - (least - min) - (max - greatest);
    moveBounds(least, greatest);
    return true;
  }

  private boolean removeRuns(long from, long doomed) {
    for (long rest = doomed; rest != 0; ) {
      long after = rest + Long.lowestOneBit(rest);
      removeRange(
          from + Long.numberOfTrailingZeros(rest), from + Long.numberOfTrailingZeros(after) - 1);
      rest &= after;
    }
    return true;
  }

  /** Removes the values that are not in a set. */
  public boolean keep(IntSet values) {
    if (bits != 0) {
      return removeWindow(base, ~values.window(base));
    }
    boolean meets = false;
    for (int range = 0; range < values.rangeCount() && !meets; range++) {
      long from = Math.max(values.rangeMin(range), min);
      meets = from <= max && next(from - 1) <= values.rangeMax(range);
    }
    if (!meets) {
      return store.fail(this);
    }
    keepBetween(values.min(), values.max());
    for (int range = 1; range < values.rangeCount(); range++) {
      removeRange(values.rangeMax(range - 1) + 1, values.rangeMin(range) - 1);
    }
    return true;
  }

  private boolean raiseMin(long bound) {
    if (bound > max) {
      return store.fail(this);
    }
    touch();
    if (bits != 0) {
      bits &= -1L << (bound - base);
      min = base + Long.numberOfTrailingZeros(bits);
    } else if (holes == null || missing == 0) {
      min = (int) bound;
    } else {
      int landing = holes.ceiling((int) bound);
      missing -= (int) holes.countMissing(min, landing);
      min = landing;
    }
    moved(Event.RAISED);
    return true;
  }

  private boolean lowerMax(long bound) {
    if (bound < min) {
      return store.fail(this);
    }
    touch();
    if (bits != 0) {
      bits &= -1L >>> ~(bound - base);
      max = base + 63 - Long.numberOfLeadingZeros(bits);
    } else if (holes == null || missing == 0) {
      max = (int) bound;
    } else {
      int landing = holes.floor((int) bound);
      missing -= (int) holes.countMissing(landing, max);
      max = landing;
    }
    moved(Event.LOWERED);
    return true;
  }

  private boolean keepBits(long left) {
    if (left == 0) {
      return store.fail(this);
    }
    touch();
    bits = left;
    moveBounds(
        base + Long.numberOfTrailingZeros(left), base + 63 - Long.numberOfLeadingZeros(left));
    return true;
  }

  /** For a domain that is at most a bit set wide, and has lost a value. */
  private void moveBounds(int least, int greatest) {
    // The sign bits of the differences give RAISED and LOWERED without a branch to mispredict.
    int events = ((min - least) >>> 31 << 1) | ((greatest - max) >>> 31 << 2);
    min = least;
    max = greatest;
    moved(events);
  }

  /** Removes values that lie strictly between the bounds. */
  void cutHole(int from, int to) {
    if (holes == null && !store.trail.isRecording()) {
      chooseForm();
    } else if (bits == 0) {
      becomeWordIfNarrow();
    }
    if (bits != 0) {
      bits &= ~IntSet.windowOf(from, to, base);
      return;
    }
    if (holes == null) {
      boolean narrow = (long) rootMax - rootMin < WordHoles.MAX_WIDTH;
      holes = narrow ? new WordHoles(rootMin, rootMax) : new SparseHoles();
    }
    missing += (int) holes.remove(from, to, store.trail, index);
  }

  /** Takes the cheapest form for a domain that backtracking will never widen. */
  void chooseForm() {
    if (bits != 0) {
      return;
    }
    rootMin = min;
    rootMax = max;
    becomeWordIfNarrow();
    holes = bits == 0 ? holes : null;
  }

  /** Backtracking restores a word of 0, and with it the holes, which a word leaves untouched. */
  void becomeWordIfNarrow() {
    if ((long) max - min < 64) {
      base = min;
      bits = wideWindow(min);
    }
  }

  private void touch() {
    if (pending >= 0) {
      store.willChange(this);
    }
  }

  private void moved(int events) {
    if (min == max) {
      pending |= events | Event.CHANGED | Event.FIXED;
      if (reflexTags[0] != 0) {
        store.noteFixed(index);
      }
    } else {
      pending |= events | Event.CHANGED;
    }
  }

  /** The value if the variable is fixed, and otherwise its domain. */
  @Override
  public String toString() {
    return isFixed() ? Integer.toString(min) : domain().toString();
  }
}
