package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** One declared name. Two symbols are the same only if they are one object. */
public final class Symbol {
  private final String name;
  private final Type type;
  private final Kind kind;
  private final Span span;
  private final @Nullable Expr definition;

  /** What declared a symbol. */
  public enum Kind {
    /** A parameter of a constraint, or a {@code param} of a model. */
    PARAMETER,
    /** A {@code var} statement. */
    VARIABLE,
    LET,
    /** The name that a generator or a {@code forall} binds. */
    BINDER
  }

  /** {@code definition} is the right side of a {@code let}, and null for the other kinds. */
  public Symbol(String name, Type type, Kind kind, Span span, @Nullable Expr definition) {
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.span = span;
    this.definition = definition;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  public Span span() {
    return span;
  }

  public @Nullable Expr definition() {
    return definition;
  }

  @Override
  public String toString() {
    return name;
  }
}
