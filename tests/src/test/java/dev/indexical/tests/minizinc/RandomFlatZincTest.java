package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded models of every builtin, in every form, agree with brute force. */
class RandomFlatZincTest {
  private static final int MODELS = Integer.getInteger("idx.models", 1000);

  @TempDir Path folder;

  @Test
  void printsEachSolutionOnce() throws IOException {
    for (int seed = 0; seed < MODELS; seed++) {
      RandomFlatZinc model = new RandomFlatZinc(seed);
      String text = model.text() + "solve " + model.search() + " satisfy;\n";
      Set<String> expected =
          model.solutions().stream().map(RandomFlatZinc::show).collect(Collectors.toSet());

      Run run = solve(text, seed, "-a");

      assertThat(run.err()).as(text).isEmpty();
      assertThat(MiniZinc.solutions(run)).as(text).isEqualTo(expected);
      assertThat(Collections.frequency(run.answer(), "----------"))
          .as(text)
          .isEqualTo(expected.size());
    }
  }

  @Test
  void findsTheOptimum() throws IOException {
    for (int seed = MODELS; seed < MODELS + MODELS / 4; seed++) {
      RandomFlatZinc model = new RandomFlatZinc(seed);
      int sign = seed % 2 == 0 ? 1 : -1;
      String goal = sign > 0 ? " maximize v0;\n" : " minimize v0;\n";
      String text = model.text() + "solve " + model.search() + goal;
      List<long[]> all = model.solutions();
      long best = all.stream().mapToLong(values -> sign * values[0]).max().orElse(0);
      List<String> optimal =
          all.stream().filter(v -> sign * v[0] == best).map(RandomFlatZinc::show).toList();

      Set<String> found = MiniZinc.solutions(solve(text, seed, "--check"));

      assertThat(found).as(text).hasSize(Math.min(1, all.size())).isSubsetOf(optimal);
    }
  }

  private Run solve(String text, int seed, String flag) throws IOException {
    Path file = Files.writeString(folder.resolve("random.fzn"), text);
    return Run.idx("run", file.toString(), flag, "-p", seed % 7 == 0 ? "2" : "1");
  }
}
