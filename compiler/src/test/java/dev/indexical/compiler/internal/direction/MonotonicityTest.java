package dev.indexical.compiler.internal.direction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.lang.internal.FrontEnd;
import dev.indexical.lang.internal.Linker;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonotonicityTest {
  private static final String HEAD =
      """
      extern int up(int n) rising = "a.B.up";
      extern int down(int n) falling = "a.B.down";
      constraint c(var x, var y, var z, var[] v, int a, int b, int[] w, int[] u, int[][] m, set s) {
      """;

  static Program check(Source source) {
    Linker none =
        new Linker() {
          @Override
          public Signature library(String name) {
            return null;
          }

          @Override
          public Collection<String> libraryNames() {
            return List.of();
          }

          @Override
          public List<Signature> jar(Path file) {
            return List.of();
          }
        };
    return new FrontEnd(none).check(source, Path.of(""));
  }

  private static List<Diagnostic> errors(String body) {
    return Monotonicity.check(check(new Source("test.idx", HEAD + body + "}")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x in -2*max(y)..max(a*y) - min(z) div 3",
        "require a >= 0 and 0 > b; x in a*min(y)..b*min(y)",
        "if a < 0 { x in a*max(y)..max } else { x in a*min(y)..max }",
        "require a != 0 and a >= 0; x in pow(a, max(0, min(y)))..max",
        "require a > b; x in (a - b)*min(y)..max",
        "let k = a*b; require a < 0 and b < 0; x in k*min(y)..max",
        "x in (if a > 0 then a*min(y) else a*max(y))..max",
        "x in abs(a)*min(y) + length(w)*min(z) + a*a*min(y)..size(y)*size(z)",
        "when min(y) >= 0 and min(z) >= 0 { x in min(y)*min(z)..max(y)*max(z) }",
        "when max(y) < 0 and min(z) >= 0 { x in floordiv(max(z), max(y))..ceildiv(min(z), min(y)) }",
        "when min(y) >= 0 { x in val(y)*min(z)..max }",
        "when dom(y) subset 0..9 { x in pow(min(y), 2)..abs(max(y)) }",
        "when max(y) <= 0 { x in abs(max(y))..pow(min(y), 2) }",
        "x in max(min(y), 0)*max(min(z), 0)..pow(max(y), 3)",
        "fail when min(y) > 0 and min(y)*min(y) > max(x)",
        "var t in 0..9; x in min(t)*min(t)..max",
        "forall i in indices(v) { x in i*min(v[i])..max }",
        "require all(w[i] >= 0 for i in indices(w)); x in w[val(z)]*min(y)..max",
        "require all(e > 0 for e in w); x in sum(w[i]*min(v[i]) for i in 0..a)..max",
        "require all(w[i] >= 0 for i in 0..length(w)-1); forall e in w { x in e*min(y)..max }",
        "require all(w[i] >= 0 for i in s); forall j in s { x in w[j]*min(y)..max }",
        "require length(v) == length(w) and all(w[i] >= 0 for i in indices(v)); x in w[0]*min(y)..max",
        "require all(e >= 0 for row in m, e in row); x in m[a][b]*min(y)..max",
        "when all(min(e) >= 0 for e in v) { x in min..max(v[0])*max(v[1]) }",
        "x in min..sum(w[i] for i in indices(w) where w[i] > 0 and max(v[i]) >= 1)",
        "x in min(w[i] for i in dom(z))..max(max(v[i]) for i in dom(z))",
        "x in min(dom(y) & s)..size(dom(y) | dom(z))",
        "x in inter(dom(e) for e in v where fixed(e))",
        "x in up(min(y))..down(min(y))",
        "when fixed(y) and min(y) mod 2 == 1 { x in max(y)..max }",
        "fail when size(y) == 1 or min(y) == max(y) or dom(y) == {a} or min(y) in 3..max",
        "fail when count(a in dom(e) for e in v) == 0",
        "x in {i for i in s where not fixed(y) or val(y) == i}",
        "forall i in ~dom(y) & s where fixed(z) { x notin {i} }",
        "let open = [i for i in indices(v) where not fixed(v[i])]; x in min..length(open)",
        "trusted x in max(y)..max; trusted when size(y) > 1 { fail }",
        "stage { done when size(y) > 1 }",
      })
  void accepts(String body) {
    assertThat(errors(body)).map(Diagnostic::render).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x in a*min(y)..max; require a > 0",
        "if b > 0 { require a > 0 } x in a*min(y)..max",
        "require a > 0 or b > 0; x in a*min(y)..max",
        "require a != 0; x in min(y) div a..max",
        "when max(y) <= 5 { x in min..max(y)*max(y) }",
        "when min(y) > 0 { x in min..a div min(y) }",
        "x in abs(min(y))..max",
        "x in min(y*y)*min(z*z)..max",
        "require all(w[i] >= 0 for i in 1..a); x in w[0]*min(y)..max",
        "require all(w[i] >= 0 for i in indices(v)); x in w[a]*min(y)..max",
        "require all(w[i] >= 0 for i in indices(w) where i > 0); x in w[0]*min(y)..max",
        "require all(w[i] >= 0 for i in indices(w)); x in u[0]*min(y)..max",
        "require all(a >= 0 for i in s); x in a*min(y)..max",
        "require all(m[i][i] >= 0 for i in indices(m)); x in m[0][1]*min(y)..max",
        "require exists(e >= 0 for e in w); x in w[0]*min(y)..max",
        "when fixed(v[0]) { x in max(v[1])..max }",
        "let p = [x + y]; let q = [x + y]; when fixed(p[0]) { z in max(q[0])..max }",
        "x in {e for e in [min(y), max(y)]}",
        "x in min(min(e*y) for e in [min(z)])..max",
        "x in min..[i for i in dom(y)][0]",
        "forall e in [min(y)] { x in e..max }",
        "forall i in s where not fixed(y) { fail }",
        "fail when min(y) in s",
        "fail when min(y) in 3..5",
        "fail when dom(y) == {a, b}",
        "fail when fixed(y) <-> fixed(z)",
        "fail when fixed(y) -> fixed(z)",
        "x in inter(dom(v[i]) for i in dom(z))",
        "x in down(min(y))..max",
        "trusted when size(y) > 1 { x in max(y)..max }",
        "negation { x in max(y)..max }",
      })
  void refuses(String body) {
    assertThat(errors(body)).hasSize(1);
  }

  /** Run with -Dgolden.update to write the expected text anew. */
  @Test
  void messagesMatchTheGoldenFile() throws IOException {
    Path folder = Path.of("src/test/resources/direction");
    Source source =
        TextFiles.decode("refused.idx", Files.readAllBytes(folder.resolve("refused.idx")));
    String text =
        String.join(
                "\n", Monotonicity.check(check(source)).stream().map(Diagnostic::render).toList())
            + "\n";
    if (System.getProperty("golden.update") != null) {
      Files.writeString(folder.resolve("refused.txt"), text);
    }
    assertThat(text).isEqualTo(TextFiles.read(folder.resolve("refused.txt")).text());
  }

  @Test
  void nestedConditionsTakeNoExponentialTime() {
    String guard = "count(".repeat(60) + "min(y)" + " > 0 and fixed(z) for i in s)".repeat(60);
    assertThat(errors("fail when " + guard + " > 0")).isEmpty();
  }

  @Test
  void hugeConstantLetsAreNotExpanded() {
    StringBuilder body = new StringBuilder("let a0 = a; let c0 = a > 0;");
    for (int i = 1; i <= 2_000; i++) {
      body.append(
          "let a# = a$ * a$ + a$; let c# = c$ and c$;"
              .replace("#", "" + i)
              .replace("$", "" + (i - 1)));
    }
    assertThat(errors(body + "if c2000 { x in a2000 + min(y)..max }")).isEmpty();
  }
}
