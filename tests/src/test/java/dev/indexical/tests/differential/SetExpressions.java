package dev.indexical.tests.differential;

import static dev.indexical.tests.differential.Trend.DOWN;
import static dev.indexical.tests.differential.Trend.STEADY;
import static dev.indexical.tests.differential.Trend.UP;

import java.util.Optional;
import java.util.function.Supplier;

/** Writes random sets that grow, shrink or stay. */
final class SetExpressions {
  private final Dice dice;
  private final Expressions terms;

  SetExpressions(Dice dice, Expressions terms) {
    this.dice = dice;
    this.terms = terms;
  }

  /** A set that is small enough to walk. */
  String bounded(Trend trend, Names names, int depth) {
    if (trend == DOWN && dice.chance(0.6)) {
      terms.walksDomains = true;
      return "dom(" + terms.variable(names) + ")";
    }
    return "(" + set(trend, names, depth) + " & " + dice.any("-3..5", "0..3", "-40..40") + ")";
  }

  String set(Trend trend, Names names, int depth) {
    Optional<String> let = names.let(Names.Sort.SET, trend);
    if (let.isPresent() && dice.chance(0.4)) {
      return let.get();
    }
    if (depth <= 0 || dice.chance(0.25)) {
      return simpleSet(trend, names, depth);
    }
    Supplier<String> same = () -> set(trend, names, depth - 1);
    Supplier<String> either = () -> set(dice.chance(0.7) ? trend : STEADY, names, depth - 1);
    Supplier<String> steady = () -> terms.parenthesised(terms.term(STEADY, names, depth - 1));
    return switch (dice.below(14)) {
      case 0, 1 -> "(" + same.get() + " | " + either.get() + ")";
      case 2 -> "(" + same.get() + " & " + either.get() + ")";
      case 3 -> "(~" + set(trend.flip(), names, depth - 1) + ")";
      case 4, 5 ->
          dice.any("(%s + %s)", "(%s - %s)", "(%2$s - %1$s)").formatted(same.get(), steady.get());
      case 6 -> "(-" + same.get() + ")";
      case 7 -> "(" + bounded(trend, names, depth - 1) + " * " + steady.get() + ")";
      case 8 -> "(" + same.get() + " + " + either.get() + ")";
      case 9 -> terms.choice(names, depth, inner -> set(trend, inner, depth - 1));
      case 10, 11 -> comprehension(trend, names, depth);
      default -> gathered(trend, names, depth);
    };
  }

  private String simpleSet(Trend trend, Names names, int depth) {
    if (trend != STEADY && dice.chance(0.45)) {
      return trend.select("(~dom(%s))", "dom(%s)").formatted(terms.variable(names));
    }
    if (trend == STEADY && dice.chance(0.6)) {
      return switch (dice.below(4)) {
        case 0 -> dice.usually("s", "{}", "indices(x)");
        case 1 -> "{" + terms.term(STEADY, names, depth) + ", " + terms.leaf(STEADY, names) + "}";
        default -> "{" + terms.term(STEADY, names, depth) + "}";
      };
    }
    int open = dice.below(3);
    String low = open == 0 ? dice.usually("min", "inf") : terms.term(trend.flip(), names, depth);
    String high = open == 1 ? dice.usually("max", "sup") : terms.term(trend, names, depth);
    return "(" + low + ".." + high + ")";
  }

  private String comprehension(Trend trend, Names names, int depth) {
    if (trend == UP && dice.chance(0.5)) {
      String j = terms.fresh("j");
      String x = dice.any("x[", "y[") + j + "]";
      String others = names.indices().isEmpty() ? "" : j + " != " + terms.index(names) + " and ";
      return "{val(%s)%s for %s in indices(x) where %sfixed(%s)}"
          .formatted(x, dice.any("", "", " + " + j, " - k"), j, others, x);
    }
    if (dice.chance(0.4)) {
      String j = terms.fresh("j");
      return "{"
          + dice.any("%s", "%s", "a[%s]", "%s - 1").formatted(j)
          + terms.overIndices(j, names, trend, depth - 1)
          + "}";
    }
    String e = terms.fresh("e");
    Names inner = names.withNumber(e).withoutVal();
    return "{%s for %s in %s where %s}"
        .formatted(
            dice.any("%s", "%s", "%s + k", "abs(%s)", "%s div 2", "%1$s * %1$s mod 7").formatted(e),
            e,
            bounded(trend, names, depth - 1),
            terms.conditions.condition(trend, inner, depth - 1));
  }

  private String gathered(Trend trend, Names names, int depth) {
    if (dice.chance(0.25)) {
      Expressions.Binding binding = terms.binding(names);
      return dice.any("union(", "inter(")
          + set(trend, binding.names(), depth - 1)
          + " for "
          + binding.generators()
          + ")";
    }
    String j = terms.fresh("j");
    boolean union = dice.chance(0.7);
    Trend filter = dice.chance(0.5) ? STEADY : union ? trend : trend.flip();
    Names inner = filter == STEADY ? names.withIndex(j) : names.withIndex(j).withoutVal();
    return (union ? "union(" : "inter(")
        + set(trend, inner, depth - 1)
        + terms.overIndices(j, names, filter, depth - 1)
        + ")";
  }
}
