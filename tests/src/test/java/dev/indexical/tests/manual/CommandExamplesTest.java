package dev.indexical.tests.manual;

import static dev.indexical.tests.manual.Manual.idx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.manual.Manual.Block;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands that the manual shows do what it shows. */
class CommandExamplesTest {
  private static final String PROMPT = "$ idx ";

  /** The pages that the REPL's ManualTest plays, with the commands that use what they save. */
  private static final List<String> SESSIONS = List.of("docs/tutorial.md", "docs/repl.md");

  @TempDir Path folder;

  static Stream<Block> shownWithOutput() {
    return Manual.blocks()
        .filter(block -> block.text().startsWith(PROMPT) && !SESSIONS.contains(block.page()));
  }

  static Stream<String> suggestedByTheReadme() {
    return Pattern.compile("\\./idx (\\w+ examples/[^`#\n]*)")
        .matcher(Manual.read("README.md"))
        .results()
        .map(found -> found.group(1).strip());
  }

  /** Runs a command as from the root of the checkout, but writes nothing there. */
  private String run(String command) {
    List<String> words = new ArrayList<>();
    for (String word : command.split(" +", -1)) {
      Path place =
          word.startsWith("examples/") ? Manual.ROOT : word.endsWith(".jar") ? folder : null;
      words.add(place == null ? word : place.resolve(word).toString());
    }
    return idx(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("shownWithOutput")
  void printsWhatIsShown(Block block) {
    String[] commandAndOutput = block.text().substring(PROMPT.length()).split("\n", 2);
    assertThat(run(commandAndOutput[0])).isEqualTo(commandAndOutput[1]);
  }

  @ParameterizedTest
  @MethodSource("suggestedByTheReadme")
  void succeeds(String command) {
    String out = run(command.startsWith("verify") ? command + " --effort 0.1" : command);
    if (command.startsWith("compile")) {
      assertThat(folder).isDirectoryContaining("glob:**.jar");
    } else {
      assertThat(out).isNotEmpty();
    }
  }

  @Test
  void noSessionIsOnAPageThatNobodyPlays() {
    assertThat(Manual.blocks().filter(block -> block.text().contains("idx> ")).map(Block::page))
        .hasSameElementsAs(SESSIONS);
  }
}
