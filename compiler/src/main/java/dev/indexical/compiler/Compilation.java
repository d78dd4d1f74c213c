package dev.indexical.compiler;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.internal.Arguments;
import dev.indexical.internal.CompiledModel;
import dev.indexical.internal.ModelInstance;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The constraints and the model of one source. It is immutable, and may serve any number of models
 * and threads.
 *
 * <p>A value for an {@code int} is any Java integer; for a {@code bool}, {@code string}, {@code
 * set} or {@code var} it is a Boolean, String, IntSet or IntVar; for an array, an array or a List.
 */
public final class Compilation {
  private final Map<String, Signature> constraints = new LinkedHashMap<>();
  private final ClassLoader loader;
  private final CompiledModel model;

  Compilation(Program program, ClassLoader loader) {
    for (Definition definition : program.definitions()) {
      constraints.put(definition.signature().name(), definition.signature());
    }
    this.loader = loader;
    this.model =
        program.statements().isEmpty()
            ? CompiledModel.empty()
            : ModelEntry.of(program).load(loader);
  }

  /** The names of the constraints that the source defines, in its order. */
  public List<String> constraintNames() {
    return List.copyOf(constraints.keySet());
  }

  /**
   * One of the source's constraints on the given arguments, ready to be posted.
   *
   * @throws IdxException if there is none of that name, or the arguments do not fit
   */
  public Constraint constraint(String name, Object... arguments) {
    Signature signature = constraints.get(name);
    if (signature == null) {
      throw unknown("constraint", name, constraints.keySet());
    }
    // Java passes a lone array of objects as the arguments themselves.
    Object[] given = arguments.getClass() == Object[].class ? arguments : new Object[] {arguments};
    List<Signature.Parameter> parameters = signature.parameters();
    if (given.length != parameters.size()) {
      String takes = Wording.counted(parameters.size(), "argument");
      throw new IdxException(name + " takes " + takes + ", not " + given.length);
    }
    Class<?>[] types = new Class<?>[given.length];
    Object[] values = new Object[given.length];
    for (int i = 0; i < given.length; i++) {
      String type = parameters.get(i).type().toString();
      types[i] = Arguments.javaType(type);
      values[i] = Arguments.convert(given[i], type, parameters.get(i).name());
    }
    try {
      return loader
          .loadClass(signature.className())
          .asSubclass(Constraint.class)
          .getConstructor(types)
          .newInstance(values);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Builds a new model from the source's statements.
   *
   * @param parameters values for its {@code param} statements, by name
   * @throws IdxException if one is missing, unknown or of the wrong type, or a statement has a
   *     fault
   */
  public Instance instantiate(Map<String, ?> parameters) {
    String[] names = parameters.keySet().toArray(new String[0]);
    Object[] values = new Object[names.length];
    for (int i = 0; i < names.length; i++) {
      String type = model.parameters().get(names[i]);
      if (type == null) {
        throw unknown("parameter", names[i], model.parameters().keySet());
      }
      values[i] = Arguments.convert(parameters.get(names[i]), type, names[i]);
    }
    return new Instance(new ModelInstance(model.script(), names, values));
  }

  private static IdxException unknown(String kind, String name, Collection<String> known) {
    String hint = Wording.didYouMean(name, known);
    return new IdxException("there is no " + kind + " " + name + (hint == null ? "" : "; " + hint));
  }
}
