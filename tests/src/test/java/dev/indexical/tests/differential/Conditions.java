package dev.indexical.tests.differential;

import static dev.indexical.tests.differential.Trend.STEADY;

import java.util.Optional;

/** Writes random conditions that become true, become false or stay. */
final class Conditions {
  private final Dice dice;
  private final Expressions terms;

  Conditions(Dice dice, Expressions terms) {
    this.dice = dice;
    this.terms = terms;
  }

  String condition(Trend trend, Names names, int depth) {
    Optional<String> let = names.let(Names.Sort.CONDITION, trend);
    if (let.isPresent() && dice.chance(0.4)) {
      return let.get();
    }
    if (depth <= 0 || dice.chance(0.45)) {
      return atom(trend, names, depth);
    }
    // Whether a right side is read may hang on a changing left one.
    Names right = trend == STEADY ? names : names.withoutVal();
    return switch (dice.below(8)) {
      case 0, 1, 2, 3 ->
          "(%s %s %s)"
              .formatted(
                  condition(trend, names, depth - 1),
                  dice.any("and", "or"),
                  condition(trend, right, depth - 1));
      case 4 ->
          "(%s %s %s)"
              .formatted(
                  condition(trend.flip(), names, depth - 1),
                  trend == STEADY ? dice.any("->", "<->") : "->",
                  condition(trend, right, depth - 1));
      case 5 -> "(not " + condition(trend.flip(), names, depth - 1) + ")";
      default -> quantified(trend, names, depth);
    };
  }

  private String quantified(Trend trend, Names names, int depth) {
    if (dice.chance(0.25)) {
      Expressions.Binding binding = terms.binding(names.withoutVal());
      return dice.any("all(", "exists(")
          + condition(trend, binding.names(), depth - 1)
          + " for "
          + binding.generators()
          + ")";
    }
    String j = terms.fresh("j");
    boolean all = dice.chance(0.5);
    Trend filter = dice.chance(0.7) ? STEADY : all ? trend.flip() : trend;
    return (all ? "all(" : "exists(")
        + condition(trend, names.withIndex(j).withoutVal(), depth - 1)
        + terms.overIndices(j, names, filter, depth - 1)
        + ")";
  }

  private String atom(Trend trend, Names names, int depth) {
    int below = depth - 1;
    return switch (dice.below(11)) {
      case 0 ->
          "(" + terms.leaf(STEADY, names) + " in " + terms.sets.set(trend, names, below) + ")";
      case 1 ->
          "("
              + terms.leaf(STEADY, names)
              + " notin "
              + terms.sets.set(trend.flip(), names, below)
              + ")";
      case 2 ->
          "(%s subset %s)"
              .formatted(
                  terms.sets.set(trend.flip(), names, below),
                  terms.sets.set(dice.chance(0.7) ? STEADY : trend, names, below));
      case 3 ->
          "empty("
              + terms.sets.set(trend.flip(), names, below)
              + " & "
              + terms.sets.set(trend.flip(), names, below)
              + ")";
      case 4, 5 -> settled(trend, names, below);
      case 6, 7 ->
          comparison(terms.term(trend, names, below), dice.any(" > ", " >= "), trend, names, below);
      default ->
          comparison(
              terms.term(trend.flip(), names, below),
              dice.any(" < ", " <= "),
              trend.flip(),
              names,
              below);
    };
  }

  private String comparison(String left, String op, Trend leftTrend, Names names, int depth) {
    return "("
        + left
        + op
        + terms.term(dice.chance(0.5) ? STEADY : leftTrend.flip(), names, depth)
        + ")";
  }

  /** Conditions on values that no longer change. */
  private String settled(Trend trend, Names names, int depth) {
    if (trend == STEADY) {
      return dice.chance(0.2)
          ? dice.any("f", "f", "true", "false", "(s == 0..1)", "(indices(x) != s & 0..3)")
          : "("
              + terms.term(STEADY, names, depth)
              + dice.any(" == ", " != ")
              + terms.leaf(STEADY, names)
              + ")";
    }
    String x = terms.variable(names);
    String fixed =
        dice.any("fixed(%s)", "(fixed(%s) and val(%1$s) == %s)", "(fixed(%s) and val(%1$s) != %s)")
            .formatted(x, terms.constant(names));
    return trend.select(fixed, "(not " + fixed + ")");
  }
}
