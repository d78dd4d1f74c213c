package dev.indexical.tests.differential;

import static dev.indexical.tests.differential.Trend.STEADY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Writes random terms that move in a given direction, and the generators and names within them. */
final class Expressions {
  final SetExpressions sets;
  final Conditions conditions;
  private final Dice dice;
  private int binders;

  /** Whether something written so far takes time in proportion to the size of a domain. */
  boolean walksDomains;

  /** Whether something written so far needs arrays that are not empty. */
  boolean needsElements;

  /** The deepest nesting of generators so far. */
  int nesting;

  Expressions(Dice dice) {
    this.dice = dice;
    this.sets = new SetExpressions(dice, this);
    this.conditions = new Conditions(dice, this);
  }

  String fresh(String stem) {
    return stem + binders++;
  }

  String variable(Names names) {
    if (!names.variables().isEmpty() && dice.chance(0.7)) {
      return dice.any(names.variables());
    }
    if (!names.indices().isEmpty() && dice.chance(0.08)) {
      return dice.any(
              "grid[0][%s]",
              "grid[%s mod 2][%1$s]",
              "longer[%s + 1]",
              "longer[%s]",
              "x[(%s + 1) mod length(x)]",
              "(if f then x else y)[%s]",
              "[u, v][%s mod 2]")
          .formatted(index(names));
    }
    if (!names.indices().isEmpty() && dice.chance(0.75)) {
      return dice.any("x", "x", "y") + "[" + index(names) + "]";
    }
    if (dice.chance(0.06)) {
      needsElements = true;
      return dice.any("x[0]", "y[0]", "x[length(x) - 1]");
    }
    return dice.chance(0.97) ? dice.any("u", "v", "w") : "longer[1]";
  }

  String index(Names names) {
    List<String> indices = names.indices();
    String index = dice.chance(0.7) ? indices.get(indices.size() - 1) : dice.any(indices);
    return dice.chance(0.04) ? "length(x) - 1 - " + index : index;
  }

  String literal() {
    return Long.toString(dice.chance(0.04) ? dice.between(-70, 70) : dice.between(-2, 4));
  }

  /** A steady term that reads no variable. */
  String constant(Names names) {
    return switch (dice.below(8)) {
      case 0 -> dice.any("k", "k", "m", "length(x)");
      case 1, 2 ->
          names.indices().isEmpty()
              ? "k"
              : dice.any("a[%s]", "p[%s]", "%s").formatted(index(names));
      case 3, 4 -> names.numbers().isEmpty() ? literal() : dice.any(names.numbers());
      default -> literal();
    };
  }

  private String positive() {
    return dice.any("2", "3", "m", "1");
  }

  /** Generators over the arrays' indices, with a filter that moves as given. */
  String overIndices(String binder, Names outer, Trend filter, int depth) {
    nesting = Math.max(nesting, outer.depth() + 1);
    String over = dice.usually("indices(x)", "0..length(x) - 1", "1..length(x) - 1", "indices(y)");
    List<String> filters = new ArrayList<>();
    if (!outer.indices().isEmpty() && dice.chance(0.7)) {
      filters.add(binder + dice.usually(" != ", " < ", " > ", " <= ") + dice.any(outer.indices()));
    }
    if (dice.chance(filter == STEADY ? 0.15 : 0.8)) {
      filters.add(conditions.condition(filter, outer.withIndex(binder).withoutVal(), depth));
    }
    String where = filters.isEmpty() ? "" : " where " + String.join(" and ", filters);
    return " for " + binder + " in " + over + where;
  }

  String term(Trend trend, Names names, int depth) {
    if (depth <= 0 || dice.chance(0.2)) {
      return leaf(trend, names);
    }
    Supplier<String> same = () -> term(trend, names, depth - 1);
    Supplier<String> opposite = () -> term(trend.flip(), names, depth - 1);
    Supplier<String> steady = () -> term(STEADY, names, depth - 1);
    return switch (dice.below(17)) {
      case 0, 1 -> "(" + same.get() + " + " + (dice.chance(0.5) ? same : steady).get() + ")";
      case 2, 3 -> "(" + (dice.chance(0.7) ? same : steady).get() + " - " + opposite.get() + ")";
      case 4 -> "(-" + parenthesised(opposite.get()) + ")";
      case 5 -> dice.any("(%s * %s)", "(%2$s * %1$s)").formatted(same.get(), positive());
      case 6 -> dice.any("(-2 * %s)", "(%s div -2)", "floordiv(%s, -3)").formatted(opposite.get());
      case 7 ->
          dice.any("(%s div %s)", "floordiv(%s, %s)", "ceildiv(%s, %s)")
              .formatted(same.get(), positive());
      case 8 -> dice.any("min(", "max(") + same.get() + ", " + same.get() + ")";
      case 9 -> choice(names, depth, inner -> term(trend, inner, depth - 1));
      case 10, 11 -> fold(trend, names, depth);
      case 12 -> count(trend, names, depth);
      case 13 ->
          trend == STEADY
              ? unordered(names, depth)
              : dice.chance(0.5)
                  ? "min(" + sets.set(trend.flip(), names, depth - 1) + ")"
                  : "max(" + sets.set(trend, names, depth - 1) + ")";
      case 14 -> trend == STEADY ? unordered(names, depth) : product(trend, names);
      default ->
          trend == STEADY ? same.get() : trend.select("min(", "max(") + over(names, depth) + ")";
    };
  }

  String parenthesised(String text) {
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  String leaf(Trend trend, Names names) {
    if (trend == STEADY || dice.chance(0.1)) {
      return names.mayWait() && dice.chance(0.3) ? "val(" + variable(names) + ")" : constant(names);
    }
    Optional<String> let = names.let(Names.Sort.TERM, trend);
    if (let.isPresent() && dice.chance(0.6)) {
      return let.get();
    }
    String access = trend.select(dice.usually("min", "inf"), dice.usually("max", "sup", "size"));
    return access + "(" + variable(names) + ")";
  }

  /** Operators that keep no direction. */
  private String unordered(Names names, int depth) {
    String a = term(STEADY, names, depth - 1);
    return switch (dice.below(6)) {
      case 0 -> "abs(" + a + ")";
      case 1 -> "(" + a + " mod " + dice.any("2", "3", "-3", "m") + ")";
      case 2 -> "pow(" + constant(names) + ", " + dice.below(4) + ")";
      case 3 ->
          dice.any("sum(a)", "sum(p)", "sum([k, m] ++ a)", "max([k] ++ a)", "size(s & -9..9)");
      default -> "(" + a + " * " + constant(names) + ")";
    };
  }

  /** Products and quotients whose signs are evident. */
  private String product(Trend trend, Names names) {
    String x = variable(names);
    String y = variable(names);
    return trend
        .select(
            dice.any("(-(size(%s) * size(%s)))", "floordiv(12, size(%s))"),
            dice.any(
                "(size(%s) * size(%s))",
                "(size(%s) * m)", "size(dom(%s) & dom(%s))", "pow(size(%s), 1)"))
        .formatted(x, y);
  }

  /** An expression over variables, for interval arithmetic. */
  private String over(Names names, int depth) {
    if (depth <= 0) {
      return variable(names);
    }
    String a = over(names, depth - 1);
    return switch (dice.below(11)) {
      case 0 -> "(" + a + " + " + over(names, depth - 1) + ")";
      case 1 -> "(" + a + " - " + over(names, depth - 1) + ")";
      case 2 -> "(" + a + " * " + variable(names) + ")";
      case 3 -> "(-" + a + ")";
      case 4 ->
          dice.any("abs(%s)", "abs(%s)", "(if f then %s else w)", "max(%s, min(longer))")
              .formatted(a);
      case 5 -> dice.any("min(", "max(") + a + ", " + over(names, depth - 1) + ")";
      case 6 -> "(" + a + " div " + dice.any("2", "-2", "m", "(abs(w) + 1)") + ")";
      case 7 -> "(" + a + " + " + constant(names) + ")";
      case 8 -> dice.any("(%s + sum(x))", "(%s - sum(a[z]*y[z] for z in indices(y)))").formatted(a);
      default -> "(" + leaf(STEADY, names) + " * " + a + ")";
    };
  }

  String choice(Names names, int depth, Function<Names, String> branch) {
    return "(if %s then %s else %s)"
        .formatted(
            conditions.condition(STEADY, names, depth - 1),
            branch.apply(names),
            branch.apply(names));
  }

  /** Generators that are not over indices alone, and the names under them. */
  record Binding(String generators, Names names) {}

  Binding binding(Names outer) {
    nesting = Math.max(nesting, outer.depth() + 2);
    String e = fresh("e");
    String j = fresh("j");
    return switch (dice.below(6)) {
      case 0, 1 ->
          new Binding(
              e
                  + " in "
                  + dice.any(
                      "x",
                      "x",
                      "longer",
                      "[u, v, w]",
                      "x ++ y",
                      "[y[z] for z in indices(y) where p[z] > 0]"),
              outer.withVariable(e));
      case 2 -> new Binding(j + " in grid, " + e + " in " + j, outer.withVariable(e));
      case 3 ->
          new Binding(
              e + " in " + dice.any("a", "[k, m, 1]", "[z - 1 for z in p]"), outer.withNumber(e));
      default ->
          new Binding(
              j
                  + " in indices(x), "
                  + e
                  + " in "
                  + dice.any(
                          "0..%s - 1", "%s + 1..length(x) - 1", "indices(x) where " + e + " != %s")
                      .formatted(j),
              outer.withIndex(j).withIndex(e));
    };
  }

  private String foldOverBinding(Trend trend, Names names, int depth) {
    Binding binding = binding(names);
    String body = term(trend, binding.names(), depth - 1);
    return dice.any(
            "sum(%s for %s)",
            "sum(%s for %s)", "max(%s for %s)", "min(%s for %s)", "sum([%s for %s])")
        .formatted(body, binding.generators());
  }

  private String fold(Trend trend, Names names, int depth) {
    if (dice.chance(0.3)) {
      return foldOverBinding(trend, names, depth);
    }
    String j = fresh("j");
    String kind = dice.any("sum", "sum", "min", "max");
    Names inner = names.withIndex(j);
    if (trend == STEADY || dice.chance(0.7)) {
      return kind + "(" + term(trend, inner, depth - 1) + overIndices(j, names, STEADY, 0) + ")";
    }
    String body = kind.equals("sum") ? "p[" + j + "]" : term(trend, inner.withoutVal(), depth - 1);
    Trend filter = kind.equals("min") ? trend.flip() : trend;
    return kind + "(" + body + overIndices(j, names, filter, depth - 1) + ")";
  }

  private String count(Trend trend, Names names, int depth) {
    if (dice.chance(0.2)) {
      String e = fresh("e");
      Names inner = names.withNumber(e).withoutVal();
      return "count(%s for %s in %s)"
          .formatted(
              conditions.condition(trend, inner, depth - 1),
              e,
              sets.bounded(trend, names, depth - 1));
    }
    String j = fresh("j");
    String body = conditions.condition(trend, names.withIndex(j), depth - 1);
    return "count(" + body + overIndices(j, names, STEADY, 0) + ")";
  }
}
