package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  private final Sandbox box;

  ParametersTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  private static final String MODEL =
      """
      param int size;
      param int[][] rows = [[0]];
      param set values = {0};
      param bool wide = false;
      param string level = "b";
      var x in {size}; var y in {sum(rows[length(rows) - 1])}; var z in values;
      var w in {if wide then 1 else 0}; var l in {if level == "7 d" then 1 else 0};
      """;
  private static final String ANSWER = "x = -4\ny = 7\nz in {1, 3..5}\nw = 1\nl = 1\n";
  private static final String DATA =
      """
      {"size": -4, "rows": [[1, 2], [3, 4]], "values": {"set": [1, [3, 5]]},
       "wide": true, "level": "7 d"}""";

  @Test
  void everyTypeComesFromTheCommandLine() throws IOException {
    String[] options = {
      "-Dsize=-4", "-Drows=[[1,2], [3,4]]", "-Dvalues={1, 3..5}", "-Dwide=true", "-Dlevel=7 d"
    };
    assertThat(box.run(MODEL, options).success()).isEqualTo(ANSWER);
  }

  @Test
  void everyTypeComesFromAFileHoweverItWasSaved() throws IOException {
    String untidy = "\uFEFF" + DATA.replace("\n", "\r").replace(": ", ":\u00a0");
    for (byte[] bytes :
        List.of(DATA.getBytes(UTF_8), DATA.getBytes(UTF_16), untidy.getBytes(UTF_8))) {
      assertThat(box.run(MODEL, "--data", box.write("d.json", bytes)).success()).isEqualTo(ANSWER);
    }
  }

  @Test
  void theCommandLineOverridesTheFile() throws IOException {
    assertThat(box.run(MODEL, "-D", "size=9", "--data", box.write("d.json", DATA)).success())
        .startsWith("x = 9\n");
  }

  @Test
  void aMissingParameterIsNamedAtItsDeclaration() throws IOException {
    assertThat(box.run(MODEL).failure(1)).startsWith("model.idx:1:").contains("-D size=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sise=3 | no parameter sise; did you mean 'size'?
          size | NAME=VALUE
          size=big | size must be an int, but is the string "big"
          size=1.5 | size is of type int: expected the end
          size=99999999999999999999 | exceeds 64 bits
          size=9223372036854775807 | too large
          rows=[[1],[2,3]] | rows is ragged: rows[1] has 2 elements, but rows[0] has 1
          rows=[1] | rows[0] must be an int[], but is 1
          wide=1 | wide must be a bool
          """)
  void aWrongDefinitionIsNamed(String define, String message) throws IOException {
    assertThat(box.run(MODEL, "-D", define).failure(2)).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"sise": 3} | 1:2 | did you mean 'size'?
          {"size": "3"} | 1:2 | size must be an int, but is the string "3"
          {"size": 1.5} | 1:10 | size holds 1.5, which is not an integer
          {"size": null} | 1:10 | size holds null
          {"size": 1, "size": 2} | 1:13 | size is given twice
          {"rows": [[1], []]} | 1:2 | rows is ragged
          {"rows": [[1, true]]} | 1:2 | rows[0][1] must be an int, but is true
          {"values": {"from": 1}} | 1:12 | values holds an object that is no set
          {"size": [1 | 1:12 | ends too soon
          {size: 1} | 1:2 | this is not JSON
          [1] | 1:1 | one JSON object
          {} {} | 1:4 | more after the end
          """)
  void aWrongDataFileIsNamedWithThePlace(String json, String place, String message)
      throws IOException {
    assertThat(box.run(MODEL, "--data", box.write("d.json", json)).failure(1))
        .startsWith("d.json:" + place + ": error: ")
        .contains(message, json);
  }
}
