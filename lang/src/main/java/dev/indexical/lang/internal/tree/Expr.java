package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Span;
import java.util.List;

/** A typed expression. */
public sealed interface Expr {
  Type type();

  Span span();

  /** An integer literal. */
  record Int(long value, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** {@code true} or {@code false}. */
  record Bool(boolean value, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** A string literal. */
  record Text(String value, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** A use of a name. */
  record Ref(Symbol symbol, Span span) implements Expr {
    @Override
    public Type type() {
      return symbol.type();
    }
  }

  /** An operator on its operands. */
  record Apply(Op op, List<Expr> args, Type type, Span span) implements Expr {
    public Expr arg(int index) {
      return args.get(index);
    }
  }

  /**
   * {@code body} gathered over nested generators. {@code count(c ...)} is a SUM of INDICATOR, and
   * {@code sum(a)} has one generator over the array.
   */
  record Fold(Kind kind, List<Generator> generators, Expr body, Type type, Span span)
      implements Expr {
    /** How the values of the body combine. */
    public enum Kind {
      SUM,
      MIN,
      MAX,
      ALL,
      EXISTS,
      /** {@code {e for ...}}. */
      SET,
      UNION,
      INTERSECTION,
      /** {@code [e for ...]}. */
      ARRAY
    }
  }

  /** A call of a constraint, as a statement or as a condition. */
  record Call(Signature callee, List<Expr> args, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.RELATION;
    }
  }

  /** A call of a helper function that is written in Java. */
  record JavaCall(ExternFunction function, List<Expr> args, Span span) implements Expr {
    @Override
    public Type type() {
      return function.result();
    }
  }
}
