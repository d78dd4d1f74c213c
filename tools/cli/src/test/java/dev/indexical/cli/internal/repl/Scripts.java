package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Engine;
import dev.indexical.cli.Main;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.runner.internal.Console;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;

/** Runs sessions as a script would. */
final class Scripts {
  static final String GREATER =
      """
      constraint greater(var x, var y) {
        x in min(y)+1..max;
        y in min..max(x)-1;
        means x > y;
      }
      """;

  private Scripts() {}

  /** What a session printed, errors among the rest, and its exit status. */
  record Result(String text, int status) {}

  static Result run(Input input, ByteArrayOutputStream out) {
    Repl repl = new Repl(new Console(out, out), JavaPaths.none(), Engine.DEFAULT);
    int status = repl.run(input);
    return new Result(out.toString(UTF_8), status);
  }

  static Result run(String script) {
    return run(new PipedInput(new StringReader(script)), new ByteArrayOutputStream());
  }

  /** What {@code script} prints after {@code setting}, which must have no error. */
  static String after(String setting, String script) {
    String[] parts = run(setting + "\n\"cut\"\n" + script).text().split("\"cut\"\n", -1);
    assertThat(parts[0]).doesNotContain("error:");
    assertThat(parts[1]).doesNotContain("unexpected");
    return parts[1];
  }

  /** The output of another command, which must succeed. */
  static String idx(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status = Main.run(out, out, arguments);
    assertThat(status).as(out.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }
}
