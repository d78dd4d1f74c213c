package dev.indexical.cli.internal.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ManualTest {
  private static final Path DOCS = Path.of("../../docs");

  @TempDir Path folder;

  /** Three dots at the end of a line of the manual stand for the rest of that line. */
  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "repl.md"})
  void theTranscriptIsWhatHappens(String page) throws IOException {
    String shown = Transcripts.shownIn(Files.readString(DOCS.resolve(page)));
    List<String> expected = shown.lines().toList();
    List<String> played = new ArrayList<>(Transcripts.play(shown, folder).lines().toList());
    // On a busy machine :verify adds a note that it has left some cases out.
    played.removeIf(line -> line.startsWith("  note: ") && line.contains("too slow"));
    for (int i = 0; i < Math.min(expected.size(), played.size()); i++) {
      String line = expected.get(i);
      if (line.endsWith(" ...") && played.get(i).startsWith(line.substring(0, line.length() - 4))) {
        played.set(i, line);
      }
    }
    assertThat(expected).hasSizeGreaterThan(20);
    assertThat(String.join("\n", played)).isEqualTo(String.join("\n", expected));
  }

  @Test
  void everyCommandIsInTheManualAndTheHelp() throws IOException {
    String[] words = Arrays.stream(Command.values()).map(Command::word).toArray(String[]::new);
    assertThat(Files.readString(DOCS.resolve("repl.md"))).contains(words);
    assertThat(Scripts.run(":help").text()).contains(words);
  }
}
