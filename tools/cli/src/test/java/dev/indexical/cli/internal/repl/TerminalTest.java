package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class TerminalTest {
  private static final String CTRL_C = "\u0003";
  private static final String CTRL_D = "\u0004";
  private static final String UP = "\u001bOA";
  private static final String COLOUR = "\u001b\\[([0-9]+;)*(3|4|9|10)[0-7](;[0-9]+)*m";

  @TempDir Path folder;

  @BeforeEach
  void needsScript() throws InterruptedException {
    assumeTrue(PseudoTerminal.isAvailable(), "util-linux's script and GNU env are installed");
  }

  private static String pasted(String text) {
    return "\u001b[200~" + text + "\u001b[201~";
  }

  @Test
  void editsCompletesAndSurvivesCtrlC() throws Exception {
    try (PseudoTerminal terminal = new PseudoTerminal(folder, Map.of())) {
      terminal.await("idx> ");
      terminal.type("constraint greater(var x, var y) {\r");
      terminal.await("...> ");
      terminal.enter("x in min(y)+1..max; y in min..max(x)-1; }");
      terminal.enter("var höhe, y in 1..5", "\ny in 1..5");
      terminal.enter("grea\t(hö\t, y)", "höhe in 2..5\ny in 1..4");
      terminal.enter("y != 2", "y in {1, 3..4}");
      terminal.enter(":und\t", "undone: y != 2", "y in 1..4");
      terminal.enter(UP + UP, "y in {1, 3..4}");
      terminal.enter(pasted("// pasted\ny == 1;\n:undo\ny > 1;"), "y = 1", "undone", "y in 3..4");

      terminal.type("y == 3");
      terminal.await("3");
      terminal.type(CTRL_C);
      terminal.await("\nidx> ");
      terminal.type(":step höhe < 5\r");
      terminal.await("run    greater(höhe, y)", "step> ");
      terminal.enter("q", "stopped");

      terminal.enter("var u, v; u < v", "v in ");
      terminal.enter(":trace", "tracing is on");
      terminal.type("y == 4; v < u\r");
      terminal.await("wake", "wake", "wake");
      terminal.type(CTRL_C);
      terminal.await("stopped", "\nidx> ");
      terminal.enter(":vars y", "y in 3..4  . . 3 4 .");

      assertThat(terminal.raw()).containsPattern(COLOUR);
      terminal.type(CTRL_D);
      assertThat(terminal.exitStatus()).isZero();
    }
    assertThat(folder.resolve("idx/history")).content(UTF_8).contains("y != 2");
  }

  @Test
  void respectsNoColorAndRecallsAnEarlierSession() throws Exception {
    Files.createDirectories(folder.resolve("idx"));
    Files.writeString(folder.resolve("idx/history"), "1:var x in 1..2\n");
    try (PseudoTerminal terminal = new PseudoTerminal(folder, Map.of("NO_COLOR", "1"))) {
      terminal.await("idx> ");
      terminal.enter(UP, "\nx in 1..2");
      terminal.enter("x +* 1", "error:");
      terminal.type(":v\t");
      terminal.await(":verify");
      terminal.enter("ars", "1 2");
      terminal.type(":quit\r");
      assertThat(terminal.exitStatus()).isZero();
      assertThat(terminal.raw()).doesNotContainPattern(COLOUR);
    }
  }
}
