package dev.indexical.lang.internal.syntax;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Term.Binding;
import dev.indexical.lang.internal.syntax.Term.Name;
import dev.indexical.lang.internal.syntax.Term.Quoted;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, clause or definition as written. The checker decides where each may stand. */
public sealed interface Statement {
  /** Leaves out the closing semicolon. */
  Span span();

  /** {@code package a.b}. */
  record PackageName(String name, Span span) implements Statement {}

  /** {@code import "file"}. */
  record Import(Quoted path, Span span) implements Statement {}

  /** {@code constraint name(...) {...}}. */
  record Constraint(Header header, List<Statement> body, Span span) implements Statement {}

  /** A constraint written in Java if {@code result} is null, and a function otherwise. */
  record Extern(
      Header header, @Nullable TypeName result, @Nullable Name slope, Quoted target, Span span)
      implements Statement {}

  /** {@code param int n = 8}. */
  record Param(TypeName type, Name name, @Nullable Term fallback, Span span) implements Statement {}

  /** {@code var x, q[n] in R}. */
  record Var(List<Declarator> declarators, @Nullable Term domain, Span span) implements Statement {}

  /** {@code let n = e}. */
  record Let(Name name, Term value, Span span) implements Statement {}

  /** {@code require c, "message"}. */
  record Require(Term condition, @Nullable Quoted message, Span span) implements Statement {}

  /** {@code forall i in R {...}}. */
  record Forall(List<Binding> generators, List<Statement> body, Span span) implements Statement {}

  /** {@code if c {...} else {...}}. */
  record If(Term condition, List<Statement> then, List<Statement> otherwise, Span span)
      implements Statement {}

  /** {@code when c {...}}, and also {@code fail when c}. */
  record When(Term guard, List<Statement> body, Span span) implements Statement {}

  /** {@code fail}. */
  record Fail(Span span) implements Statement {}

  /** {@code trusted} before another statement. */
  record Trusted(Statement inner, Span span) implements Statement {}

  /** {@code entailed when c}. */
  record Entailed(Term condition, Span span) implements Statement {}

  /** {@code done when c}. */
  record Done(Term condition, Span span) implements Statement {}

  /** {@code means c}. */
  record Means(Term condition, Span span) implements Statement {}

  /** {@code stage {...}}. */
  record Stage(List<Statement> body, Span span) implements Statement {}

  /** {@code negation {...}}. */
  record Negation(List<Statement> body, Span span) implements Statement {}

  /** {@code priority linear low}. */
  record Priority(List<Name> words, Span span) implements Statement {}

  /** {@code strength domain}. */
  record Strength(List<Name> words, Span span) implements Statement {}

  /** {@code solve minimize e by search(...)}. */
  record Solve(Name goal, @Nullable Term objective, List<Term> searches, Span span)
      implements Statement {}

  /** {@code output x, y}. */
  record Output(List<Name> names, Span span) implements Statement {}

  /** A rule, a relation or a call; in the REPL, any expression. */
  record Bare(Term term, Span span) implements Statement {}

  /** The name, parameters and {@code ///} text of a definition. */
  record Header(Name name, List<Parameter> parameters, String documentation) {}

  /** {@code var[] x}. */
  record Parameter(TypeName type, Name name) {}

  /** A base type under {@code rank} pairs of brackets. */
  record TypeName(Name base, int rank) {}

  /** {@code m[n][k]} in a {@code var} statement. */
  record Declarator(Name name, List<Term> lengths) {}
}
