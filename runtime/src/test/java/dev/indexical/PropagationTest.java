package dev.indexical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.fixtures.AtMost;
import dev.indexical.fixtures.Clause;
import dev.indexical.fixtures.NotEqual;
import dev.indexical.fixtures.Scripted;
import org.junit.jupiter.api.Test;

class PropagationTest {
  private final Model model = new Model();
  private final IntVar x = model.intVar(0, 9);
  private final IntVar y = model.intVar(0, 9);
  private final IntVar b = model.intVar(-1, 2);

  private long stepsAfter(Runnable change) {
    long before = model.propagations();
    change.run();
    assertThat(model.propagate()).isTrue();
    return model.propagations() - before;
  }

  @Test
  void aSubsumedPropagatorRestsUntilBacktracking() {
    model.post(AtMost.less(x, y));
    model.push();
    assertThat(stepsAfter(() -> y.removeAbove(1))).isEqualTo(1);
    assertThat(x.max()).isZero();
    model.pop();
    model.push();
    x.keepBetween(1, 3);
    assertThat(stepsAfter(() -> y.removeBelow(5))).isEqualTo(1);
    assertThat(stepsAfter(() -> x.removeBelow(3))).isZero();
    model.pop();
    assertThat(stepsAfter(() -> x.removeBelow(3))).isEqualTo(1);
  }

  @Test
  void backtrackingTakesBackMovedWatches() {
    model.post(new Clause(5, x, y));
    for (int round = 0; round < 2; round++) {
      model.push();
      assertThat(stepsAfter(() -> x.remove(4))).isZero();
      assertThat(stepsAfter(() -> x.remove(5))).isEqualTo(1);
      assertThat(stepsAfter(() -> x.remove(6))).isZero();
      y.remove(5);
      assertThat(model.propagate()).isFalse();
      model.pop();
    }
    assertThat(stepsAfter(() -> y.remove(5))).isZero();
  }

  @Test
  void backtrackingTakesBackVariablesAndConstraints() {
    model.push();
    model.post(AtMost.less(x, model.intVar(0, 3)));
    model.post(new NotEqual(x, y, 0));
    model.propagate();
    model.post(AtMost.less(y, y));
    model.pop();
    assertThat(model.variableCount()).isEqualTo(3);
    assertThat(model.propagatorCount()).isZero();
    assertThat(stepsAfter(() -> x.fix(9))).isZero();
  }

  @Test
  void reificationWorksInBothDirections() {
    model.post(AtMost.less(x, y).reifiedBy(b));
    model.push();
    assertThat(b).hasToString("0..1");
    stepsAfter(() -> b.fix(1));
    assertThat(x).hasToString("0..8");
    model.pop();
    model.push();
    stepsAfter(() -> x.fix(9));
    assertThat(b).hasToString("0");
    model.pop();
    x.removeAbove(3);
    stepsAfter(() -> y.removeBelow(4));
    assertThat(b).hasToString("1");
  }

  @Test
  void aNegatedPropagatorCanBeReified() {
    model.post(AtMost.less(x, y).negated().reifiedBy(b));
    stepsAfter(() -> x.fix(9));
    assertThat(b).hasToString("1");
  }

  @Test
  void aStageThatIsDoneSparesTheNext() {
    Scripted dear = Scripted.idle(Event.DMC, x);
    model
        .scope()
        .postStages(
            new Stage(Scripted.idle(Event.DMC, x), Scripted.test(() -> x.contains(5)), null),
            new Stage(dear, null, null));
    model.propagate();
    assertThat(stepsAfter(() -> x.remove(0))).isEqualTo(1);
    assertThat(stepsAfter(() -> x.remove(5))).isEqualTo(2);
    assertThat(dear.runs).isEqualTo(2);
  }

  @Test
  void aSparedStageKeepsItsWatches() {
    model
        .scope()
        .postStages(
            new Stage(Scripted.idle(Event.DMC, x), Scripted.test(() -> y.contains(5)), null),
            new Stage(new Clause(5, x, y), null, null));
    model.propagate();
    stepsAfter(() -> x.remove(5));
    y.remove(5);
    assertThat(model.propagate()).isFalse();
  }

  @Test
  void anExceptionSpoilsOnlyItsOwnNode() {
    Scripted faulty =
        new Scripted(
            Priority.UNARY_HIGH,
            Event.FIX,
            () -> {
              if (x.min() == 9) {
                throw new IdxException("overflow");
              }
              return Outcome.FIXPOINT;
            },
            x);
    model.post(faulty);
    model.push();
    x.fix(9);
    assertThatThrownBy(model::propagate).hasMessage("overflow");
    assertThatThrownBy(model::propagate)
        .isInstanceOf(IllegalStateException.class)
        .hasRootCauseMessage("overflow");
    model.pop();
    assertThat(stepsAfter(() -> x.fix(1))).isEqualTo(1);
  }

  @Test
  void aStoppedFixpointCanBeResumed() {
    model.post(AtMost.less(x, y));
    model.stopWhen(() -> true);
    assertThatThrownBy(model::propagate).isInstanceOf(StoppedException.class);
    model.stopWhen(null);
    assertThat(model.propagate()).isTrue();
    assertThat(y).hasToString("1..9");
  }
}
