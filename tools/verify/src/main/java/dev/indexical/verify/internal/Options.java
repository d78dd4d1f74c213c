package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How hard to search for a counterexample.
 *
 * @param values the range of every variable, or null for ranges from tiny to very wide
 * @param maxLength the length of the longest array of variables
 * @param effort scales the number of cases; 1 takes about a second
 * @param patience how long one kind of case may take at an effort of 1, before it is given up
 */
public record Options(
    @Nullable IntSet values, int maxLength, double effort, long seed, Duration patience) {
  public static final Options DEFAULT = new Options(null, 24, 1, 1, Duration.ofSeconds(3));

  /** Refuses, in words for a user, what makes no sense. */
  public Options {
    if (values != null
        && (values.rangeCount() != 1
            || values.min() < IntVar.MIN_VALUE
            || values.max() > IntVar.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the values must be a range that is not empty, within "
              + IntSet.range(IntVar.MIN_VALUE, IntVar.MAX_VALUE));
    }
    if (maxLength < 0 || maxLength > 10_000) {
      throw new IllegalArgumentException("the length must be in 0..10000");
    }
    if (!(effort > 0 && effort <= 1e6)) {
      throw new IllegalArgumentException("the effort must be above 0, and at most 1000000");
    }
  }
}
