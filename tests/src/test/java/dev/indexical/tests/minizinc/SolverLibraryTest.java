package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each native global has the solutions of MiniZinc's own decomposition of it. */
class SolverLibraryTest {
  private static final int ASSIGNMENTS = 5 * 5 * 5 * 5;
  private static final String MODEL =
      """
      include "globals.mzn";
      array[2..5] of var 1..5: x;
      array[0..2] of var bool: b;
      constraint %s;
      solve satisfy;
      """;

  private static MiniZinc minizinc;

  @BeforeAll
  static void install(@TempDir Path folder) {
    minizinc = MiniZinc.install(folder);
  }

  private static Set<String> solutions(String constraint, String... options) throws Exception {
    // Booleans that are not mentioned would only multiply the solutions to print.
    String rest = constraint.matches(".*\\bb\\b.*") ? "" : "constraint forall(b);";
    String text = MODEL.formatted(constraint) + rest;
    Path model = Files.writeString(minizinc.folder().resolve("m.mzn"), text);
    String[] all = Stream.concat(Stream.of("-a"), Stream.of(options)).toArray(String[]::new);
    return MiniZinc.solutions(minizinc.solve(model, all));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all_different(x[2..3]) /\\ alldifferent_except(x, {1, 2}) /\\ increasing(b)",
        "alldifferent_except_0([v - 1 | v in x]) /\\ all_equal(x[4..5]) /\\ decreasing(b)",
        "among(x[2], x, {1, 3}) /\\ count_geq(x, 3, 2) /\\ count_lt(x, 2, 0) /\\ member(b, b[0] xor b[1])",
        "count_gt(x, x[2], x[3]) /\\ count_leq(x, x[4], x[5]) /\\ count_gt(b, true, 2)",
        "count_geq(x, 1, x[3] - 1) /\\ count_lt(x, x[2], x[5]) /\\ count_leq(x, 2, 1)",
        "cumulative([v | v in x], [2, b[0], 3, 1], [1, 2, b[1] + 1, 2], 3 + b[2])",
        "disjunctive([x[2], x[3], x[4]], [2, b[0], 1]) /\\ disjunctive_strict([x[4], x[5]], [b[1], 2])",
        "diffn([x[2], x[3]], [x[4], x[5]], [2, b[0]], [2, 3])",
        "diffn_nonstrict([x[3], x[4]], [1, 2], [3, b[1]], [2, 2])",
        "global_cardinality(x, [3, 1], [b[0], x[2]]) /\\ global_cardinality(x, [2], [1], [2])",
        "global_cardinality_closed(x, [3, 1, 2], [b[0], x[2], 2]) /\\ lex_less(b[1..2], b)",
        "lex_lesseq(x[2..3], x[3..5]) /\\ nvalue(x[2], x) /\\ (b[0] <-> lex_less(x[4..5], x[2..3]))",
        "value_precede(2, 4, x) /\\ value_precede_chain([3, 1, 5], x) /\\ member(x, 3 + b[0])",
        "bin_packing_load(array1d(2..4, [x[2], x[3], 2]), [x[4], x[5], 3], [2, 1, 3])",
        "bin_packing_capa(array1d(3..5, [2, 4, 3]), x, array1d(2..5, [2, 1, 3, 2]))",
        "subcircuit(x) /\\ table(b, array2d(1..2, 0..2, [true, false, true, false, false, true]))",
        "x[x[2]] = 3 /\\ b[x[3] - 2] /\\ pow(x[4] - 3, 3) < max(x) - min(x)",
        "array2d(0..1, 2..3, x)[b[0], x[2]] = x[3] /\\ array2d(1..1, 1..3, b)[x[4], x[5]]",
        "let { var set of 1..5: s } in card(s) = 2 /\\ x[2] in s /\\ x[3] in s /\\ not (x[4] in s)",
      })
  void agreesWithTheDecomposition(String constraint) throws Exception {
    String sets = constraint.contains("var set") ? "; include \"nosets.mzn\"" : "";

    assertThat(solutions(constraint))
        .isNotEmpty()
        .isEqualTo(solutions(constraint + sets, "-G", "std"));
  }

  @ParameterizedTest
  @CsvSource({"indomain_min, 1..2", "indomain_max, 3..4", "outdomain_min, 3..4"})
  void followsASetSearch(String choice, String first) throws Exception {
    String text =
        """
        var set of 1..4: s;
        constraint card(s) = 2;
        solve :: set_search([s, {1}], input_order, %s) satisfy;
        """;
    Path model = Files.writeString(minizinc.folder().resolve("m.mzn"), text.formatted(choice));

    assertThat(minizinc.solve(model).answer()).containsExactly("s = " + first + ";", "----------");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "circuit(x)",
        "regular(x, 2, 3, [|1, 2, 0|2, 0, 1|], 1, {2})",
        "table([x[2], x[3]], [|1, 2|4, 4|])",
        "value_precede(2, 4, x)"
      })
  void reifiesWhatMiniZincCannot(String call) throws Exception {
    Set<String> holding = solutions(call, "-G", "std");

    assertThat(solutions("not " + call))
        .hasSize(ASSIGNMENTS - holding.size())
        .doesNotContainAnyElementsOf(holding);
  }
}
