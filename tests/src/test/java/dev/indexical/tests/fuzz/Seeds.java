package dev.indexical.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's own files, as the inputs that fuzzing starts from. */
final class Seeds {
  static final Path FOLDER = Path.of("src/test/resources/fuzz");
  static final int MAX_LENGTH = 2000;

  private static final List<String> ROOTS =
      List.of(
          "src/test/resources",
          "../examples",
          "../lang/src/test/resources",
          "../compiler/src/test/resources",
          "../stdlib/src/main/idx");

  private Seeds() {}

  static List<String> of(Target target) throws IOException {
    List<String> seeds = new ArrayList<>();
    for (String root : ROOTS) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.sorted().toList()) {
          if (file.toString().endsWith(target.extension())) {
            seeds.addAll(pieces(Files.readString(file)));
          }
        }
      }
    }
    seeds.addAll(oneLiners(target));
    seeds.removeIf(seed -> seed.length() > MAX_LENGTH || seed.isBlank());
    return seeds;
  }

  private static List<String> oneLiners(Target target) throws IOException {
    return switch (target) {
      case IDX ->
          Files.readAllLines(FOLDER.resolveSibling("edge-cases.txt")).stream()
              .map(line -> line.split(" ==> ", 2)[0])
              .toList();
      case FZN -> {
        String frame = Files.readString(FOLDER.resolve("declarations.fzn"));
        yield Files.readAllLines(FOLDER.resolve("flatzinc.txt")).stream()
            .map(line -> frame.replace("solve satisfy;", line))
            .toList();
      }
      case JSON -> Files.readAllLines(FOLDER.resolve("data.txt"));
    };
  }

  /** A long file gives its paragraphs, which in the library are its constraints. */
  private static List<String> pieces(String text) {
    return text.length() <= MAX_LENGTH ? List.of(text) : List.of(text.split("\n\n(?=\\S)"));
  }
}
