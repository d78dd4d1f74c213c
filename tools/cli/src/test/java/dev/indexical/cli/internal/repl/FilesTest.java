package dev.indexical.cli.internal.repl;

import static dev.indexical.cli.internal.repl.Scripts.GREATER;
import static dev.indexical.cli.internal.repl.Scripts.after;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Saves a session, and returns the file's text once it has run to the session's domains. */
  private String saved(String session) throws IOException {
    Path file = write("out/my session.idx", "an earlier text");
    String domains = after(session + "\n:save " + file, ":vars").replaceAll("(?m)  .*$", "");
    assertThat(Scripts.idx("run", file.toString()).lines()).containsAll(domains.lines().toList());
    return Files.readString(file);
  }

  @Test
  void savesTheLastMeaningUnderEachName() throws IOException {
    String session =
        """
        constraint above(var x, int k) { fail; }
        constraint above(var x, int k) { x in k..max; }
        constraint twice(var x, int k) { above(x, 2*k); }
        var x, y in 0..20 // two of them
        let n = 2
        twice(x, n); min(x)
        less(x, 9)
        y == 3
        :undo
        constraint above(var x, int k) { x in k+1..max; }
        constraint less(var x, var y) { x > y }
        let n = n + sum(n for n in 1..2)
        above(y, n); twice(y, 1)
        var x in min([n, 7])..30
        less(x, y)
        fail when max(x) < 3
        """;
    assertThat(saved(session))
        .isEqualTo(
            """
            constraint above_1(var x, int k) { x in k..max; }
            constraint twice(var x, int k) { above_1(x, 2*k); }
            var x_1, y in 0..20; // two of them
            let n_1 = 2;
            twice(x_1, n_1);
            less(x_1, 9);
            constraint above(var x, int k) { x in k+1..max; }
            constraint less_1(var x, var y) { x > y }
            let n = n_1 + sum(n_1 for n_1 in 1..2);
            above(y, n);
            twice(y, 1);
            var x in min([n, 7])..30;
            less_1(x, y);
            fail when max(x) < 3;
            """);
  }

  @Test
  void savesLoadedFilesWithTheirImportsAndParameters() throws IOException {
    write("lib/greater.idx", GREATER);
    Path data = write("data.json", "{\"step\": [[1, 2], [3, -4]]}");
    Path model =
        write(
            "lib/model.idx",
            """
            package my.model;
            import "greater.idx";
            param int n = 2; param set s; param int[][] step; param string how = "";
            var x[n] in s;
            forall i in 1..n-1 where how == "a b" { greater(x[i], x[i-1] + step[0][0]); }
            """);
    String load = ":load " + model + " -D n=3 -D s={1, 3, 4, 5, 9} -D how=\"a b\" --data " + data;
    assertThat(saved(load + "\nx[2] < 9"))
        .contains("import \"../lib/greater.idx\";", "param int n = 3;", "{1} | 3..5 | {9}")
        .doesNotContain("package");
  }

  @Test
  void savesOnlyTheLastSolve() {
    Path file = folder.resolve("m.idx");
    after("var x in 1..4\nsolve minimize x\nsolve maximize x", ":save " + file);
    assertThat(Scripts.idx("run", file.toString())).isEqualTo("x = 4;\n----------\n==========\n");
  }

  @Test
  void usesAndSavesTheConstraintsOfAJar() throws IOException {
    Path jar = folder.resolve("g.jar");
    Scripts.idx("compile", write("g.idx", GREATER).toString(), "-o", jar.toString());
    assertThat(saved("import \"" + jar + "\"\nvar x, y in 1..3\ngreater(x, y)")).contains("g.jar");
  }

  @Test
  void refusesToSaveOverAnImport() throws IOException {
    Path imported = write("g.idx", GREATER);
    assertThat(after("import \"" + imported + "\"", ":save " + imported)).contains("another name");
    assertThat(after("var x", ":save " + folder)).contains("it is a folder");
    assertThat(imported).hasContent(GREATER);
  }

  @Test
  void refusesToSaveOverALoadedFile() throws IOException {
    String text = "package p; param int n = 2; var x in 0..n;";
    Path loaded = write("m.idx", text);
    assertThat(after(":load " + loaded + " -D n=5", ":save " + folder.resolve("./m.idx")))
        .contains("another name");
    assertThat(loaded).hasContent(text);
  }

  @Test
  void warnsOfABadIndexWhenReloading() throws IOException {
    Path file = write("m.idx", "var q[2] in 0..1;");
    assertThat(editing(file, ":load " + file + "\n!var q[2] in 0..1; q[2] == 1;\n:reload"))
        .containsSubsequence("warning: an index is out of range", "fails now");
  }

  /** Runs a session whose lines {@code !TEXT} replace the text of a file. */
  private String editing(Path file, String script) {
    Iterator<String> lines = script.lines().iterator();
    Input input =
        new Typist(
            prompt -> {
              String line = lines.hasNext() ? lines.next() : null;
              if (line == null || !line.startsWith("!")) {
                return line;
              }
              try {
                Files.writeString(file, line.substring(1));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return "";
            });
    return Scripts.run(input, new ByteArrayOutputStream()).text();
  }

  @Test
  void reloadRepeatsTheEntriesOrChangesNothing() {
    Path file = folder.resolve("c.idx");
    String script =
        """
        !constraint c(var x) { x in 2.. }
        :load FILE
        !constraint c(var x) { x in 2..max }
        :reload
        var x in 0..5; c(x)
        !constraint c(var x) { x in 3..max }
        :reload
        !constraint c(var x) { x in 9..max }
        :reload
        !constraint d(var x) { }
        :load FILE
        x
        """;
    assertThat(editing(file, script.replace("FILE", file.toString())))
        .containsSubsequence(
            "error:",
            "defines c",
            "x in 2..5",
            "reloaded 2 entries\nx in 3..5",
            "fails now",
            "error:")
        .endsWith("x in 3..5\n");
  }

  @Test
  void savesNothingIfAnImportHasChanged() {
    Path file = folder.resolve("c.idx");
    Path out = folder.resolve("out.idx");
    String script =
        """
        !constraint c(var x) { x in 2..max }
        import "FILE"; var x in 0..5; c(x)
        !constraint c(var x) { x in 3..max }
        :save OUT
        """;
    assertThat(
            editing(file, script.replace("FILE", file.toString()).replace("OUT", out.toString())))
        .contains("nothing is saved");
    assertThat(out).doesNotExist();
  }
}
