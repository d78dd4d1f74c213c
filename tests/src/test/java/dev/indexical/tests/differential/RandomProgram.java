package dev.indexical.tests.differential;

import java.util.ArrayList;
import java.util.List;

/**
 * The body of a random constraint, over parameters that are the same in all of them.
 *
 * @param walksDomains whether it may take time in proportion to the size of a domain
 * @param needsElements whether it is an error on empty arrays
 * @param maxLength the longest arrays on which interpreting it is quick
 */
record RandomProgram(
    List<String> statements,
    boolean staged,
    boolean walksDomains,
    boolean needsElements,
    int maxLength) {
  static final String PARAMETERS =
      "var[] x, var[] y, int[] a, int[] p, var u, var v, var w, int k, int m, set s, bool f";

  static final List<String> HELPERS =
      List.of(
          "constraint apart(var x, var y) { x notin {val(y)}; y notin {val(x)}; }",
          "constraint before(var x, var y, int d) { x in min..max(y) - d; y in min(x) + d..max; }",
          "constraint capped(var[] x, var y) { forall i in indices(x) { before(x[i], y, 0); } }");

  private static final String PRELUDE =
      "require m > 0 and all(p[i] >= 0 for i in indices(p)), \"signs\"; let grid = [x, y]; let longer = y ++ [u, v];";

  static RandomProgram of(Dice dice) {
    Expressions expressions = new Expressions(dice);
    Statements general = new Statements(dice, expressions);
    Shapes shapes = new Shapes(dice, expressions);
    double shapely = dice.chance(0.55) ? 0.9 : 0.05;
    List<String> statements = new ArrayList<>();
    do {
      String statement = dice.chance(shapely) ? shapes.shape() : general.statement(Names.NONE, 3);
      if (dice.chance(0.06)) {
        statement =
            dice.any("when min(w) >= 1", "if f", "when fixed(w)") + " { " + statement + " }";
      }
      statements.add(statement);
    } while (statements.size() < 4 && dice.chance(0.35));
    if (dice.chance(0.005)) {
      // Too much for one method; k switches most of it off, or it would always fail.
      for (int i = 0; i < 40; i++) {
        statements.add("if k == %d { %s }".formatted(i - 2, general.statement(Names.NONE, 2)));
      }
    }
    if (dice.chance(0.1)) {
      statements.add(shapes.entailment());
    }
    int maxLength = expressions.nesting > 3 ? 3 : expressions.nesting > 2 ? 5 : Integer.MAX_VALUE;
    boolean staged = statements.size() > 1 && statements.size() < 6 && dice.chance(0.12);
    return new RandomProgram(
        statements, staged, expressions.walksDomains, expressions.needsElements, maxLength);
  }

  RandomProgram without(int statement) {
    List<String> rest = new ArrayList<>(statements);
    rest.remove(statement);
    return new RandomProgram(rest, staged, walksDomains, needsElements, maxLength);
  }

  boolean claimsEntailment() {
    return statements.stream().anyMatch(statement -> statement.startsWith("entailed"));
  }

  /** A file that defines it as the first constraint, {@code c}. */
  String asConstraint() {
    StringBuilder out =
        new StringBuilder("constraint c(" + PARAMETERS + ") {\n  " + PRELUDE + "\n");
    for (String statement : statements) {
      out.append(staged ? "  stage { " + statement + " }\n" : "  " + statement + "\n");
    }
    return out + "}\n" + helpers();
  }

  /** A file that has it as statements, after declarations of the parameters' names. */
  String asScript(String declarations) {
    return declarations + PRELUDE + "\n" + String.join("\n", statements) + "\n" + helpers();
  }

  private String helpers() {
    boolean calls = String.join("", statements).matches(".*(apart|before|capped)\\(.*");
    return calls ? String.join("\n", HELPERS) + "\n" : "";
  }
}
