package dev.indexical.lang.internal.syntax;

import dev.indexical.lang.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written, with no names resolved. */
public sealed interface Term {
  Span span();

  /** Digits. */
  record Numeral(long value, Span span) implements Term {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value, Span span) implements Term {}

  /** A string, with its escapes undone. */
  record Quoted(String value, Span span) implements Term {}

  /** A name, in Unicode's composed form. */
  record Name(String text, Span span) implements Term {}

  /** Parentheses. */
  record Group(Term inner, Span span) implements Term {}

  /** A prefix operator. */
  record Unary(Operator operator, Term operand, Span span) implements Term {}

  /** An infix operator, which stands at {@code sign}. */
  record Binary(Operator operator, Term left, Term right, Span sign, Span span) implements Term {}

  /** {@code if c then a else b}. */
  record Conditional(Term condition, Term then, Term otherwise, Span span) implements Term {}

  /** {@code a[i]}. */
  record Index(Term array, Term index, Span span) implements Term {}

  /** {@code f(a, b)} or {@code f(e for ...)}. */
  record Call(Name callee, Items items, Span span) implements Term {}

  /** {@code {a, b}} or {@code {e for ...}}. */
  record Braces(Items items, Span span) implements Term {}

  /** {@code [a, b]} or {@code [e for ...]}. */
  record Brackets(Items items, Span span) implements Term {}

  /** What stands between brackets: any number of terms, or one term and its generators. */
  record Items(List<Term> terms, List<Binding> generators) {
    public boolean isComprehension() {
      return !generators.isEmpty();
    }
  }

  /** {@code name in over where filter}. */
  record Binding(Name name, Term over, @Nullable Term filter) {}

  /** This term without the parentheses around it. */
  default Term bare() {
    Term term = this;
    while (term instanceof Group group) {
      term = group.inner();
    }
    return term;
  }
}
