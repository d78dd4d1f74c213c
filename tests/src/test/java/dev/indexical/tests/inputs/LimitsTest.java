package dev.indexical.tests.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.indexical.cli.Main;
import dev.indexical.compiler.Compilation;
import dev.indexical.compiler.IdxCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits that the manual states are met before a heap of 256 MB or a small stack gives out. */
class LimitsTest {
  @TempDir Path folder;

  private static Arguments past(String file, Supplier<String> text, String message) {
    return argumentSet(file + ": " + message, file, text, message);
  }

  static Stream<Arguments> excesses() {
    return Stream.of(
        past("m.idx", () -> "//" + "é".repeat(17 << 20), "exceeds the limit of 16 MB"),
        past("m.idx", () -> "let a = [" + "1,".repeat(600_000) + "];", "more than 1000000 names"),
        past("m.idx", () -> "var " + "a".repeat(10_001) + ";", "longer than 10000 characters"),
        past("m.idx", () -> "let a = " + "(".repeat(100_000), "nested more than 200 deep"),
        past("m.idx", () -> "var x; " + "x -> ".repeat(50_000) + "x;", "nested more than 400"),
        past("m.idx", () -> "let a = " + "1+".repeat(100_001) + "1;", "more than 100000 operators"),
        past("m.idx", LimitsTest::doublingLets, "expand to more than 100000 operations"),
        past("m.idx", () -> "var x[10000][10000];", "at most 50000000 elements"),
        past("m.idx", () -> "var x in (0..1000000000)*2;", "more than 16777216 separate ranges"),
        past("m.idx", () -> "constraint c(var x) { c(x); } c(1);", "more than 1000 deep"),
        past("m.idx", () -> "let a = [i for i in 1..49000000];", "IDX_JAVA_OPTS=-Xmx"),
        past("d.json", () -> "{\"n\": " + "[".repeat(100_000), "nested more than 100 deep"),
        past("d.json", () -> "{\"n\": \"" + "a".repeat(1 << 20) + "\"}", "longer than 10000"),
        past("d.json", () -> "{" + "\n".repeat(60 << 20) + "?", ":62914561:1: error"),
        past("m.fzn", () -> "array [1..500000000] of var int: a;", "100000000 elements"),
        past("m.fzn", () -> "solve :: " + "seq_search([".repeat(5000), "limit of 200 levels"));
  }

  private static String doublingLets() {
    StringBuilder text = new StringBuilder("var a0;");
    for (int i = 0; i < 60; i++) {
      text.append("let a%d = a%d*a%d;".formatted(i + 1, i, i));
    }
    return text + "a60 == 1;";
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void anExcessIsNamed(String file, Supplier<String> text, String message)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("m.idx"), "param int n;");
    Files.writeString(folder.resolve(file), text.get());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx256m", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(
        file.endsWith(".json") ? List.of("run", "m.idx", "--data", file) : List.of("run", file));
    Path log = folder.resolve("log");

    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Files.readString(log)).contains(message).doesNotContain("\tat ");
  }

  @Test
  void deepSourceCompilesOnAThreadWithTheUsualStack() throws Exception {
    String loops = "forall i in s { x notin {i}; ".repeat(190) + "}".repeat(190);
    FutureTask<Compilation> task =
        new FutureTask<>(
            () -> new IdxCompiler().compile("constraint c(var x, set s) {" + loops + "}"));

    new Thread(null, task, "caller", 1 << 20).start();

    assertThat(task.get().constraintNames()).containsExactly("c");
  }
}
