package dev.indexical.tests.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.tests.Compiled;
import dev.indexical.verify.internal.Options;
import dev.indexical.verify.internal.Subject;
import dev.indexical.verify.internal.Verdict;
import dev.indexical.verify.internal.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The harness bites: it catches library constraints with one rule dropped, or off by one. */
class MutationTest {
  /** These claim a strength and have no spare rule, so that every mutant is wrong. */
  private static final Set<String> TIGHT =
      Set.of(
          "equal",
          "in_set",
          "linear_le",
          "exactly",
          "at_most",
          "at_least",
          "among",
          "minimum",
          "maximum");

  private static final Verifier VERIFIER =
      new Verifier(new Options(null, 24, 1, 1, Duration.ofSeconds(30)));

  @TestFactory
  List<DynamicTest> everyMutantIsCaught() {
    Pipeline pipeline = Compiled.pipeline();
    List<DynamicTest> tests = new ArrayList<>();
    for (Program file : pipeline.checkLibrary()) {
      for (Definition definition : file.definitions()) {
        if (definition instanceof Definition.Rules rules
            && TIGHT.contains(rules.signature().name())) {
          for (Mutants.Mutant mutant : Mutants.of(rules.body())) {
            String name = rules.signature().name() + ": " + mutant.change();
            Definition changed =
                new Definition.Rules(
                    rules.signature(), rules.parameters(), mutant.body(), rules.span());
            tests.add(DynamicTest.dynamicTest(name, () -> refute(changed, file, pipeline)));
          }
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(40);
    return tests;
  }

  private static void refute(Definition mutant, Program file, Pipeline pipeline) {
    Program alone =
        new Program(
            file.source(),
            file.packageName(),
            file.className(),
            List.of(),
            List.of(mutant),
            file.functions(),
            List.of());
    ClassLoader classes = Compiled.of(alone, pipeline).loader();

    Verdict verdict = VERIFIER.verify(new Subject(mutant.signature(), mutant, classes));

    assertThat(verdict.result()).as(verdict.report()).isEqualTo(Verdict.Result.COUNTEREXAMPLE);
  }
}
