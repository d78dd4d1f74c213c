package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said of faults and oddities that show only when a model is posted. */
class PostingReportsTest {
  @TempDir Path folder;

  /** The lines that start with a place, less the name of the file. */
  private List<String> reportsOn(String source) throws IOException {
    String file = Files.writeString(folder.resolve("m.idx"), source).toString();
    return Run.idx("run", file)
        .err()
        .lines()
        .filter(line -> line.startsWith(file))
        .map(line -> line.substring(file.length() + 1))
        .toList();
  }

  @Test
  void aDemandThatIsNotMetNamesTheCall() throws IOException {
    String source =
        """
        constraint inner(var x, int d) { require d > 0, "positive"; x in d..max }
        constraint outer(var x, int d) { inner(x, d - 1) }
        var a in 1..3;
        outer(a, 1);
        """;
    assertThat(reportsOn(source))
        .containsExactly("1:34: error: positive", "2:34: note: posted here");
  }

  @Test
  void aFaultOfAStatementItselfNamesNoCall() throws IOException {
    assertThat(
            reportsOn(
                "var a in 1..3;\nforall i in 0..1 { when min(a) > 0 { a < [1][i] + 5 }; require i < 1, \"small\" }"))
        .hasSize(1);
  }

  @Test
  void aDomainWithNoValueThatAVariableCanTakeIsAnError() throws IOException {
    assertThat(reportsOn("var x in 3000000000..4000000000;"))
        .singleElement()
        .asString()
        .contains("error: this domain lies beyond the range of a var");
  }

  @Test
  void aDomainBeyondTheRangeOfAVariableGetsAWarning() throws IOException {
    assertThat(reportsOn("var x in 0..3000000000; var y in 0..max; var z in ~{1}; var t;"))
        .singleElement()
        .asString()
        .startsWith("1:")
        .contains("warning: a var has values in -2147483646..2147483646 only");
  }
}
