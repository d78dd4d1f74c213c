package dev.indexical.cli.internal.repl;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Tracer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the calls that a tracer gets into whole changes, each with its cause. */
abstract class Recorder implements Tracer {
  final Board board;
  final Catalog catalog;
  private final IdentityHashMap<Propagator, Cause.Origin> origins = new IdentityHashMap<>();
  private final Deque<Propagator> active = new ArrayDeque<>();
  private final IdentityHashMap<Propagator, Propagator> enablers = new IdentityHashMap<>();

  /** The propagators that are posted and have not had their turn to start, in order. */
  private final Set<Propagator> unstarted = new LinkedHashSet<>();

  private int time;
  private Cause.@Nullable Origin entry;
  private @Nullable Begun begun;
  private @Nullable Failure failure;

  /** The values that one rule took from one variable. */
  record Change(IntVar variable, IntSet before, IntSet after, Cause cause) {}

  /** The variable is null if none was emptied, as under {@code fail}. */
  record Failure(@Nullable IntVar variable, Cause cause) {}

  /** A tracer hears of a change before it is made, so its result is read at the next call. */
  private record Begun(IntVar variable, IntSet before, Cause cause) {}

  Recorder(Board board, Catalog catalog) {
    this.board = board;
    this.catalog = catalog;
  }

  /** Whether changes are wanted; finding the cause of one takes a walk of the stack. */
  abstract boolean wantsChanges();

  abstract void changed(Change change);

  /** Says which entry is about to be posted. */
  final void begin(Entry next) {
    finishChange();
    entry = new Cause.Origin(next, null, time);
  }

  /** The first failure. */
  final @Nullable Failure failure() {
    return failure;
  }

  @Override
  public final void posted(Propagator propagator) {
    finishChange();
    origins.put(propagator, originOfPosting());
    unstarted.add(propagator);
    if (!active.isEmpty()) {
      enablers.put(propagator, active.peek());
    }
  }

  private Cause.Origin originOfPosting() {
    Cause.Origin outer = originOf(active.peek());
    Site statement = Site.ofStatement(catalog);
    return statement == null ? outer : new Cause.Origin(outer.entry(), statement, time);
  }

  private Cause.Origin originOf(@Nullable Propagator propagator) {
    if (propagator == null) {
      return Objects.requireNonNull(entry);
    }
    // Of one that was posted before recording began, only the entry can be told.
    return origins.computeIfAbsent(propagator, p -> new Cause.Origin(board.entryOf(p), null, 0));
  }

  private Cause cause(@Nullable Site site) {
    Propagator propagator = active.peek();
    List<Propagator> around = new ArrayList<>();
    for (Propagator p = enablers.get(propagator); p != null; p = enablers.get(p)) {
      around.add(p);
    }
    return new Cause(
        site, propagator, propagator == null ? originOfPosting() : originOf(propagator), around);
  }

  @Override
  public final void willChange(IntVar x) {
    boolean newest = x.index() == board.model.variableCount() - 1;
    if (!wantsChanges() || (newest && Site.isDeclaring())) {
      return;
    }
    Site site = Site.ofPruning();
    if (begun == null || !begun.variable.equals(x) || !Objects.equals(begun.cause.site(), site)) {
      finishChange();
      begun = new Begun(x, x.domain(), cause(site));
    }
  }

  final void finishChange() {
    Begun change = begun;
    begun = null;
    if (change != null) {
      time++;
      changed(new Change(change.variable, change.before, change.variable.domain(), change.cause));
    }
  }

  @Override
  public void wouldEmpty(IntVar x) {
    fail(x.index() < 0 ? null : x, Site.ofPruning());
  }

  @Override
  public void contradicted() {
    fail(null, Site.ofPruning());
  }

  private void fail(@Nullable IntVar emptied, @Nullable Site site) {
    finishChange();
    if (failure == null) {
      failure = new Failure(emptied, cause(site));
    }
  }

  @Override
  public void raised(IntVar x, Set<Event> events) {
    finishChange();
  }

  @Override
  public void running(
      Propagator propagator, Priority priority, Supplier<Map<Priority, List<Propagator>>> waiting) {
    finishChange();
    if (!active.isEmpty()) {
      enablers.put(propagator, active.peek());
    } else if (unstarted.contains(propagator)) {
      adoptSkipped(propagator);
    }
    active.push(propagator);
  }

  /**
   * Propagators start in the order of posting, except the parts of a reified constraint. Those are
   * posted just before the propagator that will start them.
   */
  private void adoptSkipped(Propagator starting) {
    for (Iterator<Propagator> earlier = unstarted.iterator(); ; ) {
      Propagator part = earlier.next();
      earlier.remove();
      if (part.equals(starting)) {
        return;
      }
      enablers.put(part, starting);
    }
  }

  @Override
  public void ran(Propagator propagator, Outcome outcome) {
    finishChange();
    if (outcome == Outcome.FAILED) {
      fail(null, null);
    }
    active.pop();
  }
}
