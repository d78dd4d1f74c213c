package dev.indexical.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file of the folder language-cases, whose first line says what it must give. */
public record LanguageCase(Path file, String text) {
  private static final Path FOLDER = Path.of("src/test/resources/language-cases");

  public static List<LanguageCase> all() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<LanguageCase> cases = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        cases.add(new LanguageCase(file, Files.readString(file)));
      }
      return cases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such as {@code solutions=3} or {@code error line=4}. */
  public String expected() {
    return text.lines().findFirst().orElseThrow().split("expect:", 2)[1].strip();
  }

  /** The first word of what is expected. */
  public String kind() {
    return expected().split("\\W", 2)[0];
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
