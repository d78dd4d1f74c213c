package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each language case, through the command line, to the comment on its first line. */
class LanguageCasesTest {
  private static final Pattern ERROR_LINE = Pattern.compile(":(\\d+):\\d+: error:");

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.indexical.tests.LanguageCase#all")
  void givesWhatItExpects(LanguageCase example) {
    String file = example.file().toString();
    Run run =
        switch (example.kind()) {
          case "verified", "counterexample" -> Run.idx("verify", file);
          case "solutions" -> Run.idx("run", file, "-a", "--check");
          case "objective" -> Run.idx("run", file, "-s", "--check");
          default -> Run.idx("run", file);
        };

    assertThat(outcome(example.kind(), run)).as(run.toString()).isEqualTo(example.expected());
  }

  private static String outcome(String kind, Run run) {
    Matcher error = ERROR_LINE.matcher(run.err());
    if (run.status() != 0) {
      boolean refuted = run.out().contains(": counterexample: ");
      return run.status() != 1
          ? "exit " + run.status()
          : error.find() ? "error line=" + error.group(1) : refuted ? "counterexample" : "exit 1";
    }
    List<String> lines = run.answer();
    boolean complete = lines.contains("==========") || lines.contains("=====UNSATISFIABLE=====");
    return switch (kind) {
      case "verified", "counterexample" -> "verified";
      case "solutions" -> complete ? "solutions=" + Collections.frequency(lines, "----------") : "";
      case "objective" -> complete ? "objective=" + run.statistic("objective") : "";
      default -> "domains " + String.join("; ", lines);
    };
  }
}
