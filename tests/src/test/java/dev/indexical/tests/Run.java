package dev.indexical.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.cli.Main;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** What the {@code idx} command did, when run in this process. */
public record Run(int status, String out, String err) {
  public static Run idx(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(out, err, arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output without statistics and blank lines. */
  public List<String> answer() {
    return out.lines().filter(line -> !line.isEmpty() && !line.startsWith("%")).toList();
  }

  /** The last value that {@code -s} printed for a statistic. */
  public String statistic(String name) {
    String head = "%%%mzn-stat: " + name + "=";
    return out.lines()
        .filter(line -> line.startsWith(head))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError("no " + name + " in " + this))
        .substring(head.length());
  }
}
