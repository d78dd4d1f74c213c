package dev.indexical.tests.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that cannot do what was meant says so. */
class NotesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', -s, 0, declares no variable",
    "var x in 1..2, -a, 0, add 'solve satisfy;'",
    "var x in 1..2, --all, 2, did you mean '--all-solutions'?"
  })
  void onStandardError(String model, String option, int status, String note) throws IOException {
    Run run = Run.idx("run", Files.writeString(folder.resolve("m.idx"), model).toString(), option);

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(note).hasLineCount(1);
  }
}
