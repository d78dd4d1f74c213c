package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Span;
import java.util.List;

/** A constraint that a source defines. */
public sealed interface Definition {
  Signature signature();

  Span span();

  /** A constraint written as rules. */
  record Rules(Signature signature, List<Symbol> parameters, List<Stmt> body, Span span)
      implements Definition {}

  /** A constraint written as a Java propagator. */
  record Extern(Signature signature, String javaClass, Span span) implements Definition {}
}
