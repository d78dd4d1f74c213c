package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import java.util.Arrays;

/** Finds the supports of a linear equation with a bit for each partial sum up to the target. */
final class DenseSums {
  private final OpenTerms terms;

  /** Bit s says whether a term can add s; for {@link #pruneInWord}. */
  private final long[] amounts;

  /** For each term, the sums that the terms before it can reach. */
  private long[] reachable;

  private long[] needed = new long[0];
  private long[] neededBefore = new long[0];

  DenseSums(OpenTerms terms) {
    this.terms = terms;
    amounts = new long[terms.capacity()];
    reachable = new long[terms.capacity()];
  }

  boolean fitsOneWord() {
    return terms.target < 64;
  }

  /** A bound on the work of {@link #prune}, which only falls as domains shrink. */
  double steps() {
    double values = 0;
    for (int term = 0; term < terms.count; term++) {
      values += (double) terms.variable(term).size();
    }
    return values * (double) ((terms.target >> 6) + 1);
  }

  boolean pruneInWord() {
    int last = terms.count - 1;
    int target = (int) terms.target;
    for (int term = 0; term <= last; term++) {
      amounts[term] = amountsOf(term) & (-1L >>> ~target);
    }
    long sums = 1;
    for (int term = 0; term < last; term++) {
      reachable[term] = sums;
      sums = term == 0 ? amounts[0] : sumsOf(sums, amounts[term]);
    }
    // The last term must add the target less a reachable sum, which is a reversal of the bits.
    long supported = amounts[last] & (Long.reverse(sums) >>> ~target);
    if (supported == 0) {
      return false;
    }
    keep(last, supported);
    long wanted = Long.reverse(supported) >>> ~target;
    for (int term = last - 1; term > 0; term--) {
      long before = reachable[term];
      long wantedBefore = 0;
      supported = 0;
      for (long rest = amounts[term]; rest != 0; rest &= rest - 1) {
        long sources = (wanted >>> Long.numberOfTrailingZeros(rest)) & before;
        wantedBefore |= sources;
        supported |= rest & -rest & ((sources | -sources) >> 63);
      }
      keep(term, supported);
      wanted = wantedBefore;
    }
    if (last > 0) {
      keep(0, wanted);
    }
    return true;
  }

  private static long sumsOf(long left, long right) {
    long sums = 0;
    for (long rest = right; rest != 0; rest &= rest - 1) {
      sums |= left << Long.numberOfTrailingZeros(rest);
    }
    return sums;
  }

  private long amountsOf(int term) {
    IntVar x = terms.variable(term);
    long steps = terms.rises(term) ? x.window(x.min()) : Long.reverse(x.window(x.max() - 63L));
    long weight = terms.weights[term];
    if (weight == 1) {
      return steps;
    }
    long spread = 0;
    for (long amount = 0; amount < 64; amount += weight) {
      spread |= (steps & 1) << amount;
      steps >>>= 1;
    }
    return spread;
  }

  /** Keeps the values for which a term adds one of the given amounts; there is at least one. */
  private void keep(int term, long supported) {
    IntVar x = terms.variable(term);
    if (Long.bitCount(supported) == x.size()) {
      return;
    }
    long weight = terms.weights[term];
    long steps = supported;
    if (weight != 1) {
      steps = 0;
      for (int step = 0; step * weight < 64; step++) {
        steps |= ((supported >>> (step * weight)) & 1) << step;
      }
    }
    boolean rises = terms.rises(term);
    long from = rises ? x.min() : x.max() - 63L;
    x.keepBetween(from, from + 63);
    x.removeWindow(from, ~(rises ? steps : Long.reverse(steps)));
  }

  boolean prune() {
    int words = (int) (terms.target >> 6) + 1;
    int size = words * (terms.count + 1);
    if (reachable.length < size) {
      reachable = new long[size];
    }
    if (needed.length <= words) {
      needed = new long[words + 1];
      neededBefore = new long[words + 1];
    }
    Arrays.fill(reachable, 0, size, 0);
    reachable[0] = 1;
    for (int term = 0; term < terms.count; term++) {
      terms.trim(term);
      IntVar x = terms.variable(term);
      for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
        reachForward(term * words, words, (int) terms.amount(term, value));
      }
    }
    if ((reachable[size - 1] & (1L << terms.target)) == 0) {
      return false;
    }
    Arrays.fill(needed, 0, words + 1, 0);
    needed[words - 1] = 1L << terms.target;
    for (int term = terms.count - 1; term >= 0; term--) {
      Arrays.fill(neededBefore, 0, words, 0);
      IntVar x = terms.variable(term);
      for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
        if (!reachBack(term * words, words, (int) terms.amount(term, value))) {
          x.remove(value);
        }
      }
      System.arraycopy(neededBefore, 0, needed, 0, words);
    }
    return true;
  }

  private void reachForward(int layer, int words, int amount) {
    int skipped = amount >> 6;
    long carry = 0;
    for (int word = 0; word < words - skipped; word++) {
      long sums = reachable[layer + word];
      reachable[layer + words + skipped + word] |= sums << amount | carry;
      carry = sums >>> 1 >>> ~amount;
    }
  }

  /** Marks the reachable sums that the amount makes needed ones, and says if there is any. */
  private boolean reachBack(int layer, int words, int amount) {
    int skipped = amount >> 6;
    long any = 0;
    for (int word = 0; word < words - skipped; word++) {
      long shifted = needed[word + skipped] >>> amount | needed[word + skipped + 1] << 1 << ~amount;
      long sources = shifted & reachable[layer + word];
      neededBefore[word] |= sources;
      any |= sources;
    }
    return any != 0;
  }
}
