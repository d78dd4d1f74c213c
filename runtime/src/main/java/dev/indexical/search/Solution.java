package dev.indexical.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.Arrays;

/**
 * A value for each variable, which stays as it is when search goes on. A variable is looked up by
 * its {@link IntVar#index}, so those of any copy of the model will do.
 */
public final class Solution {
  private final int[] values;

  Solution(Model model) {
    values = new int[model.variableCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = model.variable(i).min();
    }
  }

  /** The value of a variable. */
  public int value(IntVar x) {
    if (x.index() >= values.length) {
      throw new IllegalArgumentException("the variable was not in the model that was solved");
    }
    return x.index() < 0 ? x.value() : values[x.index()];
  }

  /** The values of variables, in their order. */
  public int[] values(IntVar... variables) {
    int[] found = new int[variables.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = value(variables[i]);
    }
    return found;
  }

  /** The values of all variables, by index. */
  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
