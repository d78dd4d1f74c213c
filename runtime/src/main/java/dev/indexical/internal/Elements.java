package dev.indexical.internal;

import dev.indexical.Advice;
import dev.indexical.Priority;
import org.jspecify.annotations.Nullable;

/** What emitted propagators over the elements of arrays share. */
public final class Elements {
  /** Up to this length, summing afresh is cheaper than keeping each term on the trail. */
  public static final int LONGEST_SCANNED = 16;

  private Elements() {}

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

  /** The priority of a linear propagator that has so many open variables. */
  public static Priority priority(int open) {
    return open > 3
        ? Priority.LINEAR_HIGH
        : open == 3 ? Priority.TERNARY_HIGH : Priority.BINARY_HIGH;
  }

  public static Advice advice(boolean schedule, boolean drop) {
    if (drop) {
      return schedule ? Advice.SCHEDULE_AND_DROP : Advice.DROP;
    }
    return schedule ? Advice.SCHEDULE : Advice.IGNORE;
  }
}
