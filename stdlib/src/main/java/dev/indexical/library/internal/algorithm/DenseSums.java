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
    double words = (double) ((terms.target >> 6) + 1);
    double steps = words * terms.count;
    for (int term = 0; term < terms.count; term++) {
      boolean isEnd = term == 0 || term == terms.count - 1;
      steps += (double) terms.variable(term).size() * (isEnd ? 1 : words);
    }
    return steps;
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

  /** The first term starts from one sum and the last ends at one, so each value there is a bit. */
  boolean prune() {
    int words = (int) (terms.target >> 6) + 1;
    int last = terms.count - 1;
    reserve(words);
    reachable[0] = 1;
    for (int term = 0; term < last; term++) {
      terms.trim(term);
      IntVar x = terms.variable(term);
      for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
        reachForward(term * words, term == 0 ? 1 : words, words, (int) terms.amount(term, value));
      }
    }
    if (!pruneLast(last * words, words)) {
      return false;
    }
    for (int term = last - 1; term >= 0; term--) {
      Arrays.fill(neededBefore, 0, words, 0);
      IntVar x = terms.variable(term);
      for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
        if (!reachBack(
            term * words, term == 0 ? 1 : words, words, (int) terms.amount(term, value))) {
          x.remove(value);
        }
      }
      System.arraycopy(neededBefore, 0, needed, 0, words);
    }
    return true;
  }

  private void reserve(int words) {
    if (reachable.length < words * terms.count) {
      reachable = new long[words * terms.count];
    }
    if (needed.length <= words) {
      needed = new long[words + 1];
      neededBefore = new long[words + 1];
    }
    Arrays.fill(reachable, 0, words * terms.count, 0);
    Arrays.fill(needed, 0, words + 1, 0);
  }

  /** Keeps the values that lead from a reachable sum to the target, and marks those sums needed. */
  private boolean pruneLast(int layer, int words) {
    int term = terms.count - 1;
    terms.trim(term);
    IntVar x = terms.variable(term);
    if (terms.weights[term] == 1) {
      return pruneLastByWords(x, layer, words);
    }
    for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
      int sum = (int) (terms.target - terms.amount(term, value));
      long bit = reachable[layer + (sum >> 6)] & (1L << sum);
      needed[sum >> 6] |= bit;
      if (bit == 0 && !x.remove(value)) {
        return false;
      }
    }
    return true;
  }

  /** With a weight of 1, a word of sums matches a window of values, in order or reversed. */
  private boolean pruneLastByWords(IntVar x, int layer, int words) {
    boolean rises = terms.rises(terms.count - 1);
    long origin = terms.origins[terms.count - 1];
    for (int word = 0; word < words; word++) {
      long amount = terms.target - 64L * word;
      long from = rises ? origin + amount - 63 : origin - amount;
      long values = x.window(from);
      long sums = reachable[layer + word];
      long supported = values & (rises ? Long.reverse(sums) : sums);
      needed[word] = rises ? Long.reverse(supported) : supported;
      if (supported != values && !x.removeWindow(from, ~supported)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the amount to a layer's first {@code filled} words: all, or the one that holds only 0. */
  private void reachForward(int layer, int filled, int words, int amount) {
    int skipped = amount >> 6;
    long carry = 0;
    for (int word = 0; word < Math.min(filled, words - skipped); word++) {
      long sums = reachable[layer + word];
      reachable[layer + words + skipped + word] |= sums << amount | carry;
      carry = sums >>> 1 >>> ~amount;
    }
  }

  /** Marks the reachable sums that the amount makes needed ones, and says if there is any. */
  private boolean reachBack(int layer, int filled, int words, int amount) {
    int skipped = amount >> 6;
    long any = 0;
    for (int word = 0; word < Math.min(filled, words - skipped); word++) {
      long shifted = needed[word + skipped] >>> amount | needed[word + skipped + 1] << 1 << ~amount;
      long sources = shifted & reachable[layer + word];
      neededBefore[word] |= sources;
      any |= sources;
    }
    return any != 0;
  }
}
