package dev.indexical.tests.differential;

import static dev.indexical.tests.differential.Trend.DOWN;
import static dev.indexical.tests.differential.Trend.UP;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes the shapes of rule that the compiler optimises. Each part is now and then replaced by a
 * near miss, which the optimisation must either handle or leave alone.
 */
final class Shapes {
  private final Dice dice;
  private final Expressions expressions;

  Shapes(Dice dice, Expressions expressions) {
    this.dice = dice;
    this.expressions = expressions;
  }

  String shape() {
    return switch (dice.below(20)) {
      case 0, 1, 2 -> linear();
      case 3 -> lastOpenTerm();
      case 4, 5 -> threshold();
      case 6, 17 -> counting();
      case 18, 19 -> new Literals(dice).rules();
      case 7 -> clause();
      case 8 -> extremum();
      case 9 -> onValue();
      case 15, 16 -> new ValueRules(dice).rules();
      case 10 -> element();
      case 11 -> prefix();
      case 12 -> allButOne();
      default -> new Equations(dice).equation();
    };
  }

  private String indices() {
    return dice.chance(0.94)
        ? "indices(x)"
        : dice.any("indices(y)", "0..length(x) - 1", "1..length(x) - 1", "indices(x) & s");
  }

  private String each(String body) {
    String filter = dice.chance(0.94) ? "" : dice.any(" where a[i] != 0", " where i mod 2 == 0");
    return "forall i in " + indices() + filter + " { " + body + " }";
  }

  private String all() {
    return " for j in " + indices() + (dice.chance(0.94) ? "" : " where p[j] > 0");
  }

  private String others() {
    return " for j in "
        + indices()
        + dice.usually(
            " where j != i",
            " where i != j",
            " where j < i",
            " where j != i and a[j] > 0",
            " where j != i + 1",
            " where (j != i or f)",
            " where not j == i",
            "");
  }

  private String mostlyFixed(String generator) {
    String joint = generator.contains(" where ") ? " and" : " where";
    return dice.chance(0.9) ? generator + joint + " fixed(x[j])" : generator;
  }

  /** A pattern in which # is the index, mostly as it is, and now and then slightly off. */
  private String at(String pattern, String index) {
    String text = pattern;
    if (dice.chance(0.04)) {
      text = dice.chance(0.5) ? text.replace("x[", "y[") : text.replace("a[", "p[");
    }
    return text.replace("#", index);
  }

  /** The names within a fold that is itself within a loop. */
  private static Names element(String index) {
    return Names.NONE.withNumber("k").withIndex(index).withoutVal();
  }

  private String weighted() {
    return dice.any(
        "a[#]*x[#]",
        "a[#]*x[#]",
        "x[#]",
        "x[#]",
        "p[#]*x[#]",
        "-x[#]",
        "x[#]*a[#]",
        "k*x[#]",
        "(# + 1)*x[#]",
        "a[#]*length(a)*x[#]",
        "a[#]*x[#] + p[#]",
        "2*x[#]");
  }

  private String linear() {
    String term = weighted();
    String total = dice.any("k", "k", "u", "k + m", "0", "m*u");
    boolean varies = total.contains("u");
    String most = varies ? "max(" + total + ")" : total;
    String least = varies ? "min(" + total + ")" : dice.usually(total, total + " - 2");
    boolean factored = term.matches("[p2].*") && dice.chance(0.5);
    Function<String, String> bound =
        side -> factored ? term.replace("x[#]", side + "(x[#])") : side + "(" + term + ")";
    Supplier<String> lows = () -> "sum(" + at(bound.apply("min"), "j");
    Supplier<String> highs = () -> "sum(" + at(bound.apply("max"), "j");
    int sides = dice.below(4);
    String low = sides == 0 ? "min" : least + " - " + highs.get() + others() + ")";
    String high = sides == 1 ? "max" : most + " - " + lows.get() + others() + ")";
    String target = at(term, "i");
    String rules =
        sides == 2 && dice.chance(0.4)
            ? "%s in %s..max; %1$s in min..%s;".formatted(target, low, high)
            : "%s in %s..%s;".formatted(target, low, high);
    StringBuilder out = new StringBuilder(each(rules));
    if (varies && dice.chance(0.8)) {
      String from = sides == 1 ? "min" : lows.get() + all() + ")";
      String to = sides == 0 ? "max" : highs.get() + all() + ")";
      out.append(" %s in %s..%s;".formatted(total, from, to));
    }
    if (sides != 1 && dice.chance(0.6)) {
      out.append(
          " fail when " + lows.get() + all() + ")" + dice.usually(" > ", " >= ") + most + ";");
    }
    if (sides != 0 && dice.chance(0.6)) {
      out.append(
          " fail when " + highs.get() + all() + ")" + dice.usually(" < ", " <= ") + least + ";");
    }
    return out.toString();
  }

  private String lastOpenTerm() {
    String factor = dice.any("a[#]*", "", "p[#]*");
    String rest = "sum(" + at(factor + "val(x[#])", "j") + others() + ")";
    String rule = at(factor + "x[#]", "i") + dice.usually(" notin", " in") + " {k - " + rest + "};";
    String open =
        dice.any("count(not fixed(x[j])%s) <= 0", "all(fixed(x[j])%s)").formatted(others());
    return each(dice.chance(0.6) ? rule : "when " + open + " { " + rule + " }");
  }

  /** A condition on one element that becomes false. */
  private String possible() {
    return dice.chance(0.85)
        ? dice.any(
            "max(x[#]) >= 1",
            "max(x[#]) >= 1",
            "min(x[#]) <= 0",
            "1 in dom(x[#])",
            "a[#] in dom(x[#])",
            "not fixed(x[#])",
            "max(x[#]) > min(y[#])",
            "not empty(dom(x[#]) & s)",
            "max(x[#]) >= min(u)",
            "(if # < k then 1 else 0) in dom(x[#])",
            "not empty(dom(x[#]) & dom(y[#]))",
            "size(x[#]) > 2")
        : expressions.conditions.condition(DOWN, element("#"), 1);
  }

  private String certain() {
    return dice.chance(0.85)
        ? dice.any(
            "min(x[#]) >= 1",
            "max(x[#]) <= 0",
            "dom(x[#]) subset {1}",
            "dom(x[#]) subset s",
            "fixed(x[#])",
            "a[#] notin dom(x[#])",
            "min(x[#]) >= max(y[#])",
            "min(x[#]) > max(u)",
            "fixed(x[#]) and val(x[#]) == 1")
        : expressions.conditions.condition(UP, element("#"), 1);
  }

  /**
   * A claim that the rules are entailed. It is mostly false, so only its absence can be checked.
   */
  String entailment() {
    return "entailed when "
        + switch (dice.below(4)) {
          case 0 -> "sum(max(" + at(weighted(), "j") + ")" + all() + ") <= k";
          case 1 -> "count(" + at(certain(), "j") + all() + ") >= k";
          case 2 -> dice.any("all(", "exists(") + at(certain(), "j") + all() + ")";
          default -> expressions.conditions.condition(UP, Names.NONE, 1);
        }
        + ";";
  }

  private String consequence() {
    return dice.any(
        "x[i] in {1};",
        "x[i] in 1..max;",
        "x[i] notin {1};",
        "x[i] in min..0;",
        "x[i] in s;",
        "x[i] in {a[i]};",
        "y[i] in min..max(x[i]);",
        "x[i] in min(u)..max;",
        "u notin {i};");
  }

  private String threshold() {
    boolean falls = dice.chance(0.6);
    String condition = falls ? possible() : certain();
    String limit =
        dice.any(
            "k", "k", "m", "1", "2", "length(x) - 1", "length(x) - m", falls ? "min(u)" : "max(u)");
    Function<String, String> guard =
        generator -> {
          String count = "count(" + at(condition, "j") + generator + ")";
          String op = falls ? dice.usually(" < ", " <= ") : dice.usually(" >= ", " > ");
          String mirrored = op.contains("<") ? op.replace('<', '>') : op.replace('>', '<');
          return dice.chance(0.85) ? count + op + limit : limit + mirrored + count;
        };
    String confined = dice.chance(0.4) ? "x[i] in 0..1; " : "";
    String rules = each(confined + "when " + guard.apply(others()) + " { " + consequence() + " }");
    String whole = falls ? guard.apply(all()) : guard.apply(all()).replace(">=", ">");
    return switch (dice.below(6)) {
      case 0 -> rules;
      case 1 -> "when " + guard.apply(all()) + " { " + each(consequence()) + " }";
      case 2 -> rules + " when " + whole + " { v in min..0; }";
      default -> rules + " fail when " + whole + ";";
    };
  }

  private String counting() {
    String values = dice.any("{m}", "{1}", "{k}", "s", "{a[#]}");
    String sure = "dom(x[#]) subset " + values;
    String maybe =
        values.equals("s")
            ? "not empty(dom(x[#]) & s)"
            : values.substring(1, values.length() - 1) + " in dom(x[#])";
    String n = dice.usually("u", "v");
    String full =
        "when count(%s%s) %s max(u) { x[i] notin %s; }"
            .formatted(at(sure, "j"), others(), dice.usually(">=", ">"), at(values, "i"));
    String scarce =
        "when count(%s%s) %s min(%s) { x[i] in %s; }"
            .formatted(at(maybe, "j"), others(), dice.usually("<", "<="), n, at(values, "i"));
    String low = expressions.fresh("t");
    String high = expressions.fresh("t");
    return "let %s = count(%s%s); let %s = count(%s%s); u in %s..%s; "
            .formatted(
                low,
                at(sure, "j"),
                all(),
                high,
                at(maybe, "j"),
                all(),
                dice.usually(low, "min"),
                dice.usually(high, "max", high + " + 1"))
        + each(dice.usually(full + " " + scarce, full, scarce));
  }

  private String clause() {
    String condition = certain();
    String quantifier = dice.usually("all(", "exists(");
    String guard = quantifier + at(condition, "j") + others() + ")";
    if (dice.chance(0.2)) {
      guard = "not exists(" + at(possible(), "j") + others() + ")";
    }
    String also = dice.any("", "", " and min(u) >= 1", " and all(min(y[j]) >= 1" + all() + ")");
    String whole = quantifier + at(condition, "j") + all() + ")" + also;
    return each("when " + guard + also + " { " + consequence() + " }")
        + dice.any("", " fail when " + whole + ";", " when " + whole + " { v in min..0; }");
  }

  private String extremum() {
    boolean least = dice.chance(0.5);
    String fold = least ? "min" : "max";
    String offset = dice.usually("", " + a[j]", " + k");
    StringBuilder out = new StringBuilder();
    out.append(
        "u in %s..%s; "
            .formatted(
                dice.usually(fold + "(min(x[j])" + offset + all() + ")", "min"),
                dice.usually(fold + "(max(x[j])" + offset + all() + ")", "max")));
    String bound = least ? "x[i] in min(u)..max;" : "x[i] in min..max(u);";
    String alone =
        least
            ? dice.any("min(min(x[j])%s) > max(u)", "all(min(x[j]) > max(u)%s)")
            : dice.any("max(max(x[j])%s) < min(u)", "all(max(x[j]) < min(u)%s)");
    String tight = least ? "x[i] in min..max(u);" : "x[i] in min(u)..max;";
    String forced = "when " + alone.formatted(others()) + " { " + tight + " }";
    return out + each(dice.any(bound, bound + " " + forced, bound + " " + forced, forced));
  }

  private String allButOne() {
    Names inner = element("j");
    Trend trend = dice.chance(0.5) ? UP : DOWN;
    String kind = dice.any("sum", "sum", "min", "max", "count");
    String body =
        kind.equals("count")
            ? expressions.conditions.condition(trend, inner, 1)
            : expressions.term(trend, inner, 1);
    String fold = kind + "(" + body + others() + ")";
    String target = dice.any("x[i]", "x[i]", "y[i]", "a[i]*x[i]", "u");
    return each(
        trend
            .select(
                dice.any(
                    "%s in %s - k..max;",
                    "%s in min..k - %s;", "when %2$s > k { %1$s in min..0; }"),
                dice.any(
                    "%s in min..%s + k;",
                    "%s in k - %s..max;", "when %2$s < k { %1$s in 1..max; }"))
            .formatted(target, fold));
  }

  private String onValue() {
    String d = dice.any("k", "m", "1", "70");
    return switch (dice.below(7)) {
      case 0 ->
          "u notin {val(v), val(v) + %s, val(v) - %1$s}; v notin {val(u), val(u) + %1$s, val(u) - %1$s};"
              .formatted(d);
      case 1 ->
          "u notin {val(v) + %s}; v notin {val(%s) - %1$s};"
              .formatted(d, dice.usually("u", "w", "v"));
      case 2 ->
          dice.any(
              "u in {val(v) + k}; v in {val(u) - k};",
              "m*u notin {k - 2*val(v)};",
              "u in val(v)..val(v) + m; w notin val(u) - 1..val(u) + 1;",
              "when val(u) == 1 { v in 1..max; w in dom(v); }",
              "when fixed(u) { v notin {val(u)}; }");
      case 3 ->
          each(
              "x[i] notin {val(x[j])"
                  + dice.usually("", " + 1", " + j - i")
                  + mostlyFixed(others())
                  + "};");
      case 4 ->
          each(
              "forall"
                  + others().substring(4)
                  + " { "
                  + at("x[#]", "j")
                  + " notin {val(x[i])"
                  + dice.any("", " + a[i] - a[j]")
                  + "}; }");
      case 5 ->
          each(
              dice.any(
                  "y[i] notin {val(x[i])}; forall j in indices(x) { y[j] notin {val(x[j]) + i}; }",
                  "y[val(x[i])] in {i};",
                  "y[i] in {val(x[i])};",
                  "u notin {val(x[i])};",
                  "x[i] notin {val(u) + a[i]};"));
      default ->
          each(
              "when fixed(x[i]) { forall"
                  + others().substring(4)
                  + " { x[j] notin {val(x[i])}; } }");
    };
  }

  private String element() {
    boolean table = dice.chance(0.35);
    String shift = dice.usually("", " + 1", " - k");
    String filter =
        table
            ? "a[j] in dom(v)"
            : dice.usually(
                "not empty(dom(x[j]) & dom(v))", "min(x[j]) <= max(v) and max(x[j]) >= min(v)",
                "j in dom(x[j])", "not empty(dom(x[j]) & dom(u))");
    String live =
        dice.usually(
            "dom(u) & indices(x)",
            "indices(x) & dom(u)",
            "indices(x) where j in dom(u)",
            "dom(w) & indices(x)");
    String values =
        table
            ? "{a[j] for j in " + live + "}"
            : dice.any(
                    "union(dom(x[j]) for j in %s)",
                    "union(dom(x[j]) for j in %s)",
                    "union(dom(x[j]) + a[j] for j in %s)",
                    "union(min(x[j])..max(x[j]) for j in %s)",
                    "min(min(x[j]) for j in %s)..max(max(x[j]) for j in %1$s)")
                .formatted(live);
    return "u in {j"
        + shift
        + " for j in "
        + indices()
        + " where "
        + filter
        + "}; "
        + dice.usually("v", "w", "2*v")
        + " in "
        + values
        + ";"
        + (table || dice.chance(0.3) ? "" : " x[val(u)] in dom(v);");
  }

  private String prefix() {
    String equal =
        dice.usually(
            "min(x[j]) >= max(y[j])",
            "fixed(x[j])",
            "min(x[j]) >= max(y[i])",
            "min(x[j]) >= max(u)");
    String before =
        dice.usually(
            "0..i - 1", "0..i", "1..i - 1", "indices(x) where j < i", "i + 1..length(x) - 1");
    String gap = dice.any("0", "(if i == length(x) - 1 then 1 else 0)", "p[i]");
    return each(
        "when %s(%s for j in %s) { x[i] in min..max(y[i]) - %s; y[i] in min(x[i]) + %4$s..max; }"
            .formatted(dice.usually("all", "exists"), equal, before, gap));
  }
}
