package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import java.util.Arrays;

/** Finds the supports of a linear equation with a sorted list of partial sums for each term. */
final class SparseSums {
  /** How many word operations of {@link DenseSums} one step here is worth. */
  private static final double STEP_COST = 4;

  private final OpenTerms terms;

  /** The least partial sum, after each term, from which the later terms can reach the target. */
  private final long[] floors;

  /** The sums before term i are those from {@code layers[i]} to {@code layers[i + 1]}. */
  private final int[] layers;

  private long[] sums = new long[64];
  private long[] found = new long[64];
  private int foundCount;

  SparseSums(OpenTerms terms) {
    this.terms = terms;
    floors = new long[terms.capacity()];
    layers = new int[terms.capacity() + 2];
  }

  /** A bound on the work of {@link #prune}, which only falls as domains shrink. */
  double steps() {
    double steps = 0;
    double layer = 1;
    long before = 0;
    for (int term = 0; term < terms.count; term++) {
      before += terms.range(term);
      long width = Math.min(terms.target, Math.min(before, terms.total - before));
      long choices = Math.min(terms.variable(term).size(), width / terms.weights[term] + 1);
      layer *= (double) choices;
      steps += layer;
      layer = Math.min(layer, (double) (width + 1));
    }
    return STEP_COST * steps;
  }

  boolean prune() {
    long floor = terms.target - terms.total;
    sums[0] = 0;
    layers[1] = 1;
    for (int term = 0; term < terms.count; term++) {
      floor += terms.range(term);
      floors[term] = floor;
      if (!reachForward(term)) {
        return false;
      }
    }
    int neededEnd = layers[terms.count + 1];
    for (int term = terms.count - 1; term >= 0; term--) {
      neededEnd = reachBack(term, neededEnd);
      keepFound(terms.variable(term));
    }
    return true;
  }

  private boolean reachForward(int term) {
    IntVar x = terms.variable(term);
    foundCount = 0;
    for (int slot = layers[term]; slot < layers[term + 1]; slot++) {
      long sum = sums[slot];
      long last = lastValue(term, sum);
      for (int value = firstValue(term, sum); value <= last; value = x.next(value)) {
        note(sum + terms.amount(term, value));
      }
    }
    int count = Sorting.distinct(found, foundCount);
    int end = layers[term + 1] + count;
    if (sums.length < end) {
      sums = Arrays.copyOf(sums, 2 * end);
    }
    System.arraycopy(found, 0, sums, layers[term + 1], count);
    layers[term + 2] = end;
    return count > 0;
  }

  /** Notes the supported values, drops the sums that lead nowhere, and returns the rest's end. */
  private int reachBack(int term, int neededEnd) {
    IntVar x = terms.variable(term);
    foundCount = 0;
    int kept = layers[term];
    for (int slot = layers[term]; slot < layers[term + 1]; slot++) {
      long sum = sums[slot];
      long last = lastValue(term, sum);
      int foundBefore = foundCount;
      for (int value = firstValue(term, sum); value <= last; value = x.next(value)) {
        long after = sum + terms.amount(term, value);
        if (Arrays.binarySearch(sums, layers[term + 1], neededEnd, after) >= 0) {
          note(value);
        }
      }
      if (foundCount > foundBefore) {
        sums[kept++] = sum;
      }
    }
    return kept;
  }

  private int firstValue(int term, long sum) {
    long offset = terms.rises(term) ? fewestSteps(term, sum) : -mostSteps(term, sum);
    return terms.variable(term).next(terms.origins[term] + offset - 1);
  }

  private long lastValue(int term, long sum) {
    long offset = terms.rises(term) ? mostSteps(term, sum) : -fewestSteps(term, sum);
    return Math.min(terms.origins[term] + offset, IntVar.MAX_VALUE);
  }

  private long fewestSteps(int term, long sum) {
    return -Math.floorDiv(sum - floors[term], terms.weights[term]);
  }

  private long mostSteps(int term, long sum) {
    return (terms.target - sum) / terms.weights[term];
  }

  private void note(long item) {
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    found[foundCount++] = item;
  }

  private void keepFound(IntVar x) {
    VarArrays.keep(x, found, Sorting.distinct(found, foundCount));
  }
}
