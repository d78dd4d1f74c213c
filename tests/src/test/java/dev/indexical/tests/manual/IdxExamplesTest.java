package dev.indexical.tests.manual;

import static dev.indexical.tests.manual.Manual.idx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import dev.indexical.tests.manual.Manual.Block;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Idx source in the manual compiles and runs, and its constraints are right. */
class IdxExamplesTest {
  private static final String WRONG_ON_PURPOSE = "docs/verify.md";
  private static final String JAVA_OF_EXTERNS = "src/test/resources/manual";
  private static final String BEFORE_A_LONE_SOLVE = "var start[3], end in 0..9;\n";

  @TempDir Path folder;

  static Stream<Block> sources() {
    return Manual.blocks().filter(block -> block.isIdx() && !block.page().equals(WRONG_ON_PURPOSE));
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @MethodSource("sources")
  void works(Block block) throws IOException {
    String text = block.text();
    String file =
        write("example.idx", (text.startsWith("solve") ? BEFORE_A_LONE_SOLVE : "") + text);
    if (text.contains("extern ")) {
      assertThat(idx("check", file, "--sourcepath", JAVA_OF_EXTERNS)).isEmpty();
      return;
    }
    assertThat(Run.idx("run", file, "--check"))
        .matches(run -> run.status() == 0 && !run.out().contains("UNSATISFIABLE"));
    if (text.contains("constraint ")) {
      assertThat(idx("verify", file, "--effort", "0.05")).contains("no counterexample");
    }
  }

  @Test
  void verifyReportsWhatItsPageShows() throws IOException {
    List<Block> blocks = Manual.blocksOf(WRONG_ON_PURPOSE).toList();
    List<String> sources = blocks.stream().filter(Block::isIdx).map(Block::text).toList();
    List<String> reports = blocks.stream().filter(Block::isReport).map(Block::text).toList();
    assertThat(sources).hasSize(1);

    String wrong = Run.idx("verify", write("le.idx", sources.get(0))).out();
    String mended = idx("verify", write("le.idx", sources.get(0).replace(" - 1", "")));

    assertThat(Stream.of(wrong, mended).map(this::steadyPart))
        .containsExactlyElementsOf(reports.stream().map(this::steadyPart).toList());
  }

  /** A busy machine tries fewer cases, and says so. */
  private String steadyPart(String report) {
    return report
        .replace(folder + File.separator, "")
        .replaceAll("(?m)^  note: .*too slow.*\n", "")
        .replaceAll("\\d+ (small cases|at random|steps|wide)", "N $1");
  }
}
