package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Model;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.library.Linear;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarTest {
  private final Sandbox box;

  JarTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  static final String RUNTIME = Sandbox.homeOf(Model.class);
  static final String LIBRARY = Sandbox.homeOf(Linear.class);
  static final String SCHEDULING =
      """
      package com.acme;
      /// Tasks that start at a and b, and last p and q, do not overlap.
      constraint no_overlap(var a, int p, var b, int q) {
        a notin max(b) - p + 1..min(b) + q - 1;
        b notin max(a) - q + 1..min(a) + p - 1;
        means a + p <= b or b + q <= a;
      }
      """;
  static final String CLIENT =
      """
      import com.acme.Scheduling;
      import dev.indexical.*;
      public class Client {
        public static void main(String[] args) {
          Model model = new Model();
          IntVar a = model.intVar(0, 1);
          IntVar b = model.intVar(0, 9);
          IntVar apart = model.boolVar();
          model.post(Scheduling.noOverlap(a, 3, b, 2));
          model.post(Scheduling.noOverlap(a, 20, b, 20).reifiedBy(apart));
          System.out.println(model.propagate() + " " + b + " " + apart);
        }
      }
      """;

  private String compile(String source, String jar, String... options) {
    List<String> arguments = new ArrayList<>(List.of("compile", source, "-o"));
    arguments.add(box.path(jar));
    arguments.addAll(List.of(options));
    assertThat(box.idx(arguments.toArray(new String[0])).success()).isEmpty();
    return box.path(jar);
  }

  @Test
  void aClientNeedsOnlyTheJarAndTheRuntime() throws Exception {
    String jar = compile(box.write("scheduling.idx", SCHEDULING), "s.jar");
    String classes = box.javac(Sandbox.classPath(jar, RUNTIME), box.write("Client.java", CLIENT));
    assertThat(box.java("-cp", Sandbox.classPath(classes, jar, RUNTIME), "Client").success())
        .isEqualTo("true 3..9 0\n");
  }

  @Test
  void aModelBecomesAClassThatTakesItsParameters() throws Exception {
    String model =
        """
        param int[] weights; param int most = 3;
        var x[length(weights)] in 0..1;
        linear_le(weights, x, most);
        solve satisfy;
        """;
    String client =
        """
        import idx.BinPacking;
        public class Client {
          public static void main(String[] args) {
            int[] weights = {2, 2, 9};
            BinPacking usual = new BinPacking(weights);
            weights[0] = 100;
            BinPacking roomy = new BinPacking(new long[] {2, 2, 9}, 4);
            System.out.println(usual.search().solutions().count() + " "
                + roomy.search().solutions().count() + " " + roomy.x[2]);
          }
        }
        """;
    String path =
        Sandbox.classPath(compile(box.write("bin-packing.idx", model), "b.jar"), RUNTIME, LIBRARY);
    String classes = box.javac(path, box.write("Client.java", client));
    assertThat(box.java("-cp", Sandbox.classPath(classes, path), "Client").success())
        .isEqualTo("3 4 0\n");
  }

  @Test
  void theBytesDependOnTheSourcesAlone() throws IOException {
    for (String place : List.of("here", "over/there")) {
      box.write(place + "/lib/scheduling.idx", SCHEDULING);
      String model = "import \"../lib/scheduling.idx\"; var a, b in 0..3; no_overlap(a, 2, b, 2);";
      compile(box.write(place + "/src/m.idx", model), place + "/m.jar");
    }
    assertThat(box.read("here/m.jar")).isEqualTo(box.read("over/there/m.jar"));
  }

  @Test
  void aFailedCompileLeavesTheOldJar() throws IOException {
    String jar = compile(box.write("s.idx", SCHEDULING), "out/s.jar");
    byte[] before = box.read("out/s.jar");
    assertThat(box.idx("compile", box.write("s.idx", "var x in y;"), "-o", jar).failure(1))
        .startsWith("s.idx:1:10: error:");
    assertThat(box.read("out/s.jar")).isEqualTo(before);
    assertThat(box.folder().resolve("out").toFile().list()).containsExactly("s.jar");
  }

  @Test
  void jarsRunAndAreImportedWithoutTheirSources() throws IOException {
    compile(box.write("s.idx", SCHEDULING), "s.jar");
    String model = "import \"s.jar\"; param int p; var a in 0..1; var b in 0..9;";
    String jar = compile(box.write("m.idx", model + "no_overlap(a, p, b, 2);"), "m.jar");
    Files.delete(Path.of(box.path("s.idx")));
    assertThat(box.idx("run", box.path("m.idx"), "-Dp=3").success()).endsWith("b in 3..9\n");
    Files.delete(Path.of(box.path("s.jar")));
    Files.delete(Path.of(box.path("m.idx")));
    assertThat(box.idx("run", jar, "-Dp=4").success()).endsWith("b in 4..9\n");
  }

  @Test
  void aSourceMayBeImportedBesideAJarThatImportedItToo() throws IOException {
    box.write("util.idx", "constraint low(var x) { x in min..5; }");
    compile(box.write("a.idx", "import \"util.idx\"; constraint c(var x) { low(x); }"), "a.jar");
    box.write("util.idx", "constraint low(var x) { x in min..2; }");
    String model = "import \"a.jar\"; import \"util.idx\"; var x, y in 1..9; c(x); low(y);";
    assertThat(box.run(model).success()).isEqualTo("x in 1..5\ny in 1..2\n");
  }

  @Test
  void aTruncatedJarIsNamed() throws IOException {
    compile(box.write("s.idx", SCHEDULING), "s.jar");
    byte[] whole = box.read("s.jar");
    String cut = box.write("cut.jar", Arrays.copyOf(whole, whole.length / 2));
    assertThat(box.idx("run", cut).failure(1))
        .startsWith("cut.jar: error: the jar is damaged")
        .hasLineCount(1);
    assertThat(box.run("import \"cut.jar\";").failure(1)).contains("model.idx:1:8", "damaged");
  }

  @Test
  void aStandaloneJarTakesTheFlagsOfRun() throws Exception {
    String jar = compile(Sandbox.QUEENS, "q.jar", "--standalone");
    assertThat(Archives.read(Path.of(jar)).keySet())
        .noneMatch(name -> name.matches(".*(antlr|objectweb|picocli|/compiler/).*"));
    String data = box.write("d.json", "{\"n\": 6}");
    String expected = box.idx("run", Sandbox.QUEENS, "--data", data, "-a").success();
    assertThat(box.java("-jar", jar, "--data", data, "-a").success()).isEqualTo(expected);
    assertThat(box.idx("run", jar, "--data", data, "-a").success()).isEqualTo(expected);
    assertThat(box.java("-jar", jar, "-D", "m=6").failure(2)).contains("no parameter m");
  }

  @Test
  void sourcesKeepUsersNamesAndCommentsAsText() throws Exception {
    String hostile =
        """
        /// Ends */ here? \\u000a class Evil {} <b> & {@code x}
        /// / @deprecated \\user
        constraint class(var new, int java, int[] dev, var Arguments) { new in dev[0]..java; }
        constraint wait(int long) { require long > 0, "x"; }
        constraint a_b(var größe) { größe in 0..1; }
        constraint aB(var x) { x in 2..3; }
        param int this = 1;
        var built, model in 0..this;
        """;
    String jar = compile(box.write("model.idx", hostile), "m.jar", "--sources", box.path("src"));
    String source = box.path("src/idx/Model.java");
    assertThat(Files.readString(Path.of(source))).contains("Ends &#42;&#47; here?", "größe");
    String classes =
        box.javac(Sandbox.classPath(jar, RUNTIME), "-Xdoclint:all,-missing", "-Werror", source);
    assertThat(Archives.read(Path.of(classes)).keySet()).containsExactly("idx/Model.class");
    assertThat(publicMembers(classes)).isEqualTo(publicMembers(jar));
  }

  private static List<String> publicMembers(String location) throws Exception {
    URL[] urls = {Path.of(location).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls)) {
      Class<?> api = loader.loadClass("idx.Model");
      return Stream.<Object[]>of(api.getMethods(), api.getConstructors(), api.getFields())
          .flatMap(Arrays::stream)
          .map(Object::toString)
          .sorted()
          .toList();
    }
  }

  @Test
  void sourcesGoBesideTheJarByDefault() throws IOException {
    String source = box.write("scheduling.idx", SCHEDULING);
    box.idx("compile", "--sources", source, "-o", box.path("s.jar")).success();
    byte[] java = Archives.unzip(box.read("s-sources.jar")).get("com/acme/Scheduling.java");
    assertThat(new String(java, UTF_8))
        .contains("Tasks that start at a and b", "noOverlap(IntVar a, long p, IntVar b, long q)");
  }
}
