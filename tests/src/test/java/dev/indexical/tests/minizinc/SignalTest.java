package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.cli.Main;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MiniZinc ends a solver with SIGTERM, and expects the solution that it was holding back. */
@DisabledOnOs(OS.WINDOWS)
public class SignalTest {
  private static final int PIGEONS = 20;
  private static final String IMPROVING = "improving";

  /** Tells the test, from the solver's process, that search has a solution to improve on. */
  public static final class Announcer extends Propagator {
    private final IntVar holes;
    private boolean announced;

    public Announcer(IntVar holes) {
      super(Priority.UNARY_HIGH);
      this.holes = holes;
    }

    @Override
    protected IntVar[] variables() {
      return new IntVar[] {holes};
    }

    @Override
    protected void subscribe() {
      watch(holes, Event.UBC);
    }

    @Override
    protected Outcome propagate() {
      if (holes.max() < PIGEONS && !announced) {
        announced = true;
        System.err.println(IMPROVING);
      }
      return Outcome.FIXPOINT;
    }
  }

  /** The first solution is the best, and to prove that would take centuries. */
  private static String pigeons() {
    List<String> names = IntStream.range(0, PIGEONS).mapToObj(i -> "p" + i).toList();
    return names.stream()
            .map(p -> "var 1..%d: %s;\n".formatted(PIGEONS, p))
            .collect(Collectors.joining())
        + "var 1..%d: holes :: output_var;\n".formatted(PIGEONS)
        + names.stream()
            .map(p -> "constraint int_le(" + p + ", holes);\n")
            .collect(Collectors.joining())
        + """
        constraint fzn_all_different_int(%s) :: value_propagation;
        constraint idx_user_announcer_(holes);
        solve :: int_search(%s, input_order, indomain_min, complete) minimize holes;
        """
            .formatted(names, names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  @Timeout(value = 500, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void sigtermPrintsTheBestSoFar(String threads, @TempDir Path folder) throws Exception {
    Path model = Files.writeString(folder.resolve("m.fzn"), pigeons());
    String extern =
        "extern constraint announcer(var holes) = \"" + Announcer.class.getName() + "\";";
    Path rules = Files.writeString(folder.resolve("announcer.idx"), extern);
    Path out = folder.resolve("out.txt");
    Process solver =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--with",
                rules.toString(),
                "-s",
                "-t",
                "600000", // Ends the solver even if the test is killed.
                "-p",
                threads,
                model.toString())
            .redirectOutput(out.toFile())
            .start();
    try (BufferedReader errors = solver.errorReader()) {
      assertThat(errors.lines().filter(line -> !line.startsWith("Picked up")).findFirst())
          .contains(IMPROVING);
      assertThat(out).isEmptyFile();

      solver.toHandle().destroy();

      assertThat(solver.waitFor()).isZero();
    } finally {
      solver.destroyForcibly();
    }
    assertThat(out)
        .content()
        .startsWith("holes = 20;\n----------\n%%%mzn-stat: solutions=1\n")
        .endsWith("%%%mzn-stat-end\n");
  }
}
