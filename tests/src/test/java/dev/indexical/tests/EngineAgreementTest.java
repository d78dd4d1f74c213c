package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Engine;
import dev.indexical.Model;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.internal.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The engine's settings change the work done, and neither the solutions nor the search tree. */
class EngineAgreementTest {
  static Stream<String> models() {
    Stream<String> cases =
        LanguageCase.all().stream()
            .filter(example -> List.of("solutions", "objective").contains(example.kind()))
            .map(example -> example.file().toString());
    return Stream.concat(Stream.of("../examples/queens.idx"), cases);
  }

  /** Each setting alone, on top of the default engine and on top of the naive one. */
  private static Set<Engine> engines() {
    Set<Engine> engines = new LinkedHashSet<>();
    Engine.choices()
        .forEach(
            (setting, values) -> {
              for (String value : values) {
                engines.add(Engine.DEFAULT.with(setting + "=" + value));
                engines.add(Engine.NAIVE.with(setting + "=" + value));
              }
            });
    return engines;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void everySettingSearchesTheSameTree(String file) throws IOException {
    Compiled compiled = Compiled.of(Files.readString(Path.of(file)));
    List<String> expected = search(compiled, Engine.DEFAULT);

    assertThat(engines()).hasSizeGreaterThan(20);
    for (Engine engine : engines()) {
      assertThat(search(compiled, engine)).as(engine.toString()).isEqualTo(expected);
    }
  }

  /** The solutions in the order found, and then the number of failures. */
  private static List<String> search(Compiled compiled, Engine engine) {
    Problem problem = compiled.build(new Model(engine));
    // The search that is used by default learns from which propagator fails, so the order is fixed.
    Model model = problem.model();
    Object[] all = IntStream.range(0, model.variableCount()).mapToObj(model::variable).toArray();
    problem.search(all, "input_order", "indomain_min");
    List<String> found = new ArrayList<>();
    long failures =
        Searches.of(problem)
            .onSolution(solution -> found.add(Values.show(problem.shown().values().toArray())))
            .run()
            .failures();
    found.add(failures + " failures");
    return found;
  }
}
