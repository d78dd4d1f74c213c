package dev.indexical.tests.differential;

import static dev.indexical.tests.differential.Trend.DOWN;
import static dev.indexical.tests.differential.Trend.STEADY;
import static dev.indexical.tests.differential.Trend.UP;

import java.util.List;

/** Writes random statements of every kind. */
final class Statements {
  private final Dice dice;
  private final Expressions expressions;

  Statements(Dice dice, Expressions expressions) {
    this.dice = dice;
    this.expressions = expressions;
  }

  String statement(Names names, int depth) {
    int size = dice.below(3) + dice.below(2);
    return switch (depth <= 0 ? 0 : dice.below(18)) {
      case 0, 1, 2, 3, 4 -> (dice.chance(0.04) ? "trusted " : "") + rule(names, size);
      case 5, 6, 7 -> {
        String i = expressions.fresh("i");
        String generator = expressions.overIndices(i, names, dice.chance(0.8) ? STEADY : UP, 1);
        yield generator.replaceFirst(" for ", "forall ") + block(names.withIndex(i), depth);
      }
      case 8 -> {
        String e = expressions.fresh("e");
        String over =
            expressions.sets.bounded(dice.chance(0.5) ? STEADY : UP, names.withoutVal(), 1);
        yield "forall " + e + " in " + over + block(names.withNumber(e), depth);
      }
      case 9, 10, 11 -> "when " + guard(names, size) + block(names, depth);
      case 12 ->
          "if "
              + expressions.conditions.condition(STEADY, names.withoutVal(), 1)
              + block(names, depth)
              + (dice.chance(0.6) ? " else" + block(names, depth) : "");
      case 13 -> "fail when " + guard(names, size) + ";";
      case 14, 15 -> let(names, depth);
      case 16 -> {
        Expressions.Binding binding = expressions.binding(names);
        yield "forall " + binding.generators() + block(binding.names(), depth);
      }
      default -> dice.chance(0.5) ? post(names) : partial(names);
    };
  }

  private String guard(Names names, int size) {
    return expressions.conditions.condition(dice.chance(0.85) ? UP : STEADY, names, size);
  }

  private String block(Names names, int depth) {
    String second = dice.chance(0.25) ? " " + statement(names, depth - 1) : "";
    return " { " + statement(names, depth - 1) + second + " }";
  }

  private String let(Names names, int depth) {
    String name = expressions.fresh("t");
    if (dice.chance(0.2)) {
      return "let "
          + name
          + " = "
          + expressions.variable(names)
          + "; "
          + statement(names.withVariable(name), depth);
    }
    Names.Let let =
        new Names.Let(
            name, dice.any(List.of(Names.Sort.values())), dice.any(List.of(Trend.values())));
    String value =
        switch (let.sort()) {
          case TERM -> expressions.term(let.trend(), names.withoutVal(), 2);
          case SET -> expressions.sets.set(let.trend(), names.withoutVal(), 1);
          case CONDITION -> expressions.conditions.condition(let.trend(), names.withoutVal(), 1);
        };
    return "let " + name + " = " + value + "; " + statement(names.withLet(let), depth);
  }

  private String rule(Names names, int size) {
    boolean keeps = dice.chance(0.7);
    Trend trend = dice.chance(keeps ? 0.1 : 0.5) ? STEADY : keeps ? DOWN : UP;
    return target(names)
        + (keeps ? " in " : " notin ")
        + expressions.sets.set(trend, names, size)
        + ";";
  }

  private String target(Names names) {
    String x = expressions.variable(names);
    return switch (dice.below(12)) {
      case 0 -> expressions.term(STEADY, names, 0) + "*" + x;
      case 1 -> x + " + " + expressions.term(STEADY, names, 1);
      case 2 -> expressions.constant(names) + " - " + x;
      case 3 -> expressions.constant(names) + "*" + x + " + " + expressions.term(STEADY, names, 0);
      default -> x;
    };
  }

  /** An index or a divisor that comes from {@code val}, and so may fail. */
  private String partial(Names names) {
    String x = expressions.variable(names);
    String y = expressions.variable(names);
    return dice.any(
            "x[val(%s)] in dom(%s);",
            "%2$s in dom(x[val(%1$s)]);",
            "%2$s in min(y[val(%1$s) - 1])..max;",
            "%2$s in {a[val(%1$s)]};",
            "y[val(%1$s)] notin {k};",
            "%2$s notin {6 div val(%1$s)};",
            "%2$s in (7 mod val(%1$s))..max;",
            "when min(x[val(%1$s)]) > 0 { %2$s in min..k; }")
        .formatted(x, y);
  }

  /** A call of one of {@link RandomProgram#HELPERS}. */
  private String post(Names names) {
    String x = expressions.variable(names);
    String y = dice.chance(0.85) ? expressions.variable(names) : expressions.literal();
    return switch (dice.below(3)) {
      case 0 -> "apart(" + x + ", " + y + ");";
      case 1 -> "before(" + x + ", " + y + ", " + expressions.term(STEADY, names, 0) + ");";
      default -> "capped(" + dice.any("x", "y ++ [u]", "[u, v, w]") + ", " + y + ");";
    };
  }
}
