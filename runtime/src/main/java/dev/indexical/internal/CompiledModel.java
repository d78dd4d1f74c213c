package dev.indexical.internal;

import dev.indexical.IdxException;
import java.util.Map;

/**
 * The statements of a file, ready to be built any number of times.
 *
 * @param parameters the type of each {@code param} as written in source, in the order declared
 */
public record CompiledModel(Script script, Map<String, String> parameters) {
  /** The model of a file that has no statements. */
  public static CompiledModel empty() {
    return new CompiledModel(new NoStatements(), Map.of());
  }

  /** The model whose script is the emitted class of that name. */
  public static CompiledModel load(
      ClassLoader loader, String scriptClass, Map<String, String> parameters) {
    try {
      Class<? extends Script> script = loader.loadClass(scriptClass).asSubclass(Script.class);
      return new CompiledModel(script.getConstructor().newInstance(), parameters);
    } catch (ReflectiveOperationException e) {
      IdxException fault = new IdxException("the model's class cannot be loaded: " + e);
      fault.initCause(e);
      throw fault;
    }
  }

  private static final class NoStatements implements Script {
    @Override
    public void build(Problem problem) {}
  }
}
