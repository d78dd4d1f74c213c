package dev.indexical.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Random programs give the same domains compiled as interpreted. The properties {@code
 * idx.programs} and {@code idx.seed} set how many there are, and the seed of the first.
 */
class DifferentialTest {
  private static final int MAX_REPORTS = 10;

  @Test
  void compiledRulesMatchTheInterpreter() {
    long first = Long.getLong("idx.seed", 0);
    long programs = Long.getLong("idx.programs", 250);
    Referee referee = new Referee();
    List<String> reports = new ArrayList<>();
    for (long seed = first; seed < first + programs && reports.size() < MAX_REPORTS; seed++) {
      referee.judge(seed).ifPresent(reports::add);
    }

    assertThat(String.join("\n\n", reports)).isEmpty();
    Statistics seen = referee.statistics;
    assertThat(referee.rejections).as("monotone programs that were refused").isEmpty();
    if (programs >= 100) {
      assertThat(seen.undecided).as(seen.toString()).isLessThan(seen.duels / 5);
      assertThat(seen.pruning).as(seen.toString()).isGreaterThan(seen.nodes / 20);
      assertThat(seen.failing).as(seen.toString()).isGreaterThan(seen.nodes / 100);
    }
  }
}
