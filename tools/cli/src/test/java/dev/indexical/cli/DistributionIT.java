package dev.indexical.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout under a path with spaces, and run through a link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String VERSION = System.getProperty("idx.version");

  @TempDir static Path folder;

  private final Sandbox box = new Sandbox(folder);
  private final Path home = folder.resolve("my tools/idx");

  @BeforeAll
  static void unpack() throws Exception {
    Sandbox box = new Sandbox(folder);
    String archive = Path.of("target/idx-" + VERSION + ".tar.gz").toAbsolutePath().toString();
    Files.createDirectories(folder.resolve("my tools"));
    box.finish(box.start(new ProcessBuilder("tar", "xzf", archive, "-C", "my tools"))).success();
    Files.createDirectories(folder.resolve("links"));
    Files.createSymbolicLink(folder.resolve("links/idx"), Path.of("../my tools/idx/bin/idx"));
  }

  private ProcessBuilder idx(String... arguments) {
    List<String> command = new ArrayList<>(List.of(box.path("links/idx")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private String queens() {
    return home.resolve("examples/queens.idx").toString();
  }

  @Test
  void solvesWithItsClassArchive() throws Exception {
    ProcessBuilder command = idx("run", queens());
    command.environment().put("IDX_JAVA_OPTS", "-Xshare:on");
    assertThat(box.finish(box.start(command)).success())
        .isEqualTo("q = [0, 4, 7, 5, 2, 6, 1, 3];\n----------\n");
    assertThat(home.resolve("lib")).isDirectoryContaining("glob:**.jsa");
    assertThat(home.resolve("bin/idx.bat")).content().contains("\r\n");
  }

  @Test
  void aSignalPrintsTheBestSoFar() throws Exception {
    Process process = box.start(idx("run", box.write("m.idx", RunTest.ENDLESS_PROOF), "-a", "-s"));
    while (process.isAlive() && box.read("stdout").length == 0) {
      Thread.sleep(50);
    }
    process.destroy();
    assertThat(box.finish(process).success())
        .startsWith("worst = 13;\n----------\n%%%mzn-stat: solutions=1\n");
  }

  @Test
  void runningOutOfMemoryGivesTheRemedy() throws Exception {
    ProcessBuilder command = idx("run", box.write("big.idx", "var x[40000000] in 0..1;"));
    command.environment().put("IDX_JAVA_OPTS", "-Xmx64m");
    assertThat(box.finish(box.start(command)).failure(1))
        .contains("out of memory", "IDX_JAVA_OPTS=-Xmx")
        .hasLineCount(1);
  }

  @Test
  void aClosedPipeEndsTheSearch() throws Exception {
    String pipeline = "\"$0\" run \"$1\" -a -D n=30 | head -n 1";
    ProcessBuilder command = new ProcessBuilder("sh", "-c", pipeline, "links/idx", queens());
    assertThat(box.finish(box.start(command)).failure(0))
        .startsWith("idx: error: cannot write the output")
        .hasLineCount(1);
  }

  @Test
  void theJarsWorkOnTheModulePath() throws IOException, InterruptedException {
    String descriptor =
        "module client { requires dev.indexical.compiler; requires dev.indexical.library; }";
    String client =
        """
        package client;
        public class Client {
          public static void main(String[] args) {
            var built = new dev.indexical.compiler.IdxCompiler()
                .compile("var x[3] in 0..2; lex_less([x[0]], [x[1]]); x[1] + x[2] <= 2;")
                .instantiate(java.util.Map.of());
            built.model().post(
                dev.indexical.library.Linear.linearEq(new int[] {1, 1, 1}, built.variables("x"), 2));
            System.out.println(built.search().run().solutions());
          }
        }
        """;
    List<String> jars = new ArrayList<>();
    for (String name : home.resolve("lib").toFile().list()) {
      if (name.matches("(idx-(runtime|stdlib|lang|compiler)|asm|antlr|javaparser).*\\.jar")) {
        jars.add(home.resolve("lib").resolve(name).toString());
      }
    }
    String modules = Sandbox.classPath(jars.toArray(new String[0]));
    String classes =
        box.javac(
            "none",
            "-p",
            modules,
            box.write("module-info.java", descriptor),
            box.write("client/Client.java", client));
    String path = Sandbox.classPath(modules, classes);
    assertThat(box.java("-p", path, "-m", "client/client.Client").success()).isEqualTo("2\n");
  }
}
