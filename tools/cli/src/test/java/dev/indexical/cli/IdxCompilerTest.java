package dev.indexical.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.compiler.Compilation;
import dev.indexical.compiler.IdxCompiler;
import dev.indexical.compiler.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The compiler's public API, tested here because this module has the library too. */
class IdxCompilerTest {
  private final IdxCompiler compiler = new IdxCompiler();

  @Test
  void constraintsComeFromAString() {
    Compilation rules =
        compiler.compile(
            """
            constraint below(var[] x, int[] most) { forall i in indices(x) { x[i] <= most[i]; } }
            constraint positive(var[] x) { forall y in x { y in 1..max; } }
            """);
    Model model = new Model();
    IntVar[] x = model.intVars(2, 0, 9);
    model.post(rules.constraint("below", x, List.of(3, 4L)));
    model.post(rules.constraint("positive", (Object) x));

    assertThat(model.propagate()).isTrue();
    assertThat(x).extracting(IntVar::toString).containsExactly("1..3", "1..4");
    assertThat(rules.constraintNames()).containsExactly("below", "positive");
    assertThatThrownBy(() -> rules.constraint("below", x, 3))
        .hasMessage("most must be an int[], but is 3");
    assertThatThrownBy(() -> rules.constraint("belw")).hasMessageContaining("'below'?");
  }

  @Test
  void oneCompilationServesModelsOnManyThreads() {
    Compilation queens = compiler.compile(Path.of(Sandbox.QUEENS));
    assertThat(
            IntStream.rangeClosed(4, 9)
                .parallel()
                .mapToLong(n -> queens.instantiate(Map.of("n", n)).search().run().solutions()))
        .containsExactly(2L, 10L, 4L, 40L, 92L, 352L);
  }

  @Test
  void anInstanceNamesItsVariables() {
    Compilation source = compiler.compile("param int n; var x in n..n; var m[2][3] in 0..1;");
    Instance instance = source.instantiate(Map.of("n", 7));
    assertThat(instance.variable("x").value()).isEqualTo(7);
    assertThat(instance.variables("m")).hasSize(6);
    assertThatThrownBy(() -> source.instantiate(Map.of("N", 7))).hasMessageContaining("'n'?");
  }

  @Test
  void anErrorHasItsPlace() {
    assertThatThrownBy(() -> compiler.compile("var x;\r\nx in 1..n;"))
        .isInstanceOfSatisfying(
            IdxException.class, e -> assertThat(e.place()).isEqualTo("source.idx:2:9"));
  }
}
