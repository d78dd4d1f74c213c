package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;

/**
 * The knapsack reasoning of bin packing, after Shaw. The sums that a bin's candidates can make, as
 * a bit set, give the bounds of its load and the items that it must or cannot take. Beside that,
 * the items from any weight up must fit the bins that have that much room, by weight and by number.
 *
 * <p>It is a stage after the rules on loads, which alone decide the constraint. A bin waits while
 * its bit sets would exceed {@link #MAX_WORDS} words.
 */
public final class BinSums extends Propagator {
  private static final long MAX_WORDS = 1 << 14;

  private final IntVar[] loads;
  private final IntVar[] bins;
  private final long[] weights;
  private final long first;

  /** The items of positive weight, heaviest first. */
  private final int[] items;

  private final int[] open;
  private final int[] candidates;
  private final long[] packed;
  private long[] reachable = new long[0];
  private long[] wanted = new long[0];

  /** A propagator for weights that are not negative and bins numbered from {@code first}. */
  public BinSums(IntVar[] loads, IntVar[] bins, long[] weights, long first) {
    super(Priority.CUBIC_HIGH);
    this.loads = loads.clone();
    this.bins = bins.clone();
    this.weights = weights.clone();
    this.first = first;
    long[] keys = new long[bins.length];
    int[] order = new int[bins.length];
    int count = 0;
    for (int item = 0; item < bins.length; item++) {
      // No load is heavier than this, and it keeps every sum far from overflow.
      this.weights[item] = Math.min(weights[item], Integer.MAX_VALUE);
      keys[item] = -weights[item];
      if (weights[item] > 0) {
        order[count++] = item;
      }
    }
    Sorting.byKey(order, count, keys);
    items = Arrays.copyOf(order, count);
    open = new int[count];
    candidates = new int[count];
    packed = new long[loads.length];
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(loads, bins);
  }

  @Override
  protected void subscribe() {
    for (IntVar load : loads) {
      watch(load, Event.BC);
    }
    for (int item : items) {
      watch(bins[item], Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    Arrays.fill(packed, 0);
    int openCount = 0;
    for (int item : items) {
      long bin = bins[item].min() - first;
      if (!bins[item].isFixed()) {
        open[openCount++] = item;
      } else if (bin >= 0 && bin < loads.length) {
        packed[(int) bin] += weights[item];
      }
    }
    if (!heavyItemsFit(openCount)) {
      return Outcome.FAILED;
    }
    for (int bin = 0; bin < loads.length; bin++) {
      if (!pruneBin(bin, openCount)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private boolean heavyItemsFit(int openCount) {
    long total = 0;
    for (int slot = 0; slot < openCount; slot++) {
      long weight = weights[open[slot]];
      total += weight;
      if (slot + 1 < openCount && weights[open[slot + 1]] == weight) {
        continue;
      }
      long room = 0;
      long places = 0;
      for (int bin = 0; bin < loads.length && (room < total || places <= slot); bin++) {
        long free = loads[bin].max() - packed[bin];
        room += free >= weight ? free : 0;
        places += free >= weight ? free / weight : 0;
      }
      if (room < total || places <= slot) {
        return false;
      }
    }
    return true;
  }

  private boolean pruneBin(int bin, int openCount) {
    int count = 0;
    long most = 0;
    for (int slot = 0; slot < openCount; slot++) {
      if (bins[open[slot]].contains(first + bin)) {
        candidates[count++] = open[slot];
        most += weights[open[slot]];
      }
    }
    long high = Math.min(loads[bin].max() - packed[bin], most);
    long low = Math.max(loads[bin].min() - packed[bin], 0);
    if (low > high) {
      return false;
    }
    int words = (int) (high >> 6) + 1;
    if (count == 0 || (long) words * (count + 1) > MAX_WORDS) {
      return true;
    }
    findSums(count, words);
    return limitLoad(bin, count * words, low, high) && decideItems(bin, count, words);
  }

  /** Layer k receives the sums of the subsets of the first k candidates. */
  private void findSums(int count, int words) {
    if (reachable.length < words * (count + 1)) {
      reachable = new long[words * (count + 1)];
    }
    if (wanted.length <= words) {
      wanted = new long[words + 1];
    }
    Arrays.fill(reachable, 0, words, 0);
    reachable[0] = 1;
    for (int k = 0, layer = 0; k < count; k++, layer += words) {
      int weight = (int) weights[candidates[k]];
      int skipped = weight >> 6;
      long carry = 0;
      for (int word = 0; word < words; word++) {
        long sums = word < skipped ? 0 : reachable[layer + word - skipped];
        reachable[layer + words + word] = reachable[layer + word] | sums << weight | carry;
        carry = sums >>> 1 >>> ~weight;
      }
    }
  }

  private boolean limitLoad(int bin, int layer, long low, long high) {
    long least = Integer.MAX_VALUE;
    long greatest = -1;
    int words = (int) (high >> 6) + 1;
    wanted[words] = 0;
    for (int word = 0; word < words; word++) {
      long sums = reachable[layer + word] & IntSet.windowOf(low, high, 64L * word);
      wanted[word] = sums;
      if (sums != 0) {
        least = Math.min(least, 64L * word + Long.numberOfTrailingZeros(sums));
        greatest = 64L * word + 63 - Long.numberOfLeadingZeros(sums);
      }
    }
    return greatest >= 0 && loads[bin].keepBetween(packed[bin] + least, packed[bin] + greatest);
  }

  private boolean decideItems(int bin, int count, int words) {
    for (int k = count - 1; k >= 0; k--) {
      int weight = (int) weights[candidates[k]];
      long with = 0;
      long without = 0;
      for (int word = 0; word < words; word++) {
        int source = word + (weight >> 6);
        long shifted =
            source < words ? wanted[source] >>> weight | wanted[source + 1] << 1 << ~weight : 0;
        long before = reachable[k * words + word];
        with |= shifted & before;
        without |= wanted[word] & before;
        wanted[word] = (wanted[word] | shifted) & before;
      }
      IntVar choice = bins[candidates[k]];
      if ((with == 0 && !choice.remove(first + bin))
          || (without == 0 && !choice.fix(first + bin))) {
        return false;
      }
    }
    return true;
  }
}
