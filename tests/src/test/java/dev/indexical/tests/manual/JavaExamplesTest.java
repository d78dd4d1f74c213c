package dev.indexical.tests.manual;

import static dev.indexical.tests.manual.Manual.idx;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.indexical.tests.manual.Manual.Block;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java in the manual compiles and runs, and gives the domains that its comments state. */
class JavaExamplesTest {
  /** A block is the body of a method. The members are what the manual leaves to its reader. */
  private static final String FRAME =
      """
      import com.acme.Tasks;
      import dev.indexical.*;
      import dev.indexical.compiler.*;
      import dev.indexical.library.*;
      import dev.indexical.search.*;
      import idx.*;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;

      public class Example {
        static Model model = new Model();
        static IntVar[] start = model.intVars(3, 0, 9);
        static IntVar end = model.intVar(0, 9);

        static Search buildSearch(Model model) {
          model.post(AllDifferent.allDifferent(model.intVars(4, 0, 3)));
          return Search.of(model);
        }

        public static void run() throws Exception {
          BLOCK
        }
      }
      """;

  private static final Pattern COMMENT = Pattern.compile("// .*");
  private static final Pattern CLAIM = Pattern.compile("(\\w+) is (?:in )?(\\d+(?:\\.\\.\\d+)?)");

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Path jar() {
    return shared.resolve("examples.jar");
  }

  @BeforeAll
  static void compileTheIdxThatTheyCall() throws IOException {
    Block tasks = Manual.blocksOf("docs/java.md").filter(Block::isIdx).findFirst().orElseThrow();
    Path source = Files.writeString(shared.resolve("tasks.idx"), tasks.text());
    Path queens = Manual.ROOT.resolve("examples/queens.idx");
    idx("compile", source.toString(), queens.toString(), "-o", jar().toString());
  }

  static Stream<Block> blocks() {
    return Manual.blocks().filter(block -> block.tag().equals("java"));
  }

  /** Turns a comment such as {@code // b is in 3..9, and c is 0} into assertions. */
  private static String assertions(MatchResult comment) {
    String form = "org.assertj.core.api.Assertions.assertThat((Object) %s).hasToString(\"%s\");";
    return CLAIM
        .matcher(comment.group())
        .results()
        .map(claim -> form.formatted(claim.group(1), claim.group(2)))
        .collect(Collectors.joining());
  }

  private void compile(String text) throws IOException {
    Path source = Files.writeString(folder.resolve("Example.java"), text);
    String classPath = jar() + File.pathSeparator + System.getProperty("java.class.path");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, log, log, "-proc:none", "-cp", classPath, source.toString());
    assertThat(status).as(log.toString(UTF_8)).isZero();
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void runs(Block block) throws IOException {
    String body = COMMENT.matcher(block.text()).replaceAll(JavaExamplesTest::assertions);
    compile(FRAME.replace("BLOCK", body));

    URL[] places = {folder.toUri().toURL(), jar().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(places, getClass().getClassLoader())) {
      assertThatCode(() -> loader.loadClass("Example").getMethod("run").invoke(null))
          .doesNotThrowAnyException();
    }
  }

  /** The plugin's own tests build that project. */
  @Test
  void thePluginIsConfiguredAsInTheRosterExample() {
    String version = idx("--version").substring("idx ".length()).strip();
    String pom = Manual.read("examples/roster/pom.xml").replace("${idx.version}", version);
    assertThat(Manual.blocks().filter(block -> block.tag().equals("xml")))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(pom).containsIgnoringWhitespaces(block.text()));
  }
}
