package dev.indexical.lang.internal;

import static dev.indexical.lang.internal.Fixtures.check;
import static dev.indexical.lang.internal.Fixtures.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final int MANY = 20_000;

  @Test
  void aLongSumIsShallowAndKeepsItsSigns() {
    StringBuilder text = new StringBuilder("let total = 0");
    long expected = 0;
    Random random = new Random(1);
    for (int i = 1; i <= MANY; i++) {
      boolean plus = random.nextBoolean();
      text.append(plus ? " + " : " - ").append(i);
      expected += plus ? i : -i;
    }
    Expr total = ((Stmt.Let) last(text.toString())).symbol().definition();
    assertThat(evaluate(total)).isEqualTo(expected);
  }

  @Test
  void largeButFlatInputsPass() {
    Expr array = ((Stmt.Let) last("let a = [" + "7, ".repeat(100_000) + "]")).symbol().definition();
    assertThat(Trees.parts(array)).hasSize(100_000);
    assertThat(last("var x; x > 0" + " or x < 0".repeat(MANY))).isInstanceOf(Stmt.Post.class);
    assertThat(last("var x; x < max(1" + ", x".repeat(MANY) + ")")).isInstanceOf(Stmt.Post.class);
    assertThat(last(lets("1", "$ + $", 5_000) + "var x; x < a5000")).isInstanceOf(Stmt.Post.class);
  }

  @Test
  void depthIsRefused() {
    for (String text :
        List.of(
            "(".repeat(MANY) + "1" + ")".repeat(MANY),
            "let a = " + "[".repeat(MANY),
            "if true {".repeat(MANY),
            "if true {} " + "else if true {} ".repeat(MANY),
            "trusted ".repeat(MANY) + "fail",
            "let a = " + "- ".repeat(MANY) + "1",
            "let a = " + "if true then 1 else ".repeat(MANY) + "1",
            "let a = 1" + " div 1".repeat(MANY),
            "true" + " -> true".repeat(MANY),
            "let a = [1]; let b = a" + "[0]".repeat(MANY),
            "var x;" + lets("x", "$ + 1", 1_000))) {
      assertThatThrownBy(() -> check(text))
          .isInstanceOf(CompileException.class)
          .hasMessageContaining("nested more than");
    }
  }

  @Test
  void exponentialGrowthIsRefused() {
    for (String text :
        List.of(
            "var x;" + lets("x", "$ + $", 100),
            "var x;" + lets("min(x)", "$ * $", 100),
            "var x;" + "(if ".repeat(60) + "x" + " then true else false)".repeat(60))) {
      assertThatThrownBy(() -> check(text))
          .isInstanceOf(CompileException.class)
          .hasMessageContaining("to more than 100000 operations");
    }
  }

  @Test
  void sizeIsRefused() {
    assertThatThrownBy(() -> check("let a = 1" + "+1".repeat(Limits.CHAIN + 1)))
        .hasMessageContaining("operators in a row");
    assertThatThrownBy(() -> check(";".repeat(Limits.TOKENS + 1)))
        .hasMessageContaining("more than 1000000 names");
    assertThatThrownBy(() -> TextFiles.decode("big", new byte[Limits.FILE_LENGTH + 1]))
        .hasMessage("big: error: the file exceeds the limit of 16 MB");
  }

  /** Any text gives a program or a CompileException that can be shown. */
  @Test
  void mutatedSourcesNeverCrash() throws IOException {
    List<String> words = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Path input : DiagnosticsTest.inputs()) {
      lines.addAll(Files.readAllLines(input));
      words.addAll(List.of(Files.readString(input).split("\\b", -1)));
    }
    Random random = new Random(2);
    int accepted = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 2_000); round++) {
      String[] parts = lines.get(random.nextInt(lines.size())).split("\\b", -1);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        parts[random.nextInt(parts.length)] = words.get(random.nextInt(words.size()));
      }
      String text = "var x, y, k, a[3], q[3]; let t = [1]; let s = {1};\n" + String.join("", parts);
      try {
        accepted += check(text).statements().isEmpty() ? 0 : 1;
      } catch (CompileException error) {
        assertThat(error.getMessage()).as(text).startsWith("test.idx:");
      }
    }
    assertThat(accepted).isPositive();
  }

  /** {@code a0} to {@code aN}, where {@code $} stands for the one before. */
  private static String lets(String first, String step, int count) {
    StringBuilder text = new StringBuilder("let a0 = " + first + ";");
    for (int i = 1; i <= count; i++) {
      text.append("let a" + i + " = " + step.replace("$", "a" + (i - 1)) + ";");
    }
    return text.toString();
  }

  private static long evaluate(Expr sum) {
    if (!(sum instanceof Expr.Apply apply)) {
      return ((Expr.Int) sum).value();
    }
    return evaluate(apply.arg(0)) + (apply.op() == Op.ADD ? 1 : -1) * evaluate(apply.arg(1));
  }
}
