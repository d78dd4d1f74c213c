package dev.indexical.tests.differential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Writes a random relation over x, y, z and the Boolean b, and says where it holds. */
final class RandomRelation {
  static final List<String> VARIABLES = List.of("x", "y", "z", "b");
  private static final long[] TABLE = {3, -1, 2, 0};

  /** The names that a relation may use besides the variables. */
  static final String NAMES = "let a = " + Arrays.toString(TABLE) + "; let v = [x, y, z]; ";

  static final String HELPER =
      "constraint le(var x, var y) { x in min..max(y); y in min(x)..max; }\n";

  /** A term's text, and its value under an assignment; empty where it is undefined. */
  record Term(String text, Function<long[], Optional<Long>> value) {}

  record Condition(String text, Predicate<long[]> holds) {}

  private final Dice dice;

  RandomRelation(Dice dice) {
    this.dice = dice;
  }

  Condition condition(int depth) {
    int kind = depth <= 0 ? dice.below(6) : dice.below(14);
    if (kind < 6) {
      return kind == 0 && depth < 2 ? new Condition("(b == 1)", at -> at[3] == 1) : atom(depth);
    }
    Condition p = condition(depth - 1);
    Condition q = dice.chance(0.15) ? new Condition("b", at -> at[3] == 1) : condition(depth - 1);
    Function<String, String> text = op -> "(" + q.text() + " " + op + " " + p.text() + ")";
    return switch (kind) {
      case 6, 7 -> new Condition(text.apply("or"), q.holds().or(p.holds()));
      case 8 -> new Condition(text.apply("and"), q.holds().and(p.holds()));
      case 9, 10 -> new Condition(text.apply("->"), q.holds().negate().or(p.holds()));
      case 11, 12 ->
          new Condition(text.apply("<->"), at -> p.holds().test(at) == q.holds().test(at));
      default -> new Condition("(not " + p.text() + ")", p.holds().negate());
    };
  }

  private Condition atom(int depth) {
    Term left = term(depth + 1, true);
    Term right = term(depth, false);
    return switch (dice.below(10)) {
      case 0, 1 -> compare("(%s == %s)", left, right, order -> order == 0);
      case 2 -> compare("(%s != %s)", left, right, order -> order != 0);
      case 3 -> compare("(%s < %s)", left, right, order -> order < 0);
      case 4 -> compare("(%s <= %s)", left, right, order -> order <= 0);
      case 5 -> compare("(%s > %s)", left, right, order -> order > 0);
      case 6 -> compare("(%s >= %s)", left, right, order -> order >= 0);
      case 7, 8 -> compare("le(%s, %s)", left, right, order -> order <= 0);
      default ->
          new Condition(
              "(" + left.text() + " in {-2, 0, 1, 4})",
              at -> left.value().apply(at).filter(Set.of(-2L, 0L, 1L, 4L)::contains).isPresent());
    };
  }

  private static Condition compare(String format, Term left, Term right, Predicate<Long> order) {
    Term difference = binary(format, left, right, (p, q) -> p - q);
    return new Condition(
        difference.text(), at -> difference.value().apply(at).filter(order).isPresent());
  }

  /** A term that {@code varies} mentions a variable, so that a bad operand is not an error. */
  private Term term(int depth, boolean varies) {
    if (depth <= 0 || dice.chance(0.25)) {
      int variable = dice.below(VARIABLES.size());
      long constant = dice.between(-3, 4);
      return varies || dice.chance(0.5)
          ? new Term(VARIABLES.get(variable), at -> Optional.of(at[variable]))
          : new Term("(" + constant + ")", at -> Optional.of(constant));
    }
    Term p = term(depth - 1, true);
    Term q = term(depth - 1, false);
    return switch (dice.below(16)) {
      case 0, 1, 2 -> binary("(%s + %s)", p, q, Long::sum);
      case 3, 4 -> binary("(%s - %s)", q, p, (m, n) -> m - n);
      case 5, 6 -> binary("(%s * %s)", q, p, (m, n) -> m * n);
      case 7 -> quotient(p, q);
      case 8 -> quotient(q, p);
      case 9 ->
          dice.chance(0.5)
              ? binary("min(%s, %s)", p, q, Math::min)
              : binary("max(%s, %s)", p, q, Math::max);
      case 10 -> new Term("abs(" + p.text() + ")", at -> p.value().apply(at).map(Math::abs));
      case 11 -> new Term("(-" + p.text() + ")", at -> p.value().apply(at).map(n -> -n));
      case 12 -> element("a", p, at -> TABLE);
      case 13 -> element("v", p, at -> Arrays.copyOf(at, 3));
      case 14 -> new Term("pow(" + p.text() + ", 2)", at -> p.value().apply(at).map(n -> n * n));
      default -> {
        Condition c = condition(depth - 2);
        yield dice.chance(0.5)
            ? new Term("(0 + " + c.text() + ")", at -> Optional.of(c.holds().test(at) ? 1L : 0L))
            : new Term(
                "(if %s then %s else %s)".formatted(c.text(), p.text(), q.text()),
                at -> (c.holds().test(at) ? p : q).value().apply(at));
      }
    };
  }

  private Term quotient(Term dividend, Term divisor) {
    if (divisor.text().equals("(0)")) {
      return dividend;
    }
    Term notZero = new Term(divisor.text(), at -> divisor.value().apply(at).filter(n -> n != 0));
    return switch (dice.below(4)) {
      case 0 -> binary("(%s div %s)", dividend, notZero, (m, n) -> m / n);
      case 1 -> binary("(%s mod %s)", dividend, notZero, (m, n) -> m % n);
      case 2 -> binary("floordiv(%s, %s)", dividend, notZero, Math::floorDiv);
      default -> binary("ceildiv(%s, %s)", dividend, notZero, (m, n) -> -Math.floorDiv(-m, n));
    };
  }

  private static Term element(String name, Term index, UnaryOperator<long[]> array) {
    return new Term(
        name + "[" + index.text() + "]",
        at -> {
          long[] elements = array.apply(at);
          return index
              .value()
              .apply(at)
              .filter(i -> i >= 0 && i < elements.length)
              .map(i -> elements[i.intValue()]);
        });
  }

  private static Term binary(String format, Term left, Term right, LongBinaryOperator op) {
    return new Term(
        format.formatted(left.text(), right.text()),
        at ->
            left.value()
                .apply(at)
                .flatMap(p -> right.value().apply(at).map(q -> op.applyAsLong(p, q))));
  }
}
