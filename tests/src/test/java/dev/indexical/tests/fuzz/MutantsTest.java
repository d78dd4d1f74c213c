package dev.indexical.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.runner.internal.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Mutants of the project's files get an answer or a diagnostic. The properties {@code idx.mutants}
 * and {@code idx.seed} set how many each reader is given, and which.
 */
class MutantsTest {
  private static final int MUTANTS = Integer.getInteger("idx.mutants", 1000);
  private static final int SHOWN_FRAMES = 6;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void getAnAnswerOrADiagnostic(Target target) throws IOException {
    Mutator mutator = new Mutator(Seeds.of(target));
    Random random = new Random(Long.getLong("idx.seed", 0));
    Map<String, String> shortestByTrace = new TreeMap<>();
    int accepted = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutator.mutant(random);
      try {
        accepted += target.accepts(mutant.getBytes(UTF_8), folder) ? 1 : 0;
      } catch (RuntimeException | Error fault) {
        shortestByTrace.merge(
            trace(fault), fault + "\n" + mutant, (a, b) -> a.length() <= b.length() ? a : b);
      }
    }
    List<String> reports = new ArrayList<>();
    shortestByTrace.forEach((trace, report) -> reports.add(report + "\n" + trace));

    assertThat(String.join("\n\n", reports)).isEmpty();
    assertThat(accepted).as("mutants that get past the reader").isGreaterThan(MUTANTS / 10);
  }

  @Test
  void anExceptionThatIsNoDiagnosticIsAFault() {
    Supplier<Job> broken = () -> List.<Job>of().iterator().next();

    assertThatThrownBy(() -> Trial.run(broken, false))
        .hasCauseInstanceOf(NoSuchElementException.class);
  }

  private static String trace(Throwable fault) {
    Throwable cause = fault.getCause() == null ? fault : fault.getCause();
    return Arrays.stream(cause.getStackTrace()).limit(SHOWN_FRAMES).toList().toString();
  }
}
