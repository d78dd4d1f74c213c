package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed statement. */
public sealed interface Stmt {
  Span span();

  /**
   * {@code scale*variable + offset in range}. The variable is plain: a name, or an element at INT
   * indices. {@code notin R} has the COMPLEMENT of R as its range.
   */
  record Rule(Expr scale, Expr variable, Expr offset, Expr range, boolean trusted, Span span)
      implements Stmt {}

  record Forall(List<Generator> generators, List<Stmt> body, Span span) implements Stmt {}

  record If(Expr condition, List<Stmt> then, List<Stmt> otherwise, Span span) implements Stmt {}

  /** {@code fail when c} is a When around a Fail, both with the span of the whole. */
  record When(Expr guard, List<Stmt> body, boolean trusted, Span span) implements Stmt {}

  record Fail(Span span) implements Stmt {}

  /** Stands in a constraint's body or its negation, under any {@code if} or {@code when}. */
  record Entailed(Expr condition, Span span) implements Stmt {}

  /** The value is the symbol's definition. */
  record Let(Symbol symbol, Span span) implements Stmt {}

  record Require(Expr condition, String message, Span span) implements Stmt {}

  /** One name of a {@code var} statement; {@code lengths} has one entry for each level of array. */
  record Declare(Symbol symbol, List<Expr> lengths, Expr domain, Span span) implements Stmt {}

  /** A call, a relation or a reification: any RELATION, or a BOOL that reads only {@code val}. */
  record Post(Expr relation, Span span) implements Stmt {}

  /** Stands directly in a constraint's body. */
  record Means(Expr condition, Span span) implements Stmt {}

  /** Stands directly in a constraint's body: {@code strength domain} or {@code strength bounds}. */
  record Strength(boolean domain, Span span) implements Stmt {}

  /** Stands directly in a constraint's body. */
  record Negation(List<Stmt> body, Span span) implements Stmt {}

  /**
   * Stands directly in a constraint's body, a negation or a stage. {@code rank} runs from 0 for
   * {@code unary high} and 1 for {@code unary low} to 13 for {@code veryslow low}.
   */
  record Prioritise(int rank, Span span) implements Stmt {}

  /** Stands directly in a constraint's body. */
  record Stage(List<Stmt> body, Span span) implements Stmt {}

  /** Stands directly in a stage. */
  record Done(Expr condition, Span span) implements Stmt {}

  /** Stands directly in a file. */
  record Param(Symbol symbol, @Nullable Expr fallback, Span span) implements Stmt {}

  /** Stands directly in a file. The objective is null for {@code satisfy}. */
  record Solve(boolean maximize, @Nullable Expr objective, List<Phase> phases, Span span)
      implements Stmt {
    /** {@code search(variables, variableChoice, valueChoice)}, on a VAR or an array of any rank. */
    public record Phase(Expr variables, String variableChoice, String valueChoice, Span span) {}
  }

  /** Stands directly in a file, and names top-level symbols. */
  record Output(List<Symbol> symbols, Span span) implements Stmt {}

  /** A bare expression in a REPL entry, whose value is printed. */
  record Show(Expr value, Span span) implements Stmt {}
}
