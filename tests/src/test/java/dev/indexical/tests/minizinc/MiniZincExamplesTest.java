package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.manual.Manual;
import dev.indexical.tests.manual.Manual.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model on the manual's page about MiniZinc. */
class MiniZincExamplesTest {
  @TempDir Path folder;

  private Path write(String name, Predicate<Block> wanted) throws IOException {
    Block block = Manual.blocksOf("docs/minizinc.md").filter(wanted).findFirst().orElseThrow();
    return Files.writeString(folder.resolve(name), block.text());
  }

  @Test
  void callsTheConstraintShownBeforeIt() throws Exception {
    Path constraint = write("apart.idx", Block::isIdx);
    Path model = write("model.mzn", block -> block.tag().equals("minizinc"));

    MiniZinc minizinc = MiniZinc.install(folder, "--with", constraint.toString());

    assertThat(MiniZinc.solutions(minizinc.solve(model, "-a")))
        .contains("a = 1; b = 9;", "a = 9; b = 4;")
        .doesNotContain("a = 9; b = 1;", "a = 1; b = 4;");
  }
}
