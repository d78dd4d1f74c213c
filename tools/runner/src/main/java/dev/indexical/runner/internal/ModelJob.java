package dev.indexical.runner.internal;

import dev.indexical.Model;
import dev.indexical.internal.CompiledModel;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.search.Search;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements of a compiled file, with the parameters of one run. */
public final class ModelJob implements Job {
  private final CompiledModel compiled;
  private final ParameterValues parameters;
  private final boolean free;

  public ModelJob(CompiledModel compiled, RunOptions options) {
    this.compiled = compiled;
    this.parameters =
        new ParameterValues(
            compiled.parameters(), options.values(Flag.DATA), options.values(Flag.DEFINE));
    this.free = options.has(Flag.FREE);
  }

  @Override
  public Posted post(Model model) {
    Problem problem = new Problem(model, parameters);
    compiled.script().build(problem);
    return new Posted() {
      @Override
      public @Nullable Search search() {
        if (problem.goal() == Problem.Goal.PROPAGATE) {
          return null;
        }
        return free ? Searches.free(problem) : Searches.of(problem);
      }

      @Override
      public boolean optimises() {
        return problem.objective() != null;
      }

      @Override
      public Map<String, Object> shown() {
        return problem.shown();
      }
    };
  }
}
