package dev.indexical.tests.differential;

/**
 * Writes rules that need enough of some literals to hold, over one array or two. The compiler
 * watches few of them, and stops once a true one entails the rules; near misses must not mislead
 * it.
 */
final class Literals {
  private final Dice dice;

  /** A condition that an element may satisfy, and the rule that makes it; # is the index. */
  private record Literal(String array, String possible, String forced) {
    String count(String filter) {
      return "count(%s for j in indices(%s)%s)"
          .formatted(possible.replace("#", "j"), array, filter);
    }
  }

  Literals(Dice dice) {
    this.dice = dice;
  }

  String rules() {
    Literal first = literal("x");
    String needed = dice.any("1", "1", "1", "2", "m");
    if (dice.chance(0.6)) {
      return forcing(first, "", needed) + failing(first.count(""), needed);
    }
    Literal second = literal(dice.usually("y", "x"));
    return forcing(first, " + " + second.count(""), needed)
        + forcing(second, " + " + first.count(""), needed)
        + failing(first.count("") + " + " + second.count(""), needed);
  }

  private Literal literal(String array) {
    String element = array + "[#]";
    String value = dice.any("1", "0", "(if # < k then 1 else 0)", "a[#]");
    return switch (dice.below(4)) {
      case 0 -> new Literal(array, "max(" + element + ") >= 1", element + " in 1..max;");
      case 1 -> new Literal(array, "not empty(dom(" + element + ") & s)", element + " in s;");
      default ->
          new Literal(array, value + " in dom(" + element + ")", element + " in {" + value + "};");
    };
  }

  private String forcing(Literal literal, String otherCount, String needed) {
    String forced =
        dice.usually(
            literal.forced(),
            literal.forced() + " u notin {#};",
            "y[#] in {1};",
            literal.array() + "[#] notin {1};",
            "fail;");
    return "forall i in indices(%s) { when %s%s %s %s { %s } } "
        .formatted(
            literal.array(),
            literal.count(dice.usually(" where j != i", "")),
            otherCount,
            dice.usually("<", "<="),
            dice.usually(needed, "p[i]", needed + " and a[i] > 0"),
            forced.replace("#", "i"));
  }

  private String failing(String count, String needed) {
    return dice.usually(
        "fail when " + count + " < " + needed + ";",
        "when " + count + " <= " + needed + " { v in min..0; }",
        "");
  }
}
