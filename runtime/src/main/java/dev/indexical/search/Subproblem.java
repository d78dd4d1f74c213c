package dev.indexical.search;

import dev.indexical.internal.search.Branch;
import java.io.Serializable;

/**
 * A part of a search, from {@link Search#split}. It is a short list of decisions, which means the
 * same in any model that was built by the same steps, in this process or another.
 */
public final class Subproblem implements Serializable {
  private static final long serialVersionUID = 1;

  /** The decisions, packed. */
  private final long[] decisions;

  Subproblem(Branch branch) {
    decisions = branch.decisions();
  }

  Branch branch() {
    return new Branch(decisions, 1);
  }

  @Override
  public String toString() {
    return "a subproblem of " + decisions.length + " decisions";
  }
}
