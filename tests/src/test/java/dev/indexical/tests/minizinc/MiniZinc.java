package dev.indexical.tests.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The {@code minizinc} command, with Idx installed in a folder. */
record MiniZinc(Path folder) {
  private static final boolean PRESENT = isPresent();

  static MiniZinc install(Path folder, String... options) {
    List<String> words = new ArrayList<>(List.of("minizinc", "--install", folder.toString()));
    words.addAll(List.of(options));
    Run run = Run.idx(words.toArray(String[]::new));
    assertThat(run.status()).as(run.toString()).isZero();
    return new MiniZinc(folder);
  }

  /** Skips the test if MiniZinc is not installed. */
  Run solve(Path model, String... options) throws IOException, InterruptedException {
    assumeTrue(PRESENT, "MiniZinc is not installed");
    List<String> words = new ArrayList<>(List.of("minizinc", "--solver", folder + "/idx.msc"));
    words.add(model.toString());
    words.addAll(List.of(options));
    Path errors = Files.createTempFile(folder, "errors", ".txt");
    Process process = new ProcessBuilder(words).redirectError(errors.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(errors));
  }

  /** The different solutions of a run that must have exhausted its search. */
  static Set<String> solutions(Run run) {
    assertThat(run.answer())
        .as(run.toString())
        .containsAnyOf("==========", "=====UNSATISFIABLE=====");
    List<String> parts = List.of(String.join(" ", run.answer()).split("----------", -1));
    return parts.stream().limit(parts.size() - 1L).map(String::strip).collect(Collectors.toSet());
  }

  private static boolean isPresent() {
    try {
      return new ProcessBuilder("minizinc", "--version").start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }
}
