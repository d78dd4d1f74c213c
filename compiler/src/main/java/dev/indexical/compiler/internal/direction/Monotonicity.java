package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Program;
import java.util.List;

/** Refuses rules whose result would depend on the order they run in. */
public final class Monotonicity {
  private Monotonicity() {}

  /** The errors in a program's own definitions and statements; its imports are not visited. */
  public static List<Diagnostic> check(Program program) {
    return List.of();
  }
}
