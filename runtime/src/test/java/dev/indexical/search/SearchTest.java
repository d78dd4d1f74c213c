package dev.indexical.search;

import static dev.indexical.search.ValueChoice.INDOMAIN_MAX;
import static dev.indexical.search.ValueChoice.INDOMAIN_MIN;
import static dev.indexical.search.VariableChoice.FIRST_FAIL;
import static dev.indexical.search.VariableChoice.INPUT_ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.fixtures.AtMost;
import dev.indexical.fixtures.Queens;
import dev.indexical.fixtures.Scripted;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private final Model model = new Model();

  private Search queens(int n) {
    return Search.of(model).branch(Queens.post(model, n), FIRST_FAIL, INDOMAIN_MIN);
  }

  @Test
  void countsFailuresAsOtherSolversDo() {
    Statistics statistics = queens(12).run();
    assertThat(statistics.solutions()).isEqualTo(14_200);
    assertThat(statistics.failures()).isEqualTo(101_882);
    assertThat(statistics.nodes()).isEqualTo(2 * (14_200 + 101_882) - 1);
    assertThat(statistics.propagations()).isEqualTo(model.propagations());
    assertThat(statistics.progress()).isEqualTo(1);
  }

  @Test
  void eachPendingBranchThatTheBoundKillsIsAFailure() {
    IntVar[] x = model.intVars(3, 0, 1);
    Statistics statistics =
        Search.of(model).branch(x, INPUT_ORDER, INDOMAIN_MIN).minimize(x[0]).run();
    assertThat(statistics.solutions()).isEqualTo(1);
    assertThat(statistics.failures()).isEqualTo(3);
    assertThat(statistics.objective()).hasValue(0);
  }

  @Test
  void aFailedRootIsOneFailure() {
    model.intVar(1, 0);
    Statistics statistics = Search.of(model).run();
    assertThat(statistics.isComplete()).isTrue();
    assertThat(statistics.failures()).isEqualTo(1);
    assertThat(statistics.solutions()).isZero();
  }

  @Test
  void whatIsPostedAtASolutionIsNotLostInSilence() {
    IntVar[] x = model.intVars(2, 0, 3);
    Consumer<Solution> cut = solution -> model.post(new AtMost(new long[] {1, 1}, x, 2));

    assertThatThrownBy(() -> Search.of(model).onSolution(cut).run())
        .hasMessageContaining("backtracking would take that back");
    assertThatThrownBy(() -> Search.of(model).solutions().forEach(cut))
        .hasMessageContaining("backtracking would take that back");
    assertThat(Search.of(model).run().solutions()).isEqualTo(16);
  }

  @Test
  void aListenerMayTryWhatItTakesBack() {
    IntVar[] x = model.intVars(2, 0, 3);
    List<Boolean> fits = new ArrayList<>();
    Consumer<Solution> trial =
        solution -> {
          model.push();
          model.post(new AtMost(new long[] {1, 1}, x, 1));
          fits.add(model.propagate());
          model.pop();
        };

    Search.of(model).onSolution(trial).run();

    assertThat(fits).hasSize(16).filteredOn(fit -> fit).hasSize(3);
  }

  @Test
  void aNullIsRefusedWhereItIsGiven() {
    Search search = Search.of(model);
    assertThatThrownBy(() -> Search.of(null)).hasMessage("model");
    assertThatThrownBy(() -> search.branch(null)).hasMessage("branching");
    assertThatThrownBy(() -> search.branch(new IntVar[0], null, INDOMAIN_MIN))
        .hasMessage("variableChoice");
    assertThatThrownBy(() -> search.branch(new IntVar[0], FIRST_FAIL, null))
        .hasMessage("valueChoice");
    assertThatThrownBy(() -> search.restarts(null)).hasMessage("restarts");
    assertThatThrownBy(() -> search.onSolution(null)).hasMessage("listener");
    assertThatThrownBy(() -> search.parallel(2, null)).hasMessage("copies");
  }

  @Test
  void anEmptyModelHasOneSolution() {
    assertThat(Search.of(model).solutions().count()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "indomain, -3 -2 0 1 8 9",
    "indomain_min, -3 -2 0 1 8 9",
    "indomain_max, 9 8 1 0 -2 -3",
    "indomain_middle, 1 0 -2 8 -3 9",
    "indomain_median, 0 1 -2 8 -3 9",
    "indomain_split, -3 -2 0 1 8 9",
    "indomain_reverse_split, 9 8 1 0 -2 -3",
    "indomain_interval, -3 -2 0 1 8 9",
    "outdomain_min, 9 8 1 0 -2 -3",
    "outdomain_max, -3 -2 0 1 8 9",
    "outdomain_median, 9 -3 8 -2 1 0"
  })
  void ordersValues(String choice, String order) {
    IntVar[] x = {model.intVar(IntSet.of(-3, -2, 0, 1, 8, 9))};
    Search search = Search.of(model).branch(x, INPUT_ORDER, ValueChoice.named(choice).get());
    assertThat(search.solutions().map(solution -> "" + solution.value(x[0])))
        .containsExactly(order.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "input_order, 1",
    "first_fail, 2",
    "anti_first_fail, 3",
    "smallest, 4",
    "largest, 5",
    "max_regret, 6",
    "occurrence, 7",
    "most_constrained, 8",
    "dom_w_deg, 7",
    "impact, 1"
  })
  void choosesVariables(String choice, int expected) {
    IntVar[] x = {
      model.intVar(-99, -99),
      model.intVar(1, 3),
      model.intVar(1, 2),
      model.intVar(1, 9),
      model.intVar(-5, -3),
      model.intVar(20, 22),
      model.intVar(IntSet.of(1, 7, 8)),
      model.intVar(1, 3),
      model.intVar(1, 2)
    };
    model.post(Scripted.idle(Event.DMC, x[7]));
    model.post(Scripted.idle(Event.DMC, x[7], x[8]));
    List<Integer> fixed = new ArrayList<>();
    for (IntVar y : x) {
      model.post(new Scripted(Priority.UNARY_HIGH, Event.FIX, () -> note(y, fixed), y));
    }
    Search.of(model).branch(x, VariableChoice.named(choice).get(), INDOMAIN_MIN).first();
    assertThat(fixed).startsWith(0, expected);
  }

  private static Outcome note(IntVar x, List<Integer> fixed) {
    if (x.isFixed()) {
      fixed.add(x.index());
    }
    return Outcome.FIXPOINT;
  }

  @Test
  void followsACustomBranching() {
    IntVar x = model.intVar(1, 3);
    Search search = Search.of(model).branch(() -> x.isFixed() ? null : Decision.equal(x, x.max()));
    assertThat(search.solutions().map(solution -> solution.value(x))).containsExactly(3, 2, 1);
  }

  @Test
  void refusesADecisionThatDecidesNothing() {
    IntVar x = model.intVar(1, 3);
    Search search = Search.of(model).branch(() -> Decision.atMost(x, 3));
    assertThatThrownBy(search::run).hasMessageContaining("x <= 3 for x in 1..3");
    assertThat(model.depth()).isZero();
    assertThat(search.statistics().isComplete()).isFalse();
  }

  @Test
  void refusesAVariableOfAnotherModel() {
    model.boolVar();
    IntVar foreign = new Model().boolVar();
    assertThatThrownBy(() -> Search.of(model).minimize(foreign)).hasMessageContaining("another");
  }

  @Test
  void stopsAtLimits() {
    Search search = queens(8);
    assertThat(search.solutionLimit(0).run().solutions()).isZero();
    assertThat(search.solutionLimit(5).run().solutions()).isEqualTo(5);
    assertThat(search.statistics().status()).isEqualTo(Status.SOLUTION_LIMIT);
    assertThat(search.solutionLimit(99).nodeLimit(300).run().nodes()).isEqualTo(300);
    assertThat(search.statistics().status()).isEqualTo(Status.NODE_LIMIT);
    assertThat(search.statistics().progress()).isStrictlyBetween(0.1, 0.9);
    assertThat(search.nodeLimit(9999).run().solutions()).isEqualTo(92);
    assertThat(search.timeLimit(Duration.ZERO).run().status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void anotherThreadCancelsASlowFixpoint() {
    IntVar x = model.intVar();
    IntVar y = model.intVar();
    model.post(AtMost.less(x, y));
    model.post(AtMost.less(y, x));
    Search search = Search.of(model);
    CompletableFuture<Statistics> running = CompletableFuture.supplyAsync(search::run);
    while (search.statistics().propagations() == 0) {
      Thread.onSpinWait();
    }
    search.cancel();
    assertThat(running.join().status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void stoppingInTheRootFixpointLosesNoSolution() {
    Search search = queens(8);
    assertThat(search.timeLimit(Duration.ZERO).run().nodes()).isZero();
    assertThat(search.timeLimit(Duration.ofDays(1)).run().solutions()).isEqualTo(92);
  }

  @Test
  void anInterruptCancels() {
    Search search = queens(30).onSolution(solution -> Thread.currentThread().interrupt());
    assertThat(search.run().status()).isEqualTo(Status.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aStreamIsLazyAndLeavesTheModelAsItWas() {
    Search search = queens(20);
    Iterator<Solution> solutions = search.solutions().iterator();
    assertThat(search.statistics().nodes()).isZero();
    assertThat(solutions.next().toString()).isNotEqualTo(solutions.next().toString());
    assertThat(search.statistics().solutions()).isEqualTo(2);
    assertThat(model.depth()).isZero();
    assertThat(model.variable(0).size()).isEqualTo(20);
    model.boolVar();
    assertThatThrownBy(solutions::next).hasMessageContaining("has changed");
  }

  @Test
  void goesAMillionLevelsDeep() {
    IntVar[] x = model.intVars(1_000_000, 0, 1);
    Search phased = Search.of(model).branch(x, FIRST_FAIL, INDOMAIN_MAX);
    assertThat(phased.first().get().values(x)).doesNotContain(0);
    assertThat(phased.statistics().nodes()).isEqualTo(1_000_001);
    assertThat(Search.of(model).first()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"INDOMAIN_MIN, 1", "INDOMAIN_MAX, -1"})
  void listsAWideDomainInOrder(ValueChoice choice, int step) {
    IntVar[] x = {model.intVar(-150_000, 150_000)};
    int[] next = {-150_000 * step};
    Search.of(model)
        .branch(x, INPUT_ORDER, choice)
        .onSolution(solution -> next[0] += solution.value(x[0]) == next[0] ? step : 0)
        .run();
    assertThat(next[0]).isEqualTo(150_001 * step);
  }

  @Test
  void freeSearchDoesNotCreepOverAWideObjective() {
    IntVar x = model.intVar(0, 1_000_000_000);
    IntVar y = model.intVar(0, 1_000_000_000);
    IntVar sum = model.intVar();
    model.post(new AtMost(new long[] {1, -1, -1}, new IntVar[] {sum, x, y}, 0));
    model.post(new AtMost(new long[] {-1, 1, 1}, new IntVar[] {sum, x, y}, 0));
    Statistics statistics = Search.of(model).maximize(sum).nodeLimit(10_000).run();
    assertThat(statistics.isComplete()).isTrue();
    assertThat(statistics.objective()).hasValue(2_000_000_000);
  }

  @Test
  void freeSearchStartsAnUnboundedVariableNearZero() {
    IntVar x = model.intVar();
    IntVar y = model.intVar(Long.MIN_VALUE, -5);
    assertThat(Search.of(model).first().get().values(x, y)).containsExactly(0, -9);
  }

  @Test
  void restartsRepeatNoSolution() {
    Queens.post(model, 9);
    Search search = Search.of(model).restarts(Restarts.constant(1));
    assertThat(search.solutions().map(Solution::toString)).hasSize(352).doesNotHaveDuplicates();
    assertThat(search.statistics().restarts()).isPositive();
  }

  @Test
  void restartPoliciesGrow() {
    assertThat(cutoffs(Restarts.luby(10))).containsExactly(10, 10, 20, 10, 10, 20, 40, 10);
    assertThat(cutoffs(Restarts.linear(3))).startsWith(3, 6, 9);
    assertThat(cutoffs(Restarts.geometric(1.5, 100))).startsWith(100, 150, 225);
    assertThat(cutoffs(Restarts.constant(7))).containsOnly(7);
    assertThat(cutoffs(Restarts.none())).containsOnly(Long.MAX_VALUE);
  }

  private static long[] cutoffs(Restarts restarts) {
    return LongStream.rangeClosed(1, 8).map(restarts::cutoff).toArray();
  }
}
