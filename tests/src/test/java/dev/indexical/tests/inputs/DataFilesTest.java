package dev.indexical.tests.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data as Python, spreadsheets and word processors write it. */
class DataFilesTest {
  private static final String MODEL =
      """
      param int größe = 0;
      param string[] words = [];
      var x in {größe + count(w == "a−b" or w == "e\u0301" for w in words)};
      """;

  @TempDir Path folder;

  private Run run(String option, String value) throws IOException {
    Path model = Files.writeString(folder.resolve("m.idx"), MODEL);
    return Run.idx("run", model.toString(), option, value);
  }

  private Run read(String json) throws IOException {
    return run("--data", Files.writeString(folder.resolve("d.json"), json).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-20.0", "-2e+01", "-200E-1", "\u221220", "\u201320", "\u200b-20"})
  void aWholeNumberMayBeWrittenInAnyWay(String number) throws IOException {
    assertThat(read("{\"größe\": " + number + "}").out()).isEqualTo("x = -20\n");
  }

  @Test
  void aNameMatchesWhetherOrNotItsAccentsAreComposed() throws IOException {
    assertThat(read("{\"gro\u0308ße\": 3}").out()).isEqualTo("x = 3\n");
    assertThat(run("-D", "gro\u0308ße=3").out()).isEqualTo("x = 3\n");
  }

  @Test
  void soDoesAString() throws IOException {
    assertThat(read("{\"words\": [\"é\", \"e\u0301\"]}").out()).isEqualTo("x = 2\n");
    assertThat(run("-D", "words=[\"é\", \"e\u0301\"]").out()).isEqualTo("x = 2\n");
  }

  @Test
  void aStringKeepsItsTypographicMinus() throws IOException {
    assertThat(read("{\"words\": [\"a−b\"]}").out()).isEqualTo("x = 1\n");
    assertThat(run("-D", "words=[\"a−b\"]").out()).isEqualTo("x = 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"größe": 2.000000000000000000001} | which is not an integer
          {"größe": NaN} | holds NaN, which is not an integer
          {"größe": 1e18} | may have been rounded
          {"größe": 1e2000000000} | does not fit in 64 bits
          {"größe": 1e99999999999} | does not fit in 64 bits
          {"größe": 9223372036854775808} | does not fit in 64 bits
          {'größe': 1} | write strings in plain " marks
          {“größe”: 1} | write strings in plain " marks
          {"größe": True} | in lower case
          {"größe": 1..5} | write the range 1..5 as
          {"größe": 1 % one} | start comments with //
          größe = 3; | .dzn is not read
          % a .dzn file | .dzn is not read
          """)
  void whatIsNotReadIsExplained(String json, String advice) throws IOException {
    Run run = read(json);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("d.json:1:", json, advice).doesNotContain("(code ");
  }
}
