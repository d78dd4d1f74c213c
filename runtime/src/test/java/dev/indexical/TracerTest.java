package dev.indexical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.fixtures.NotEqual;
import dev.indexical.fixtures.Scripted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TracerTest implements Tracer {
  private final Model model = new Model();
  private final IntVar x = model.intVar(0, 9);
  private final List<String> heard = new ArrayList<>();

  @Override
  public void willChange(IntVar y) {
    heard.add("changing " + y);
  }

  @Override
  public void wouldEmpty(IntVar y) {
    heard.add("emptying " + y);
  }

  @Override
  public void raised(IntVar y, Set<Event> events) {
    heard.add(events + " left " + y);
  }

  @Override
  public void scheduled(Propagator propagator, Priority priority) {
    heard.add("scheduled " + propagator);
  }

  @Override
  public void running(
      Propagator propagator, Priority priority, Supplier<Map<Priority, List<Propagator>>> waiting) {
    heard.add("running at " + priority + " before " + waiting.get());
  }

  @Override
  public void ran(Propagator propagator, Outcome outcome) {
    heard.add(outcome.toString());
  }

  @Override
  public void skipped(Propagator propagator, Skip reason) {
    heard.add("skipped " + propagator + " as " + reason);
  }

  private Outcome mirror() {
    return x.removeAbove(9 - x.min()) ? Outcome.FIXPOINT : Outcome.FAILED;
  }

  @Test
  void hearsOfEachStep() {
    model.post(new Scripted(Priority.UNARY_LOW, Event.DMC, this::mirror, x).named("mirror"));
    model.post(
        new Scripted(Priority.CUBIC_LOW, Event.LBC, () -> Outcome.FIXPOINT, x).named("slow"));
    model.propagate();
    x.remove(0);
    model.trace(this);
    x.remove(1);
    model.propagate();
    assertThat(heard)
        .containsExactly(
            "changing 1..9",
            "[LBC, DMC] left 2..9",
            "scheduled slow",
            "scheduled mirror",
            "running at UNARY_LOW before {CUBIC_LOW=[slow]}",
            "changing 2..9",
            "FIXPOINT",
            "[UBC, DMC] left 2..7",
            "skipped mirror as IDEMPOTENT",
            "running at CUBIC_LOW before {}",
            "FIXPOINT");
  }

  @Test
  void hearsOfADirectRunThatFails() {
    model.post(new NotEqual(x, x, 0));
    model.propagate();
    model.trace(this);
    x.fix(3);
    assertThat(model.propagate()).isFalse();
    assertThat(heard).endsWith("running at BINARY_HIGH before {}", "emptying 3", "FAILED");
  }

  @Test
  void switchingOffKeepsPendingWork() {
    model.post(new Scripted(Priority.UNARY_LOW, Event.LBC, this::mirror, x));
    model.propagate();
    model.trace(this);
    x.remove(0);
    model.trace(null);
    x.remove(5);
    model.propagate();
    assertThat(x).hasToString("{1..4, 6..8}");
    assertThat(heard).containsExactly("changing 0..9");
  }
}
