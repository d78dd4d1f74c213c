package dev.indexical.verify.internal;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled constraint to verify. */
public final class Subject {
  private final Signature signature;
  private final Outline outline;
  private final Constructor<?> constructor;

  /**
   * Finds the constraint's class in the loader.
   *
   * @param definition its source, without which a claim of strength is not seen
   */
  public Subject(Signature signature, @Nullable Definition definition, ClassLoader loader) {
    this.signature = signature;
    this.outline = new Outline(definition);
    Class<?>[] types = new Class<?>[signature.parameters().size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = javaType(signature.parameters().get(i).type());
    }
    try {
      constructor = loader.loadClass(signature.className()).getConstructor(types);
    } catch (ReflectiveOperationException e) {
      throw new IdxException("the compiled form of " + signature.name() + " is missing: " + e);
    }
  }

  Signature signature() {
    return signature;
  }

  Outline outline() {
    return outline;
  }

  /** The constraint on the arguments, whose variables are looked up by number. */
  Constraint create(List<Value> arguments, Model model, IntVar[] variables) {
    Object[] actual = new Object[arguments.size()];
    Class<?>[] types = constructor.getParameterTypes();
    for (int i = 0; i < actual.length; i++) {
      actual[i] = toJava(arguments.get(i), types[i], model, variables);
    }
    try {
      return (Constraint) constructor.newInstance(actual);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object toJava(Value value, Class<?> type, Model model, IntVar[] variables) {
    if (value instanceof Value.Variable variable) {
      return variables[variable.number()];
    }
    if (value instanceof Value.Literal literal) {
      return type == IntVar.class ? model.constant((Long) literal.value()) : literal.value();
    }
    List<Value> elements = ((Value.Array) value).elements();
    Object array = java.lang.reflect.Array.newInstance(type.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Object element = toJava(elements.get(i), type.getComponentType(), model, variables);
      if (array instanceof Object[] objects) {
        objects[i] = element;
      } else if (array instanceof long[] numbers) {
        numbers[i] = (Long) element;
      } else {
        ((boolean[]) array)[i] = (Boolean) element;
      }
    }
    return array;
  }

  private static Class<?> javaType(Type type) {
    if (type.isArray()) {
      return javaType(type.element()).arrayType();
    }
    return switch (type.base()) {
      case INT -> long.class;
      case BOOL -> boolean.class;
      case SET -> IntSet.class;
      case STRING -> String.class;
      case VAR, RELATION -> IntVar.class;
    };
  }
}
