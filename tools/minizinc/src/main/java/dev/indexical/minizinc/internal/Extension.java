package dev.indexical.minizinc.internal;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import dev.indexical.library.internal.relation.Formula;
import dev.indexical.library.internal.relation.Formulas;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's compiled constraint as a predicate. An array of several dimensions is passed flat, and
 * followed by the array of its sizes.
 */
final class Extension implements Predicate {
  /** Keeps a user's names apart from FlatZinc's own. */
  static final String PREFIX = "idx_user_";

  private final Signature signature;
  private final ClassLoader classes;
  private final List<Kind> parameters = new ArrayList<>();
  private @Nullable Constructor<?> constructor;

  Extension(Signature signature, ClassLoader classes) {
    this.signature = signature;
    this.classes = classes;
    for (Signature.Parameter parameter : signature.parameters()) {
      Type type = parameter.type();
      parameters.add(type.isArray() ? kindOf(type.base()).array() : kindOf(type.base()));
      if (type.rank() > 1) {
        parameters.add(Kind.INTS);
      }
    }
  }

  private static Kind kindOf(Type.Base base) {
    return switch (base) {
      case INT -> Kind.INT;
      case BOOL -> Kind.BOOL;
      case SET -> Kind.SET;
      case STRING -> Kind.STRING;
      case VAR, RELATION -> Kind.VAR;
    };
  }

  /**
   * The name of a constraint in FlatZinc, which has only ASCII. Its ending keeps a user's {@code
   * x_reif} apart from the reified form of {@code x}.
   */
  static String flatName(Signature signature) {
    StringBuilder name = new StringBuilder(PREFIX);
    for (char c : signature.name().toCharArray()) {
      name.append(c < 0x80 ? String.valueOf(c) : "_u" + Integer.toHexString(c));
    }
    return name.append('_').toString();
  }

  String flatName() {
    return flatName(signature);
  }

  @Override
  public List<Kind> parameters() {
    return parameters;
  }

  boolean isReifiable() {
    return signature.reifiable();
  }

  @Override
  public Formula formula(Arguments arguments) {
    Object[] values = new Object[signature.parameters().size()];
    for (int i = 0, next = 0; i < values.length; i++) {
      values[i] = arguments.value(next, parameters.get(next));
      next++;
      int rank = signature.parameters().get(i).type().rank();
      if (rank > 1) {
        long[] sizes = arguments.integers(next++);
        if (sizes.length != rank) {
          throw new IdxException("an array of " + rank + " dimensions needs " + rank + " sizes");
        }
        values[i] = Shapes.nest(values[i], sizes);
      }
    }
    try {
      return Formulas.of((Constraint) constructor().newInstance(values));
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : unusable(e);
    } catch (ReflectiveOperationException e) {
      throw unusable(e);
    }
  }

  private synchronized Constructor<?> constructor() throws ClassNotFoundException {
    if (constructor == null) {
      constructor = classes.loadClass(signature.className()).getConstructors()[0];
    }
    return constructor;
  }

  private IdxException unusable(ReflectiveOperationException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return new IdxException("cannot load the constraint " + signature.name() + ": " + cause);
  }
}
