package dev.indexical.tests.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader accepts, prints and refuses. */
class FlatZincReaderTest {
  private static final String MODEL =
      """
      % café
      predicate unused(array [int] of var int: x, var 0.0..1.0: f);
      set of int: odd = {1, 3, 0x5};
      array [1..2] of int: weights = [0o2, -1];
      var 1..9: x :: output_var :: mzn_path("a\\")b");
      var bool: b :: output_var;
      var set of 1..5: s :: output_var = odd;
      array [1..2] of var 2..9: row :: output_array([0..0, -1..0]);
      array [1..0] of var bool: none :: output_array([1..0]) = [];
      constraint set_in(x, odd);
      constraint int_lin_eq(weights, row, -5) :: defines_var(row[2]);
      constraint int_lt(row[1], x);
      constraint int_eq_reif(x, 5, b);
      solve :: int_search(row, input_order, indomain_min) minimize x;
      """;
  private static final String ANSWER =
      """
      x = 3;
      b = false;
      s = {1, 3, 5};
      row = array2d(0..0, -1..0, [2, 9]);
      none = array1d(1..0, []);
      ----------
      ==========
      """;

  @TempDir Path folder;

  private Run run(String text, String... options) throws IOException {
    return run(text.getBytes(UTF_8), options);
  }

  private Run run(byte[] content, String... options) throws IOException {
    Path file = Files.write(folder.resolve("m.fzn"), content);
    Stream<String> words = Stream.concat(Stream.of("run", file.toString()), Stream.of(options));
    return Run.idx(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAnyEncodingAndLineEnd(String encoding) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = MODEL.strip().replace("\n", end).replace(" :: ", "\u00a0::\t");

      assertThat(run(text.getBytes(Charset.forName(encoding)))).isEqualTo(new Run(0, ANSWER, ""));
    }
  }

  @Test
  void readsTokensAcrossTheEdgesOfItsBuffer() throws IOException {
    String text =
        "\uFEFF" + MODEL.replace(" ", " ".repeat(9973)).replace("café", "é".repeat(200_000));

    assertThat(run(text)).isEqualTo(new Run(0, ANSWER, ""));
  }

  @Test
  void printsJson() throws IOException {
    assertThat(run(MODEL, "--json").out()).contains("\"x\": 3, \"b\": false", "\"row\": [2, 9]");
  }

  @Test
  void postsNothingForEqualities() throws IOException {
    Run run =
        run(
            """
            var bool: b; var 0..5: i; var -3..3: j; var int: k :: output_var;
            constraint bool2int(b, i);
            constraint int_eq(j, i);
            constraint int_lin_eq([2, -2], [k, j], 0);
            solve satisfy;
            """,
            "-a",
            "-s");

    assertThat(MiniZinc.solutions(run)).containsExactlyInAnyOrder("k = 0;", "k = 1;");
    assertThat(run.statistic("variables")).isEqualTo("1");
    assertThat(run.statistic("propagators")).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"value_propagation, 1", "bounds, 1", "domain, 0"})
  void honoursConsistency(String annotation, String failures) throws IOException {
    String text =
        """
        var {1, 3}: x; var {1, 3}: y; var 1..3: z;
        constraint fzn_all_different_int([x, y, z]) :: %s;
        solve :: int_search([z, x], input_order, indomain_min, complete) satisfy;
        """;

    assertThat(run(text.formatted(annotation), "-s").statistic("failures")).isEqualTo(failures);
  }

  @Test
  void startsFromAWarmStart() throws IOException {
    Run run = run("var 1..9: x :: output_var; solve :: warm_start([x], [6]) satisfy;");

    assertThat(run.answer()).containsExactly("x = 6;", "----------");
  }

  @Test
  void warnsOnceOfAnUnknownAnnotation() throws IOException {
    Run run = run("var 1..1: x :: fancy([|1.5|], f(\"\"));\nvar 1..1: y :: fancy;\nsolve satisfy;");

    assertThat(run.answer()).containsExactly("----------");
    assertThat(run.err()).hasLineCount(1).contains("m.fzn:1:16: warning: the annotation fancy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          var 0.0..1.0: f; | 5 | f is a float
          array [1..1] of float: f = [1.0]; | 17 | f is a float
          var set of 1..3: s; | 18 | s is a set variable
          constraint float_le(x, x); | 12 | float_le is not supported
          constraint int_lq(x, x); | 12 | unknown constraint int_lq
          constraint int_le(x); | 12 | int_le takes 2 arguments, not 1
          constraint int_le(x, y); | 22 | y is not declared
          constraint int_le(x, [1]); | 22 | argument 2 of int_le must be an integer variable
          constraint bool_not(x, true); | 21 | argument 1 of bool_not must be a Boolean variable
          constraint int_lin_le([1, 2], [x], 3); | 12 | int_lin_le: 2 coefficients for 1 variables
          constraint idx_table([x], [1, 2], 3); | 12 | idx_table: an array of 2 elements cannot
          constraint int_le(x, 99999999999999999999); | 22 | this number is too large
          constraint int_le(x, [[1]]); | 23 | an array cannot hold an array
          constraint int_le(x 1); | 21 | expected ',' or ')', but found an integer
          constraint int_le(x, 1) :: a("b); | 30 | this string has no closing quote
          var 1..2: x; | 11 | x is declared twice
          var 0..3000000000: y; | 20 | y has values beyond the range of a variable
          array [1..2] of int: a = [1]; | 26 | a is declared with 2 elements, but is given 1
          array [1..1] of var int: a :: output_array([1..2]) = [x]; | 26 | the output_array of a
          solve satisfy; var bool: b; | 16 | the solve item must be the last
          """)
  void namesThePlaceOfAnError(String line, int column, String message) throws IOException {
    Run run = run("var 1..5: x;\n" + line + "\nsolve satisfy;\n");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("m.fzn:2:" + column + ": error: " + message)
        .contains("\n  " + line + "\n  " + " ".repeat(column - 1) + "^");
  }

  @Test
  void givesAnErrorWithItsPlaceWhereverAFileIsCut() throws IOException {
    for (int end = 0; end < MODEL.lastIndexOf(" x;"); end++) {
      Run run = run(MODEL.substring(0, end));

      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).containsPattern("(?m)^\\S+m.fzn:\\d+:\\d+: error: ");
    }
  }

  @Test
  void refusesWhatExceedsItsLimits() throws IOException {
    assertThat(run("var bool: " + "b".repeat(100_000) + ";").err()).contains("limit of 10000");
    assertThat(run("solve :: " + "seq_search([".repeat(100_000)).err()).contains("limit of 200");
  }
}
