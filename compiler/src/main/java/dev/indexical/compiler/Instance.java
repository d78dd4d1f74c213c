package dev.indexical.compiler;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.internal.ModelInstance;
import dev.indexical.internal.Variables;
import dev.indexical.search.Search;

/** A model built from the statements of a source. Like any model, it belongs to one thread. */
public final class Instance {
  private final ModelInstance built;

  Instance(ModelInstance built) {
    this.built = built;
  }

  /** The model, on which further constraints may be posted. */
  public Model model() {
    return built.model();
  }

  /** A new search that does what the {@code solve} statement says. */
  public Search search() {
    return built.search();
  }

  /**
   * The top-level variable that has a name.
   *
   * @throws IdxException if there is none, or the name is that of an array
   */
  public IntVar variable(String name) {
    if (lookUp(name) instanceof IntVar x) {
      return x;
    }
    throw new IdxException(name + " is an array; ask for its variables(...)");
  }

  /**
   * The variables of the top-level array that has a name, row by row.
   *
   * @throws IdxException if there is none
   */
  public IntVar[] variables(String name) {
    return Variables.flatten(lookUp(name)).clone();
  }

  private Object lookUp(String name) {
    Object value = built.variable(name);
    if (value == null) {
      throw new IdxException("the model declares no variable " + name);
    }
    return value;
  }
}
