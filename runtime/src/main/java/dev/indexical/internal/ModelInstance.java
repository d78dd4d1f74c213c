package dev.indexical.internal;

import dev.indexical.Model;
import dev.indexical.search.Search;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script, built on a model of its own. The class of a compiled model is a typed view of this. */
public final class ModelInstance {
  private final Problem problem;

  /** Builds a script with the values, as {@link Problem} describes them, of the named params. */
  public ModelInstance(Script script, String[] names, Object[] values) {
    Map<String, Object> given = new HashMap<>();
    for (int i = 0; i < names.length; i++) {
      given.put(names[i], values[i]);
    }
    problem = new Problem(new Model(), (name, type) -> given.get(name));
    script.build(problem);
  }

  public Model model() {
    return problem.model();
  }

  /** A new search that does what the {@code solve} statement says. */
  public Search search() {
    return Searches.of(problem);
  }

  /** The top-level variable, or array of them, that has a name. */
  public @Nullable Object variable(String name) {
    return problem.variables().get(name);
  }
}
