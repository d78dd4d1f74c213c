package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Tracer;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Program;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The classes of the library and of the language cases are well formed, and know their source. */
class EmittedClassesTest {
  @Test
  void thoseOfTheLibrary() {
    Pipeline pipeline = Compiled.pipeline();
    List<Program> library = pipeline.checkLibrary();

    assertThat(library).isNotEmpty().allSatisfy(program -> check(program, pipeline));
  }

  @Test
  void thoseOfTheLanguageCases() {
    Pipeline pipeline = Compiled.pipeline();

    assertThat(LanguageCase.all())
        .filteredOn(example -> !example.kind().equals("error"))
        .isNotEmpty()
        .allSatisfy(example -> check(pipeline.check(example.file()), pipeline));
  }

  private static void check(Program program, Pipeline pipeline) {
    pipeline.emitOwn(program).values().forEach(bytes -> ClassChecks.check(bytes, program.source()));
  }

  @Test
  void eachPruningHasTheLineOfItsRule() {
    Compiled compiled =
        Compiled.of(
            """
            constraint c(var x, var y, var z, var[] w) {
              x in 1..max;
              when min(x) > 0 {
                y notin {val(z)};
              }
              forall i in indices(w) {
                w[i] in min..3 - sum(min(w[j]) for j in indices(w) where j != i);
              }
            }
            var x, y in 0..5;
            var w[2] in 0..5;
            c(x, y, 2, w);
            """);
    Model model = new Model();
    Map<Integer, String> places = new TreeMap<>();
    model.trace(
        new Tracer() {
          @Override
          public void willChange(IntVar x) {
            Stream.of(new Throwable().getStackTrace())
                .filter(frame -> String.valueOf(frame.getFileName()).endsWith(".idx"))
                .findFirst()
                .ifPresent(
                    frame ->
                        places.put(x.index(), frame.getFileName() + ":" + frame.getLineNumber()));
          }
        });
    compiled.build(model);

    assertThat(model.propagate()).isTrue();
    assertThat(places.values())
        .containsExactly("test.idx:2", "test.idx:4", "test.idx:7", "test.idx:7");
  }
}
