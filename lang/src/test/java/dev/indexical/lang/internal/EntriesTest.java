package dev.indexical.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntriesTest {
  private Environment environment = Environment.EMPTY;

  @Test
  void expressionsAreShownAndRelationsPosted() {
    enter("var x, y in 1..5");
    assertThat(enter("x; min(x) > 0; 3 in dom(x); {min(x), max(y)}; x < y; x in 1..2").statements())
        .hasExactlyElementsOfTypes(
            Stmt.Show.class,
            Stmt.Show.class,
            Stmt.Show.class,
            Stmt.Show.class,
            Stmt.Post.class,
            Stmt.Rule.class);
  }

  @Test
  void constraintsAndLetsCanBeRedefinedButNotVariables() {
    Signature first =
        enter("constraint c(var x) {} let n = 1; var x").definitions().get(0).signature();
    Signature second =
        enter("constraint c(int n) {} let n = n + 1; c(n)").definitions().get(0).signature();
    assertThat(second.className()).isNotEqualToIgnoringCase(first.className());
    assertThat(environment.constraints().get("c")).isSameAs(second);
    assertThatThrownBy(() -> enter("var x")).hasMessageContaining("'x' is already declared");
  }

  @Test
  void aFaultyEntryDeclaresNothing() {
    assertThatThrownBy(() -> enter("var x; x < y")).isInstanceOf(CompileException.class);
    assertThat(enter("var x").statements()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constraint c(var x) {",
        "x +",
        "f(1,",
        "/* note",
        "/// note",
        "when c",
        "if c {} else",
        "forall i in 1..3 { x in {1}\n"
      })
  void incomplete(String text) {
    assertThat(FrontEnd.isIncomplete(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// note", "x < y", "if c {}", "x + )", "f(1; g(", "\"open", "}"})
  void completeOrWrong(String text) {
    assertThat(FrontEnd.isIncomplete(text)).isFalse();
  }

  private Program enter(String text) {
    FrontEnd.Entry entry = Fixtures.FRONT_END.checkEntry(new Source("<repl>", text), environment);
    environment = entry.environment();
    return entry.program();
  }
}
