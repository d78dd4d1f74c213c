package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.Propagator;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.lang.internal.tree.Symbol;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that a propagator holds. An emitted one keeps each in a field that is named after
 * it, so they are read by reflection, and emitted code carries nothing for the REPL's sake.
 */
final class Captures {
  private Captures() {}

  /** The variables that it reads or prunes, each once, without constants. */
  static List<IntVar> variablesOf(Propagator propagator) {
    try {
      Method variables = Propagator.class.getDeclaredMethod("variables");
      variables.setAccessible(true);
      IntVar[] all = (IntVar[]) variables.invoke(propagator);
      return Arrays.stream(all).filter(x -> x.index() >= 0).distinct().toList();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read the variables of " + propagator.getClass().getName(), e);
    }
  }

  /** How many propagators its model had when it was posted. */
  static int ordinalOf(Propagator propagator) {
    try {
      Field first = Class.forName("dev.indexical.Scheduler").getDeclaredField("FIRST_ID");
      Field id = Propagator.class.getDeclaredField("id");
      first.setAccessible(true);
      id.setAccessible(true);
      return id.getInt(propagator) - first.getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read the number of a propagator", e);
    }
  }

  /** The value of a symbol, or null if the propagator does not keep it. */
  static @Nullable Object valueOf(Propagator propagator, Symbol symbol) {
    for (Class<?> owner = propagator.getClass();
        owner != null && owner != Propagator.class;
        owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(symbol.name())
            && field.getType().descriptorString().equals(Jvm.descriptor(symbol.type()))) {
          return read(field, propagator);
        }
      }
    }
    return null;
  }

  private static @Nullable Object read(Field field, Propagator propagator) {
    try {
      field.setAccessible(true);
      return field.get(propagator);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }
}
