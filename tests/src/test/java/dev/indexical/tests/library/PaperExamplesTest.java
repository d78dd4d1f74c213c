package dev.indexical.tests.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Engine;
import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Tracer;
import dev.indexical.compiler.Compilation;
import dev.indexical.compiler.IdxCompiler;
import dev.indexical.library.AllDifferent;
import dev.indexical.library.Counting;
import dev.indexical.library.Linear;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * The worked examples of Schulte and Stuckey's "Efficient Constraint Propagation Engines" that are
 * about events and scheduling. Those about domains alone are among the language cases.
 */
class PaperExamplesTest {
  private static final Compilation RULES =
      new IdxCompiler()
          .compile(
              """
              constraint upper(var x, var y) { x in min..max(y) + 1; }
              constraint lower(var x, var y) { y in min(x) - 1..max; }
              constraint ratio_domain(var x, var y) { 3*x in dom(y) * 2; 2*y in dom(x) * 3; }
              constraint ratio_bounds(var x, var y) {
                y in ceildiv(3*min(x), 2)..floordiv(3*max(x), 2);
                x in ceildiv(2*min(y), 3)..floordiv(2*max(y), 3);
              }
              constraint min2(var m, var x, var y) {
                m in min(min(x), min(y))..min(max(x), max(y));
                x in min(m)..max;
                y in min(m)..max;
              }
              constraint least(var m, var[] x) {
                m in min(min(x[i]) for i in indices(x))..min(max(x[i]) for i in indices(x));
                forall i in indices(x) { x[i] in min(m)..max; }
              }
              constraint even(var x) { x in 2*ceildiv(min(x), 2)..2*floordiv(max(x), 2); }
              constraint multiple(var x, int k, var y) {
                x in min(k*y)..max(k*y);
                k*y in min(x)..max(x);
              }
              constraint guarded(var a, var b, var c) {
                when max(b) <= 6 { a in min..max(c) + 7; c in min(a) - 7..max; }
                when min(a) > max(c) + 7 { b in 7..max; }
              }
              """);

  private Model model = new Model();

  /** What one propagation did. */
  private static final class Log implements Tracer {
    final List<Priority> runs = new ArrayList<>();
    final List<Outcome> outcomes = new ArrayList<>();
    final Map<IntVar, Set<Event>> events = new HashMap<>();
    boolean consistent;

    @Override
    public void raised(IntVar x, Set<Event> raised) {
      events.computeIfAbsent(x, key -> EnumSet.noneOf(Event.class)).addAll(raised);
    }

    @Override
    public void running(
        Propagator propagator, Priority priority, Supplier<Map<Priority, List<Propagator>>> rest) {
      runs.add(priority);
    }

    @Override
    public void ran(Propagator propagator, Outcome outcome) {
      outcomes.add(outcome);
    }

    long runsFrom(Priority cheapest) {
      return runs.stream().filter(priority -> priority.compareTo(cheapest) >= 0).count();
    }
  }

  private IntVar values(long... values) {
    return model.intVar(IntSet.of(values));
  }

  private void post(String name, Object... arguments) {
    model.post(RULES.constraint(name, arguments));
  }

  /** Makes a change at a fixpoint, and propagates it. */
  private Log after(Runnable change) {
    assertThat(model.propagate()).isTrue();
    Log log = new Log();
    model.trace(log);
    change.run();
    log.consistent = model.propagate();
    model.trace(null);
    return log;
  }

  /** Whether a change, which is then taken back, runs any propagator. */
  private boolean wakes(Runnable change) {
    model.push();
    boolean woke = !after(change).runs.isEmpty();
    model.pop();
    return woke;
  }

  @Test
  void twoPropagatorsTogetherCheckTheirConstraint() {
    post("upper", model.constant(2), model.constant(2));
    post("lower", model.constant(2), model.constant(2));
    assertThat(model.propagate()).isTrue();
    assertThat(after(() -> post("upper", values(2), values(0))).consistent).isFalse();
  }

  @Test
  void theDomainPropagatorOfARatioIsIdempotent() {
    IntVar x = model.intVar(0, 9);
    IntVar y = model.intVar(0, 9);
    post("ratio_domain", x, y);
    after(() -> x.remove(4));
    assertThat(List.of(x, y)).hasToString("[{0, 2, 6}, {0, 3, 9}]");
    assertThat(after(() -> post("ratio_domain", x, y)).events).isEmpty();
  }

  @Test
  void aBoundThatNeedsNoRoundingIsAFixpoint() {
    IntVar x = model.intVar(0, 4);
    IntVar y = model.intVar(0, 6);
    model.post(Linear.linearEq(new long[] {3, -2}, new IntVar[] {x, y}, 0));
    Log log = after(() -> x.removeAbove(2));
    assertThat(y).hasToString("0..3");
    assertThat(log.outcomes).containsExactly(Outcome.FIXPOINT);
  }

  @Test
  void aChangeRaisesItsEvents() {
    IntVar x1 = values(1, 2, 3);
    IntVar x2 = values(3, 4, 5, 6);
    IntVar x3 = values(0, 1);
    IntVar x4 = values(7, 8, 10);
    Log log =
        after(
            () -> {
              x1.remove(3);
              x2.remove(4);
              x3.remove(0);
              x4.remove(9);
            });
    assertThat(log.events)
        .isEqualTo(
            Map.of(
                x1, Set.of(Event.UBC, Event.DMC),
                x2, Set.of(Event.DMC),
                x3, Set.of(Event.FIX, Event.LBC, Event.DMC)));
  }

  @Test
  void theEventsOfTwoChangesAreTheUnionOfEachOnes() {
    IntVar stepwise = values(1, 2, 3, 5);
    Set<Event> union = EnumSet.copyOf(after(() -> stepwise.remove(5)).events.get(stepwise));
    union.addAll(after(() -> stepwise.remove(2)).events.get(stepwise));
    IntVar atOnce = values(1, 2, 3, 5);
    assertThat(after(() -> atOnce.keep(IntSet.of(1, 3))).events.get(atOnce))
        .isEqualTo(union)
        .containsExactlyInAnyOrder(Event.DMC, Event.UBC);
  }

  @Test
  void eventSetsFollowFromWhatTheRulesRead() {
    assertThat(eventSet("upper")).containsExactly("ubc(y)");
    assertThat(eventSet("lower")).containsExactly("lbc(x)");
    assertThat(eventSet("ratio_bounds")).containsExactly("lbc(x)", "ubc(x)", "lbc(y)", "ubc(y)");
    assertThat(eventSet("ratio_domain")).contains("dmc(x)", "dmc(y)").hasSize(6);
  }

  private List<String> eventSet(String name) {
    model = new Model();
    IntVar[] both = {model.intVar(0, 12), model.intVar(0, 18)};
    both[1].removeAbove(name.startsWith("ratio") ? 18 : 11);
    post(name, both[0], both[1]);
    List<String> waking = new ArrayList<>();
    for (int i = 0; i < both.length; i++) {
      IntVar x = both[i];
      String of = i == 0 ? "(x)" : "(y)";
      if (wakes(() -> x.removeBelow(3))) {
        waking.add("lbc" + of);
      }
      if (wakes(() -> x.removeAbove(8))) {
        waking.add("ubc" + of);
      }
      if (wakes(() -> x.remove(6))) {
        waking.add("dmc" + of);
      }
    }
    return waking;
  }

  @Test
  void aSubsumedPropagatorHasNoEvents() {
    IntVar x = model.intVar(1, 3);
    IntVar y = model.intVar(3, 7);
    post("upper", x, y);
    assertThat(wakes(() -> y.removeAbove(4))).isFalse();
  }

  @Test
  void aMinimumForgetsAVariableThatCannotBeTheLeast() {
    IntVar m = model.intVar(1, 3);
    IntVar[] x = {model.intVar(1, 3), model.intVar(5, 7)};
    post("least", m, x);
    assertThat(wakes(() -> x[1].removeBelow(6))).isFalse();
    assertThat(wakes(() -> x[1].removeAbove(6))).isFalse();
    assertThat(wakes(() -> x[0].removeBelow(2))).isTrue();
  }

  @Test
  void aMinimumWatchesOnlyTheLeastLowerBound() {
    IntVar m = model.intVar(0, 10);
    IntVar[] x = {model.intVar(0, 15), model.intVar(5, 10)};
    post("least", m, x);
    assertThat(wakes(() -> x[1].removeBelow(6))).isFalse();

    after(() -> x[0].keepBetween(6, 9));
    assertThat(m).hasToString("5..9");
    assertThat(wakes(() -> x[0].removeBelow(7))).isFalse();
    after(() -> x[1].removeBelow(7));
    assertThat(m).hasToString("6..9");
  }

  @Test
  void theRulesOfAMinimumAreIdempotent() {
    IntVar m = model.intVar(0, 10);
    IntVar x = model.intVar(0, 15);
    post("min2", m, x, model.intVar(5, 10));
    assertThat(after(() -> x.keepBetween(6, 9)).runs).hasSize(1);
  }

  @Test
  void exactlyForgetsAVariableThatCannotTakeTheValue() {
    IntVar[] x = {values(1, 3), values(1, 3, 8), values(2, 5, 6, 10, 11, 12)};
    model.post(Counting.exactly(x, 3, model.intVar(0, 2)));
    assertThat(wakes(() -> x[2].remove(6))).isFalse();
    assertThat(wakes(() -> x[1].remove(3))).isTrue();
  }

  @Test
  void prioritiesFollowFromCost() {
    IntVar[] x = model.intVars(6, 0, 12);
    IntVar[] pair = model.intVars(2, 0, 12);
    IntVar single = model.intVar(0, 12);
    post("even", single);
    post("ratio_bounds", pair[0], pair[1]);
    model.post(AllDifferent.allDifferentDomain(x));
    assertThat(after(() -> single.remove(0)).runs).containsOnly(Priority.UNARY_HIGH);
    assertThat(after(() -> pair[0].remove(0)).runs).containsOnly(Priority.BINARY_HIGH);
    assertThat(after(() -> x[0].remove(5)).runsFrom(Priority.QUADRATIC_HIGH)).isEqualTo(1);
  }

  @Test
  void invertedPrioritiesRunTheDearPropagatorsMoreOften() {
    Log usual = repeatedFixpoints(Engine.DEFAULT);
    Log inverted = repeatedFixpoints(Engine.parse("inverted=on"));
    assertThat(usual.runsFrom(Priority.QUADRATIC_HIGH)).isEqualTo(2);
    assertThat(inverted.runsFrom(Priority.QUADRATIC_HIGH)).isGreaterThan(4);
    assertThat(Collections.frequency(inverted.runs, Priority.TERNARY_HIGH))
        .isGreaterThan(Collections.frequency(usual.runs, Priority.TERNARY_HIGH));
  }

  private Log repeatedFixpoints(Engine engine) {
    model = new Model(engine);
    IntVar[] x = {
      model.intVar(0, 18),
      model.intVar(0, 9),
      model.intVar(0, 6),
      model.intVar(0, 3),
      model.intVar(0, 3)
    };
    post("multiple", x[0], 2, x[1]);
    post("multiple", x[0], 3, x[2]);
    post("guarded", x[0], x[1], x[2]);
    model.post(AllDifferent.allDifferentDomain(x));
    Log log = after(() -> x[0].removeAbove(17));
    assertThat(List.of(x)).hasToString("[6, 3, 2, 0..1, 0..1]");
    return log;
  }

  @Test
  void aPriorityFallsAsVariablesAreFixed() {
    IntVar[] x = model.intVars(3, 0, 20);
    model.post(Linear.linearEq(new long[] {-1, 1, 1}, x, 0));
    assertThat(after(() -> x[2].removeBelow(1)).runs).containsExactly(Priority.TERNARY_HIGH);
    after(() -> x[1].fix(4));
    assertThat(after(() -> x[2].removeBelow(2)).runs).containsExactly(Priority.BINARY_HIGH);
    assertThat(x[0]).hasToString("6..20");
  }

  @Test
  void theValuePropagatorOfAllDifferentChecksButMissesHallSets() {
    IntVar[] x = {values(1, 2), values(1, 2), values(1, 2, 3)};
    model.post(AllDifferent.allDifferent(x));
    assertThat(after(() -> x[2].remove(3)).consistent).isTrue();
    assertThat(after(() -> x[2].fix(1)).consistent).isFalse();
  }

  @Test
  void aCheapStageFailsBeforeMatchingRuns() {
    for (String combination : List.of("multiple", "staged")) {
      model = new Model(Engine.parse("combination=" + combination));
      IntVar[] x = {
        values(4, 6), values(6, 9), values(6, 7), model.intVar(1, 5), model.intVar(1, 5)
      };
      model.post(AllDifferent.allDifferentDomain(x));
      post("ratio_domain", x[0], x[1]);
      Log log = after(() -> x[2].fix(6));
      assertThat(log.consistent).isFalse();
      assertThat(log.runsFrom(Priority.QUADRATIC_HIGH)).isZero();
    }
  }

  @Test
  void aUnitEquationOnRangesSkipsItsDomainStage() {
    IntVar[] x = model.intVars(4, 0, 5);
    model.post(Linear.linearEqDomain(new long[] {1, 1, -1, 1}, x, 7));
    assertThat(after(() -> x[0].removeAbove(3)).runsFrom(Priority.QUADRATIC_HIGH)).isZero();
    assertThat(after(() -> x[0].remove(1)).runsFrom(Priority.QUADRATIC_HIGH)).isEqualTo(1);
  }
}
