package dev.indexical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.indexical.fixtures.AtMost;
import dev.indexical.fixtures.Clause;
import dev.indexical.fixtures.RandomModel;
import dev.indexical.fixtures.Scripted;
import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
  private final StringBuilder log = new StringBuilder();

  private static Engine randomEngine(Random random) {
    Engine engine = Engine.DEFAULT;
    for (Map.Entry<String, List<String>> setting : Engine.choices().entrySet()) {
      List<String> values = setting.getValue();
      engine = engine.with(setting.getKey() + "=" + values.get(random.nextInt(values.size())));
    }
    return engine;
  }

  private static Statistics solve(int seed, Engine engine, Tracer tracer) {
    RandomModel random = new RandomModel(seed, engine);
    random.model.trace(tracer);
    // Free search learns from which propagator fails, so it would depend on the engine.
    random.model.propagate();
    IntVar[] all = new IntVar[random.model.variableCount()];
    Arrays.setAll(all, random.model::variable);
    return Search.of(random.model)
        .branch(all, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MEDIAN)
        .run();
  }

  @Test
  void everyEngineSearchesTheSameTree() {
    Random random = new Random(3);
    for (int seed = 0; seed < 500; seed++) {
      if (new RandomModel(seed).lateParts > 1) {
        // Their variables are searched in the order of making, which is the engine's to choose.
        continue;
      }
      Statistics expected = solve(seed, Engine.DEFAULT, null);
      assertThat(solve(seed, Engine.DEFAULT, new Tracer() {}).propagations())
          .isEqualTo(expected.propagations());
      for (Engine engine : List.of(Engine.NAIVE, randomEngine(random), randomEngine(random))) {
        assertThat(solve(seed, engine, null))
            .as("seed %d on %s", seed, engine)
            .hasToString(expected.toString());
        assertThat(Engine.parse(engine.toString())).isEqualTo(engine).hasSameHashCodeAs(engine);
      }
    }
  }

  @Test
  void printsBriefly() {
    assertThat(Engine.parse("events=lbc_ubc")).hasToString("default");
    assertThat(Engine.parse("naive")).isEqualTo(Engine.NAIVE).hasToString("naive");
    assertThat(Engine.parse("naive, events = fix")).hasToString("naive,events=fix");
    assertThat(Engine.parse("priorities=3,stack=on")).hasToString("stack=on,priorities=3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "fast | there is no engine setting 'fast'; write default, naive, or name=value",
        "priorities=5 | priorities cannot be '5'; it takes 1, 3, 7, 14",
        "stack | stack needs a value; it takes off, on",
        "events=fix,events=bc | events is given twice",
        "events=fix,naive | 'naive' must come before any setting",
        "naive, | there is no engine setting ''"
      })
  void explainsWhatItCannotRead(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.parse(text))
        .withMessageContaining(message);
  }

  private Scripted logging(String name, Priority priority, IntVar watched, Runnable body) {
    return new Scripted(
        priority,
        Event.DMC,
        () -> {
          log.append(name);
          body.run();
          return Outcome.FIXPOINT;
        },
        watched);
  }

  @ParameterizedTest
  @CsvSource({
    "default, bcau",
    "stack=on, bauc",
    "stack=on;complete-fixpoints=on, bacu",
    "inverted=on, cabu",
    "priorities=1, cbau"
  })
  void ordersRuns(String engine, String order) {
    Model model = new Model(Engine.parse(engine.replace(';', ',')));
    IntVar x = model.intVar(0, 9);
    IntVar y = model.intVar(0, 9);
    model.post(logging("a", Priority.LINEAR_HIGH, x, () -> y.removeBelow(x.min())));
    model.post(logging("b", Priority.BINARY_HIGH, x, () -> {}));
    model.post(logging("c", Priority.LINEAR_HIGH, x, () -> {}));
    model.post(logging("u", Priority.UNARY_HIGH, y, () -> {}));
    model.propagate();
    log.setLength(0);
    x.remove(0);
    model.propagate();
    assertThat(log).hasToString(order);
  }

  @ParameterizedTest
  @CsvSource({"single, 21, 1", "immediate, 12, 1", "multiple, 12, 2", "staged, 1, 1"})
  void combinesStages(String combination, String order, int steps) {
    Model model = new Model(Engine.parse("combination=" + combination));
    IntVar x = model.intVar(0, 9);
    model
        .scope()
        .postStages(
            new Stage(
                logging("1", Priority.LINEAR_HIGH, x, () -> {}), Scripted.test(() -> true), null),
            new Stage(logging("2", Priority.CUBIC_HIGH, x, () -> {}), null, null));
    model.propagate();
    log.setLength(0);
    x.remove(0);
    assertThat(stepsOf(model)).isEqualTo(steps);
    assertThat(log).hasToString(order);
  }

  @ParameterizedTest
  @CsvSource({"dynamic, 2", "static, 3", "none, 4"})
  void believesFixpoints(String fixpoints, int steps) {
    Model model = new Model(Engine.parse("events=none,fixpoints=" + fixpoints));
    IntVar[] x = model.intVars(3, 0, 9);
    model.post(AtMost.less(x[0], x[1]));
    model.post(logging("", Priority.UNARY_HIGH, x[2], () -> x[2].remove(5)));
    assertThat(stepsOf(model)).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource({"dynamic, 0", "static, 1"})
  void dropsWatches(String eventSets, int steps) {
    Model model = new Model(Engine.parse("event-sets=" + eventSets));
    IntVar[] x = model.intVars(2, 0, 9);
    model.post(new Clause(5, x));
    model.propagate();
    x[0].remove(5);
    model.propagate();
    x[0].remove(6);
    assertThat(stepsOf(model)).isEqualTo(steps);
  }

  private static long stepsOf(Model model) {
    long before = model.propagations();
    model.propagate();
    return model.propagations() - before;
  }
}
