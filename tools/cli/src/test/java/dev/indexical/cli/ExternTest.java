package dev.indexical.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternTest {
  private final Sandbox box;

  ExternTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  private static final String MATHS =
      """
      package com.acme;
      public class Maths {
        public static int total(int[] a) { return java.util.Arrays.stream(a).sum(); }
        public static long twice(long n) { return 2 * n; }
        public static int twice(int n) { return -1; }
        public static double half(double n) { return n / 2; }
        public long own(long n) { return n; }
        public static class Inner { public static int one() { return 1; } }
      }
      """;
  private static final String AT_MOST =
      """
      package com.acme;
      import dev.indexical.*;
      public class AtMost extends Propagator {
        private final IntVar x;
        private final int most;
        public AtMost(IntVar x, int most) { super(Priority.UNARY_HIGH); this.x = x; this.most = most; }
        protected IntVar[] variables() { return new IntVar[] {x}; }
        protected void subscribe() {}
        protected Outcome propagate() {
          return x.removeAbove(most) ? Outcome.SUBSUMED : Outcome.FAILED;
        }
      }
      """;
  private static final String MODEL =
      """
      extern int total(int[] a) = "com.acme.Maths.total";
      extern int twice(int n) rising = "com.acme.Maths.twice";
      extern int one() = "com.acme.Maths$Inner.one";
      extern constraint cap(var x, int most) = "com.acme.AtMost";
      var x in one()..100;
      cap(x, twice(total([1, 2, 3])));
      """;

  private String classes = "";

  @BeforeEach
  void compileJava() throws IOException {
    classes =
        box.javac(
            JarTest.RUNTIME,
            box.write("src/com/acme/Maths.java", MATHS),
            box.write("src/com/acme/AtMost.java", AT_MOST));
  }

  @Test
  void externsRunFromTheClassPath() throws IOException {
    assertThat(box.run(MODEL, "--classpath", classes).success()).isEqualTo("x in 1..12\n");
    assertThat(box.run(MODEL).failure(1)).contains("cannot find the Java class com.acme.Maths");
  }

  @Test
  void sourcesAndClassesGiveTheSameJar() throws IOException {
    String model = box.write("m.idx", MODEL);
    box.idx("compile", model, "-o", box.path("a.jar"), "--classpath", classes).success();
    box.idx("compile", model, "-o", box.path("b.jar"), "--sourcepath", box.path("src")).success();
    assertThat(box.read("a.jar")).isEqualTo(box.read("b.jar"));
    assertThat(box.idx("run", box.path("a.jar")).failure(1)).contains("com.acme.", "--classpath");
  }

  @Test
  void aStandaloneJarCarriesItsExternsThroughAnUpgrade() throws Exception {
    String jar = box.path("m.jar");
    box.idx("compile", box.write("m.idx", MODEL), "-o", jar, "--standalone", "-cp", classes)
        .success();
    box.idx("compile", jar).success();
    assertThat(box.java("-jar", jar).success()).isEqualTo("x in 1..12\n");
    assertThat(box.idx("run", jar).success()).isEqualTo("x in 1..12\n");
  }

  @Test
  void sourceAloneWillNotDoForWhatIsToRun() throws IOException {
    String model = box.write("m.idx", MODEL);
    String source = box.path("src");
    String jar = box.path("m.jar");
    assertThat(
            box.idx("compile", model, "-o", jar, "--standalone", "--sourcepath", source).failure(2))
        .contains("--classpath");
    assertThat(Path.of(jar)).doesNotExist();
    for (String command : List.of("run", "verify", "repl", "minizinc")) {
      assertThat(box.idx(command, model, "--sourcepath", source).failure(2))
          .contains("unknown option '--sourcepath'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int f(int n) = "com.acme.Maths.half" | static double half(double) | Maths.java:6:24
          int f(int n) = "com.acme.Maths.own" | 'public long own(long)' | Maths.java:7:15
          int f(int n) = "com.acme.Maths.twise" | did you mean 'twice'? | Maths.java:2:14
          constraint c(var x) = "com.acme.AtMost" | AtMost(IntVar, int) | AtMost.java:6:10
          constraint c(var x) = "com.acme.Maths" | does not extend | Maths.java:2:14
          """)
  void aMismatchNamesBothPlaces(String extern, String message, String javaPlace)
      throws IOException {
    String file = box.write("m.idx", "extern " + extern + ";");
    assertThat(box.idx("check", file, "--sourcepath", box.path("src")).failure(1))
        .startsWith("m.idx:1:")
        .contains(message, javaPlace + ": note:");
    assertThat(box.idx("check", file, "--classpath", classes).failure(1))
        .startsWith("m.idx:1:")
        .contains(message, "classes");
  }
}
