package dev.indexical.runner.internal;

import dev.indexical.Model;
import dev.indexical.search.Search;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Runner} solves: a compiled model with its parameters, or a FlatZinc file. */
public interface Job {
  /** Posts the job on an empty model. Each thread of a parallel search calls this, at any time. */
  Posted post(Model model);

  /** A job on one model. */
  interface Posted {
    /** The search without limits, or null if the model is only to be propagated. */
    @Nullable Search search();

    /** Whether the search has an objective. */
    boolean optimises();

    /**
     * What a solution shows, by name: an IntVar, a Number, a Boolean, an IntSet or an array of any
     * rank of those. It is asked for, and read, while the variables are fixed.
     */
    Map<String, Object> shown();

    /** Appends the lines of the solution that the variables now hold, without the dashes. */
    default void appendSolution(StringBuilder out) {
      TextOutput.appendAssignments(out, shown());
    }
  }
}
