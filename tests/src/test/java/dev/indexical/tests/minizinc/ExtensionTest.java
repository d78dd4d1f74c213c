package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's constraints, offered to MiniZinc by {@code --with}. */
class ExtensionTest {
  private static final String SOURCE =
      """
      /// Every type of parameter.
      constraint größer(var[][] m, int[][] least, set[] banned, bool on, string mode, var output) {
        forall i in indices(m), j in indices(m[i]) {
          if on and mode == "strict" { m[i][j] in least[i][j] + 1..max & ~banned[j]; }
        }
        output in {val(m[0][1])};
      }
      constraint even(var x) { var half in -9..9; x == 2*half; }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "'not ', 79"})
  void passesEveryTypeOfArgument(String sign, int solutions) throws Exception {
    Path source = write("mine.idx", SOURCE);
    MiniZinc minizinc = MiniZinc.install(folder.resolve("a b"), "--with", source.toString());
    Files.delete(source);
    String model =
        """
        include "mine.mzn";
        array[3..3, 0..2] of var 1..3: m;
        var 1..3: y;
        constraint %s'größer'(m, [|0, 1, 2|], [{2}, {3}, {}], true, "strict", y);
        solve satisfy;
        """;

    Run run = minizinc.solve(write("m.mzn", model.formatted(sign)), "-a");

    assertThat(MiniZinc.solutions(run)).hasSize(solutions);
  }

  @Test
  void offersAJarAndSaysWhatCannotBeReified() throws Exception {
    String jar = folder.resolve("mine.jar").toString();
    Run.idx("compile", write("mine.idx", SOURCE).toString(), "-o", jar);
    MiniZinc minizinc = MiniZinc.install(folder, "--with", jar);
    String model = "include \"mine.mzn\"; var 1..5: x; constraint %s; solve satisfy;";

    Run plain = minizinc.solve(write("m.mzn", model.formatted("even(x)")), "-a");
    Run reified = minizinc.solve(write("m.mzn", model.formatted("even(x) \\/ x = 1")));

    assertThat(MiniZinc.solutions(plain)).containsExactlyInAnyOrder("x = 2;", "x = 4;");
    assertThat(reified.err()).contains("even cannot be reified");
  }

  @Test
  void theExampleBeatsItsDecomposition() throws Exception {
    MiniZinc minizinc = MiniZinc.install(folder, "--with", "../examples/minizinc/apart.idx");
    Path model = Path.of("../examples/minizinc/channels.mzn");

    Run own = minizinc.solve(model, "-s", "-D", "n=10; native=true");
    Run decomposed = minizinc.solve(model, "-s", "-D", "n=10; native=false");

    assertThat(MiniZinc.solutions(own)).hasSize(1).isEqualTo(MiniZinc.solutions(decomposed));
    assertThat(Long.parseLong(own.statistic("failures")))
        .isLessThan(Long.parseLong(decomposed.statistic("failures")) / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mine.idx | constraint c(var x) { x in max(x)..max; } | mine.idx:1:
          mine.idx | var x in 1..2; | it defines no constraint
          mine.idx | constraint c(var x) {} constraint c_reif(var x) {} | a predicate c_reif
          redefinitions.idx | constraint c(var x) {} | has a file redefinitions.mzn already
          """)
  void writesNothingIfAFileIsRefused(String name, String text, String message) throws IOException {
    Path target = folder.resolve("solvers");

    Run run =
        Run.idx("minizinc", "--install", target.toString(), "--with", write(name, text).toString());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
    assertThat(target).doesNotExist();
  }

  @Test
  void installingAgainTakesBackWhatWasOffered() throws IOException {
    MiniZinc.install(folder, "--with", write("mine.idx", SOURCE).toString());
    assertThat(folder.resolve("idx-mznlib/mine.mzn")).exists();

    MiniZinc.install(folder);

    assertThat(folder.resolve("idx-mznlib/mine.mzn")).doesNotExist();
    assertThat(folder.resolve("idx.msc")).content().doesNotContain("--with");
  }
}
