package dev.indexical.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The README and the pages under docs. Their REPL sessions are played in the module of the REPL.
 */
public final class Manual {
  static final Path ROOT = Path.of("..");

  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern IDX =
      Pattern.compile("(?://.*\n|\n)*(?:constraint|extern|import|package|param|solve|var) ");
  private static final Pattern REPORT = Pattern.compile("(?:// )?\\w+: (?:no )?counterexample");

  /** A fenced block; the tag is the language named after the fence, or empty. */
  public record Block(String page, long line, String tag, String text) {
    public boolean isIdx() {
      return tag.equals("idx") || (tag.isEmpty() && IDX.matcher(text).lookingAt() && !isReport());
    }

    boolean isReport() {
      return REPORT.matcher(text).lookingAt();
    }

    @Override
    public String toString() {
      return page + ":" + line;
    }
  }

  private Manual() {}

  /** The paths of the pages from the root. */
  static List<String> pages() {
    return Stream.concat(Stream.of("README.md"), filesIn("docs", ".md").stream()).toList();
  }

  static List<String> filesIn(String folder, String suffix) {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files
          .map(file -> folder + "/" + file.getFileName())
          .filter(name -> name.endsWith(suffix))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(String file) {
    try {
      return Files.readString(ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a page without its fenced blocks. */
  static String proseOf(String page) {
    return FENCED.matcher(read(page)).replaceAll("");
  }

  static Stream<Block> blocks() {
    return pages().stream().flatMap(Manual::blocksOf);
  }

  public static Stream<Block> blocksOf(String page) {
    String text = read(page);
    return FENCED
        .matcher(text)
        .results()
        .map(
            found -> {
              long line = text.substring(0, found.start()).lines().count() + 1;
              return new Block(page, line, found.group(1), found.group(2));
            });
  }

  /** The output of a command that must succeed without a word on standard error. */
  static String idx(String... arguments) {
    Run run = Run.idx(arguments);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).as(run.out()).isZero();
    return run.out();
  }
}
