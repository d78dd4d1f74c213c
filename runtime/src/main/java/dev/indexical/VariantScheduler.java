package dev.indexical;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The scheduler for tracing, and for the choices of engine that the plain one has no test for. */
final class VariantScheduler extends Scheduler
    implements Supplier<Map<Priority, List<Propagator>>> {
  private final Engine engine;

  /** The queue served last. */
  private int serving;

  /** The propagator whose own events are being passed on without waking it; or 0. */
  private int resting;

  private VariantScheduler(Store store) {
    super(store);
    engine = store.engine;
  }

  /** Typed as the superclass, so that verifying a caller does not load this class. */
  static Scheduler of(Store store) {
    return new VariantScheduler(store);
  }

  @Override
  boolean fixpoint() {
    current = 0;
    resting = 0;
    serving = STARTING;
    while (true) {
      if (store.fixedCount != 0 && !(store.tracer == null ? runReflexes() : traceReflexes())) {
        return false;
      }
      wake();
      if (nonEmpty == 0) {
        return true;
      }
      if (steps >= nextPoll) {
        poll();
      }
      steps++;
      if (!step(nextQueue())) {
        return false;
      }
    }
  }

  private int nextQueue() {
    int urgent = Integer.numberOfTrailingZeros(nonEmpty);
    if (urgent == STARTING) {
      return urgent;
    }
    if (!engine.completeFixpoints() || (nonEmpty & (1 << serving)) == 0) {
      serving = urgent;
    }
    return serving;
  }

  private boolean step(int queue) {
    Stages stages = propagators[next[queue]].stages;
    if (stages != null && engine.mergesStages() && queue != STARTING) {
      return runTogether(stages.parts);
    }
    if (!run(dequeue(queue), queue == STARTING)) {
      return false;
    }
    if (stages != null && !engine.mergesStages()) {
      wake();
      stages.skipNeedless(this);
    }
    return true;
  }

  /** Runs each stage that has work, the cheapest first or the strongest first. */
  private boolean runTogether(Propagator[][] stages) {
    boolean cheapestFirst = engine.combination() == Engine.Combination.IMMEDIATE;
    for (int i = 0; i < stages.length; i++) {
      for (Propagator part : stages[cheapestFirst ? i : stages.length - 1 - i]) {
        if (states[part.id] < OFF) {
          super.cancel(part.id);
          states[part.id] |= (byte) BUSY;
          if (!run(part.id, false)) {
            return false;
          }
          wake();
        }
      }
    }
    return true;
  }

  private boolean run(int id, boolean starting) {
    Propagator propagator = propagators[id];
    current = id;
    announce(propagator);
    Outcome outcome = believed(starting ? start(propagator) : propagator.propagate(), propagator);
    conclude(propagator, outcome);
    if (outcome == Outcome.SUBSUMED) {
      setState(id, OFF, propagator.queue);
      return true;
    }
    if (outcome == Outcome.FIXPOINT) {
      resting = id;
      wake();
      resting = 0;
    }
    states[id] = propagator.queue;
    return outcome != Outcome.FAILED;
  }

  private Outcome believed(Outcome outcome, Propagator propagator) {
    boolean trusted =
        engine.fixpoints() == Engine.Fixpoints.DYNAMIC
            || (engine.fixpoints() == Engine.Fixpoints.STATIC && propagator.isAlwaysIdempotent());
    return outcome == Outcome.FIXPOINT && !trusted ? Outcome.UNFINISHED : outcome;
  }

  @Override
  Outcome startWithin(Propagator propagator) {
    announce(propagator);
    Outcome outcome = super.startWithin(propagator);
    conclude(propagator, outcome);
    return outcome;
  }

  /** As {@link #runReflexes}, but one at a time. */
  private boolean traceReflexes() {
    for (int i = 0; i < store.fixedCount; i++) {
      IntVar x = store.variables[store.fixed[i]];
      int end = x.reflexTags[0] + 1;
      steps += end - 1;
      for (int slot = 1; slot < end; slot++) {
        Propagator reflex = x.reflexes[slot];
        announce(reflex);
        boolean failed = reflex.react(x.reflexes, x.reflexTags, slot, slot + 1, x.min) < 0;
        conclude(reflex, failed ? Outcome.FAILED : Outcome.FIXPOINT);
        if (failed) {
          current = reflex.id;
          return false;
        }
      }
    }
    store.fixedCount = 0;
    return true;
  }

  private void announce(Propagator propagator) {
    if (store.tracer != null) {
      store.tracer.running(propagator, propagator.priority, this);
    }
  }

  private void conclude(Propagator propagator, Outcome outcome) {
    if (store.tracer != null) {
      store.tracer.ran(propagator, outcome);
    }
  }

  @Override
  void wakeFor(IntVar x, int events) {
    if (store.tracer != null) {
      Set<Event> raised = EnumSet.noneOf(Event.class);
      for (Event event : Event.values()) {
        if (event != Event.BC && (event.mask & events) != 0) {
          raised.add(event);
        }
      }
      store.tracer.raised(x, raised);
    }
    super.wakeFor(x, events);
  }

  @Override
  void scheduleAll(int[] list, int events) {
    for (int slot = list[0]; slot > 0; slot--) {
      if ((list[slot] & events) != 0) {
        schedule(list[slot] >>> Event.BITS);
      }
    }
  }

  @Override
  Advice ask(Propagator propagator, int tag) {
    // A static event set still advises, since the propagator may keep counts that way.
    Advice advice = propagator.advise(tag);
    return engine.eventSets() == Engine.EventSets.STATIC ? Advice.SCHEDULE : advice;
  }

  @Override
  void schedule(int id) {
    int queue = states[id];
    if (queue < 0) {
      if (id == resting && store.tracer != null) {
        resting = 0;
        store.tracer.skipped(propagators[id], Tracer.Skip.IDEMPOTENT);
      }
      return;
    }
    if (engine.stack() && tails[queue] != queue) {
      states[id] = (byte) (queue | BUSY);
      next[id] = next[queue];
      next[queue] = id;
    } else {
      super.schedule(id);
    }
    if (store.tracer != null) {
      store.tracer.scheduled(propagators[id], propagators[id].priority);
    }
  }

  @Override
  void cancel(int id) {
    if (states[id] < OFF && store.tracer != null) {
      store.tracer.skipped(propagators[id], Tracer.Skip.STAGE_DONE);
    }
    super.cancel(id);
  }

  /** The queued propagators, those yet to start first. */
  @Override
  public Map<Priority, List<Propagator>> get() {
    Map<Priority, List<Propagator>> waiting = new EnumMap<>(Priority.class);
    for (int queue = 0; queue < FIRST_ID; queue++) {
      for (int id = queue; id != tails[queue]; ) {
        id = next[id];
        waiting
            .computeIfAbsent(propagators[id].priority, p -> new ArrayList<>())
            .add(propagators[id]);
      }
    }
    return waiting;
  }
}
