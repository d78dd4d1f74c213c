package dev.indexical.tests.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.compiler.internal.driver.Library;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.tests.Compiled;
import dev.indexical.verify.internal.Options;
import dev.indexical.verify.internal.Subject;
import dev.indexical.verify.internal.Verdict;
import dev.indexical.verify.internal.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every constraint of the library, internal ones included, passes the harness. The properties
 * {@code idx.effort} and {@code idx.seed} ask for a longer or a different search.
 */
class LibraryTest {
  private static final double EFFORT = Double.parseDouble(System.getProperty("idx.effort", "0.2"));
  private static final long SEED = Long.getLong("idx.seed", 1);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** The ends of a variable's range, where arithmetic in 32 bits would wrap. */
  private static final List<IntSet> EDGES =
      List.of(
          IntSet.range(IntVar.MAX_VALUE - 4, IntVar.MAX_VALUE),
          IntSet.range(IntVar.MIN_VALUE, IntVar.MIN_VALUE + 4),
          IntSet.range(IntVar.MIN_VALUE, IntVar.MAX_VALUE));

  @TestFactory
  Stream<DynamicTest> noConstraintHasACounterexample() {
    return Compiled.pipeline().checkLibrary().stream()
        .flatMap(program -> program.definitions().stream().filter(one -> standsAlone(one, program)))
        .map(
            definition ->
                DynamicTest.dynamicTest(definition.signature().name(), () -> verify(definition)));
  }

  /** An internal part without a meaning relies on its callers, and is verified through them. */
  private static boolean standsAlone(Definition definition, Program file) {
    return file.packageName().equals(Library.PACKAGE)
        || (definition instanceof Definition.Rules rules
            && rules.body().stream().anyMatch(Stmt.Means.class::isInstance));
  }

  private static void verify(Definition definition) {
    Subject subject =
        new Subject(definition.signature(), definition, LibraryTest.class.getClassLoader());
    Verdict verdict = new Verifier(new Options(null, 24, EFFORT, SEED, PATIENCE)).verify(subject);
    assertThat(verdict.passed()).as(verdict.report()).isTrue();
    assertThat(verdict.report()).doesNotContain("too slow");

    for (IntSet edge : EDGES) {
      verdict = new Verifier(new Options(edge, 5, EFFORT / 20, SEED, PATIENCE)).verify(subject);
      assertThat(verdict.result()).as(verdict.report()).isNotEqualTo(Verdict.Result.COUNTEREXAMPLE);
    }
  }
}
