package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Domain consistency for a linear equation, after Trick: a value stays if it leads from a sum that
 * the earlier terms can reach to one from which the later terms can reach the constant.
 *
 * <p>The problem is NP-hard. While a run would take more than {@link #MAX_STEPS} steps, or a sum
 * could pass 2^61, the propagator waits for smaller domains.
 */
public final class LinearSupports extends Propagator {
  private static final double MAX_STEPS = 1 << 22;
  private static final double MAX_MAGNITUDE = 0x1p61;

  /** The distinct variables, by falling size of coefficient, which keeps partial sums few. */
  private final IntVar[] x;

  private final long[] a;
  private final long c;
  private final boolean mayOverflow;
  private final OpenTerms terms;
  private final DenseSums dense;
  private @Nullable SparseSums sparse;

  /** A propagator for the equation that the sum of {@code a[i] * x[i]} is {@code c}. */
  public LinearSupports(long[] a, IntVar[] x, long c) {
    super(Priority.VERYSLOW_HIGH);
    long[] merged = merge(a, x);
    long[] keys = new long[x.length];
    int[] order = new int[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      keys[i] = -Math.abs(merged[i]);
      if (merged[i] != 0) {
        order[count++] = i;
      }
    }
    Sorting.byKey(order, count, keys);
    this.x = new IntVar[count];
    this.a = new long[count];
    for (int i = 0; i < count; i++) {
      this.x[i] = x[order[i]];
      this.a[i] = merged[order[i]];
    }
    this.c = c;
    mayOverflow = isHuge();
    terms = new OpenTerms(this.x);
    dense = new DenseSums(terms);
  }

  /** Moves the coefficients of a repeated variable to its first place. */
  private static long[] merge(long[] a, IntVar[] x) {
    long[] merged = new long[x.length];
    int[] firstPlaces = VarArrays.firstPlaces(x);
    for (int i = 0; i < x.length; i++) {
      int place = firstPlaces[i];
      try {
        merged[place] = Math.addExact(merged[place], a[i]);
      } catch (ArithmeticException overflow) {
        throw new IdxException("the coefficients of a repeated variable overflow 64 bits");
      }
    }
    return merged;
  }

  private boolean isHuge() {
    double magnitude = Math.abs((double) c);
    for (int i = 0; i < x.length; i++) {
      magnitude += Math.abs((double) a[i]) * Math.max(-x[i].min(), x[i].max());
    }
    return magnitude > MAX_MAGNITUDE;
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected void subscribe() {
    for (IntVar variable : x) {
      watch(variable, Event.DMC);
    }
  }

  @Override
  protected boolean isAlwaysIdempotent() {
    return true;
  }

  @Override
  protected Outcome propagate() {
    if (mayOverflow && isHuge()) {
      return checkExactly();
    }
    if (!terms.gather(a, c)) {
      return Outcome.FAILED;
    }
    if (terms.count == 0) {
      return Outcome.SUBSUMED;
    }
    return prune() ? Outcome.FIXPOINT : Outcome.FAILED;
  }

  private boolean prune() {
    if (dense.fitsOneWord()) {
      return dense.pruneInWord();
    }
    if (sparse == null) {
      sparse = new SparseSums(terms);
    }
    double denseSteps = dense.steps();
    double sparseSteps = sparse.steps();
    if (Math.min(denseSteps, sparseSteps) > MAX_STEPS) {
      return true;
    }
    return denseSteps <= sparseSteps ? dense.prune() : sparse.prune();
  }

  private Outcome checkExactly() {
    if (!VarArrays.areFixed(x)) {
      return Outcome.FIXPOINT;
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < x.length; i++) {
      sum = sum.add(BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(x[i].min())));
    }
    return sum.equals(BigInteger.valueOf(c)) ? Outcome.SUBSUMED : Outcome.FAILED;
  }
}
