package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Engine;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.search.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The compiler derives each optimisation for a user's constraint, says so, and saves steps. */
class OptimisationsTest {
  private static String shapes;
  private static List<Report> reports;

  @BeforeAll
  static void explain() throws IOException {
    shapes = Files.readString(Path.of("../examples/shapes.idx"));
    reports = Backend.explain(Compiled.of(shapes).program());
  }

  private static Report report(String name) {
    return reports.stream().filter(report -> report.name().equals(name)).findAny().orElseThrow();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "affordable, all but one",
    "affordable, slack",
    "affordable, monotonic event set",
    "affordable, dynamic priority",
    "affordable, incremental",
    "late, gate",
    "late, monotonic event set",
    "quorum, dynamic event set",
    "makespan, dynamic event set",
    "makespan, monotonic event set",
    "quoted, filter",
    "quoted, monotonic event set",
    "not_newer, monotonic event set",
    "apart, unqueued",
    "apart, mutual exclusion",
    "total, staged",
    "total, done when"
  })
  void explainNames(String constraint, String optimisation) {
    assertThat(report(constraint).optimisations()).anyMatch(text -> text.startsWith(optimisation));
  }

  @Test
  void idempotenceIsStaticOrDynamicAsTheRulesAllow() {
    assertThat(report("affordable").alwaysIdempotent()).isTrue();
    assertThat(report("next_day").alwaysIdempotent()).isFalse();
    assertThat(report("next_day").idempotenceReason()).contains("rounding or a hole");
  }

  @Test
  void aFactorsSignChoosesTheEvent() {
    assertThat(report("affordable").rules().get(0).causes())
        .containsExactly(
            new Report.Cause("lbc(amount[j])", "min(price[j]*amount[j]), where price[j] > 0"),
            new Report.Cause("ubc(amount[j])", "min(price[j]*amount[j]), where price[j] < 0"));
  }

  @ParameterizedTest(name = "{2} < {1}: {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraint twin(var a, var b) { a in dom(b); b in dom(a); } twin(x[0], x[1]); | fixpoints=none       | fixpoints=static
          forall i in 0..4 { next_day(x[i], x[i + 1]); }            | fixpoints=static     | fixpoints=dynamic
          affordable([3, 5, 2, 7, 4, 6], x, 30);                    | events=bc            | events=lbc-ubc
          var n in 1..2; late(x, 1, n);                             | event-sets=static    | event-sets=monotonic
          var c in 2..3; quoted(x[0], [x[i] for i in 1..5], 1, c);  | event-sets=static    | event-sets=monotonic
          var e in 5..7; makespan(x, [1, 1, 2, 2, 3, 3], e);        | event-sets=static    | event-sets=dynamic
          total(x[0], x[1], x[2]); total(x[2], x[3], x[4]);         | combination=multiple | combination=staged
          """)
  void savesSteps(String statements, String without, String with) {
    Compiled compiled =
        Compiled.of(
            shapes
                + "var x[6] in 0..5;"
                + statements
                + "solve satisfy by search(x, input_order, indomain_split);");
    Statistics before = solve(compiled, without);
    Statistics after = solve(compiled, with);

    assertThat(after.solutions()).isPositive().isEqualTo(before.solutions());
    assertThat(after.propagations()).isLessThan(before.propagations());
  }

  private static Statistics solve(Compiled compiled, String setting) {
    return Searches.of(compiled.build(new Model(Engine.DEFAULT.with(setting)))).run();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {"affordable([1 for v in x], x, 5000)", "quorum(x, 9, 600)", "quorum(x, 9, 2)"})
  void aChangeThatLeavesNothingToPruneRunsNothing(String call) {
    Problem problem = Compiled.of(shapes + "var x[1000] in 0..9;" + call).build(new Model());
    Model model = problem.model();
    IntVar[] x = (IntVar[]) problem.variables().get("x");
    assertThat(model.propagate()).isTrue();
    long before = model.propagations();

    for (int i = 0; i < 300; i++) {
      model.push();
      x[i].fix(5);
      assertThat(model.propagate()).isTrue();
    }

    assertThat(model.propagations()).isEqualTo(before);
  }

  @Test
  void aWatchMovesInsteadOfRunning() {
    Compiled compiled = Compiled.of(shapes + "var x[50] in 0..9; quorum(x, 9, 1);");
    assertThat(stepsToForceTheLast(compiled, "event-sets=dynamic")).isLessThanOrEqualTo(2);
    assertThat(stepsToForceTheLast(compiled, "event-sets=static")).isGreaterThanOrEqualTo(49);
  }

  private static long stepsToForceTheLast(Compiled compiled, String setting) {
    Problem problem = compiled.build(new Model(Engine.DEFAULT.with(setting)));
    Model model = problem.model();
    IntVar[] x = (IntVar[]) problem.variables().get("x");
    model.propagate();
    long before = model.propagations();
    for (int i = 0; i < 49; i++) {
      x[i].removeAbove(8);
      model.propagate();
    }
    assertThat(x[49].value()).isEqualTo(9);
    return model.propagations() - before;
  }
}
