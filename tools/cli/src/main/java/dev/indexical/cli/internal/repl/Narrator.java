package dev.indexical.cli.internal.repl;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.lang.internal.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Prints each step of propagation as it happens. */
final class Narrator extends Recorder {
  private final Screen screen;
  private final Runnable beforeRun;

  /** {@code beforeRun} is called once a run is announced, and may wait or throw. */
  Narrator(Board board, Catalog catalog, Screen screen, Runnable beforeRun) {
    super(board, catalog);
    this.screen = screen;
    this.beforeRun = beforeRun;
  }

  @Override
  boolean wantsChanges() {
    return true;
  }

  @Override
  void changed(Change change) {
    List<Span> rules = new Blame(change.cause(), change.variable(), catalog, board.names).rules();
    String rule = rules.isEmpty() ? "" : screen.faint("  by ") + screen.cite(rules.get(0));
    say("prune", board.names.withDomain(change.variable(), change.after()) + rule);
  }

  @Override
  public void wouldEmpty(IntVar x) {
    super.wouldEmpty(x);
    say("empty", board.names.of(x));
  }

  @Override
  public void raised(IntVar x, Set<Event> events) {
    super.raised(x, events);
    String name = board.names.of(x);
    say("event", Phrases.list(List.copyOf(events), event -> word(event) + "(" + name + ")"));
  }

  @Override
  public void scheduled(Propagator propagator, Priority priority) {
    say("wake", describe(propagator));
  }

  @Override
  public void running(
      Propagator propagator, Priority priority, Supplier<Map<Priority, List<Propagator>>> waiting) {
    super.running(propagator, priority, waiting);
    screen.line(
        screen.strong("run    " + describe(propagator)) + screen.faint("  at " + word(priority)));
    waiting
        .get()
        .forEach(
            (level, queue) ->
                say("queue", word(level) + ": " + Phrases.list(queue, this::describe)));
    beforeRun.run();
  }

  @Override
  public void ran(Propagator propagator, Outcome outcome) {
    super.ran(propagator, outcome);
    if (outcome == Outcome.SUBSUMED) {
      say("drop", describe(propagator) + ": subsumed");
    } else if (outcome == Outcome.FAILED) {
      say("fail", describe(propagator));
    }
  }

  @Override
  public void skipped(Propagator propagator, Skip reason) {
    String why = reason == Skip.IDEMPOTENT ? "idempotent" : "an earlier stage is done";
    say("skip", describe(propagator) + ": " + why);
  }

  private String describe(Propagator propagator) {
    return Phrases.of(propagator, board.names);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void say(String label, String text) {
    screen.line(screen.faint(label + " ".repeat(7 - label.length())) + text);
  }
}
