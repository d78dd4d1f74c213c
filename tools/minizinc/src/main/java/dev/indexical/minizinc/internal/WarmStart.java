package dev.indexical.minizinc.internal;

import dev.indexical.IntVar;
import dev.indexical.search.Branching;
import dev.indexical.search.Decision;
import org.jspecify.annotations.Nullable;

/** Tries each suggested value once, on the way to the first leaf, and then stands aside. */
final class WarmStart implements Branching {
  private final IntVar[] variables;
  private final long[] values;
  private int offered;

  WarmStart(IntVar[] variables, long[] values) {
    this.variables = variables;
    this.values = values;
  }

  @Override
  public @Nullable Decision next() {
    while (offered < Math.min(variables.length, values.length)) {
      IntVar x = variables[offered];
      long value = values[offered++];
      if (!x.isFixed() && x.contains(value)) {
        return Decision.equal(x, (int) value);
      }
    }
    return null;
  }
}
