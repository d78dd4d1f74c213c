package dev.indexical;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs propagators to a common fixpoint, from one FIFO queue a priority.
 *
 * <p>Changes to domains are only noted while a propagator runs, and passed on after it returns. So
 * a variable wakes its list once however often it changed, and a run that fails wakes nobody.
 */
class Scheduler {
  /** The queue of propagators that have not subscribed yet; it is served before the others. */
  static final int STARTING = 0;

  /** Numbers below this are the heads of the queues, which are lists linked through next. */
  static final int FIRST_ID = 16;

  /** A state that is not negative is the queue that an idle propagator will join. */
  static final int BUSY = 0x80;

  /** The state of a propagator that is subsumed or not started. */
  static final byte OFF = -1;

  private static final int MOST_STEPS_BETWEEN_POLLS = 1 << 10;
  private static final long NANOSECONDS_BETWEEN_POLLS = 2_000_000;

  final Store store;
  Propagator[] propagators = new Propagator[2 * FIRST_ID];
  byte[] states = new byte[2 * FIRST_ID];
  int[] next = new int[2 * FIRST_ID];
  final int[] tails = new int[FIRST_ID];
  int count = FIRST_ID;

  /** Bit q is set while queue q holds something. */
  int nonEmpty;

  long steps;

  /** The propagator that is running, or that failed last; 0 if there is none. */
  int current;

  @Nullable BooleanSupplier stopCondition;
  long nextPoll;
  private long stepsBetweenPolls = 1;
  private long lastPoll = System.nanoTime();

  Scheduler(Store store) {
    this.store = store;
    for (int queue = 0; queue < FIRST_ID; queue++) {
      tails[queue] = queue;
    }
  }

  /** Continues the work of another scheduler of the same store. */
  final void takeOver(Scheduler previous) {
    propagators = previous.propagators;
    states = previous.states;
    next = previous.next;
    System.arraycopy(previous.tails, 0, tails, 0, FIRST_ID);
    count = previous.count;
    nonEmpty = previous.nonEmpty;
    steps = previous.steps;
    current = previous.current;
    stopCondition = previous.stopCondition;
  }

  final void register(Propagator propagator) {
    if (count == states.length) {
      int capacity = count + (count >> 1);
      propagators = Arrays.copyOf(propagators, capacity);
      states = Arrays.copyOf(states, capacity);
      next = Arrays.copyOf(next, capacity);
    }
    propagator.attach(store, count);
    states[count] = OFF;
    propagators[count++] = propagator;
    if (store.tracer != null) {
      store.tracer.posted(propagator);
    }
  }

  final void enqueue(int queue, int id) {
    next[tails[queue]] = id;
    tails[queue] = id;
    nonEmpty |= 1 << queue;
  }

  final int dequeue(int queue) {
    int id = next[queue];
    if (id == tails[queue]) {
      tails[queue] = queue;
      nonEmpty &= ~(1 << queue);
    } else {
      next[queue] = next[id];
    }
    return id;
  }

  void schedule(int id) {
    int state = states[id];
    if (state >= 0) {
      states[id] = (byte) (state | BUSY);
      enqueue(state, id);
    }
  }

  /** Takes a propagator out of its queue, if it is in one. */
  void cancel(int id) {
    if (states[id] >= OFF) {
      return;
    }
    int queue = states[id] & (BUSY - 1);
    int before = queue;
    while (next[before] != id) {
      before = next[before];
    }
    next[before] = next[id];
    states[id] = (byte) queue;
    if (tails[queue] == id) {
      tails[queue] = before;
      nonEmpty &= before == queue ? ~(1 << queue) : -1;
    }
  }

  /** Returns false on failure, and leaves the queues to {@link #abandon}. */
  boolean fixpoint() {
    current = 0;
    while (true) {
      if (store.fixedCount != 0 && !runReflexes()) {
        return false;
      }
      wake();
      if (nonEmpty == 0) {
        return true;
      }
      if (steps >= nextPoll) {
        poll();
      }
      int queue = Integer.numberOfTrailingZeros(nonEmpty);
      int id = dequeue(queue);
      Propagator propagator = propagators[id];
      current = id;
      steps++;
      Outcome outcome = queue == STARTING ? start(propagator) : propagator.propagate();
      if (outcome == Outcome.FIXPOINT) {
        wake();
        states[id] = propagator.queue;
      } else if (outcome == Outcome.UNFINISHED) {
        states[id] = propagator.queue;
      } else if (outcome == Outcome.SUBSUMED) {
        setState(id, OFF, propagator.queue);
      } else {
        states[id] = propagator.queue;
        return false;
      }
      if (propagator.stages != null) {
        wake();
        propagator.stages.skipNeedless(this);
      }
    }
  }

  /** The first run, after which the propagator is busy like any that has just run. */
  final Outcome start(Propagator propagator) {
    setState(propagator.id, (byte) (propagator.queue | BUSY), OFF);
    return propagator.start();
  }

  /** Starts a propagator from within the run of another, which saves a turn in the queue. */
  Outcome startWithin(Propagator propagator) {
    Outcome outcome = propagator.start();
    if (outcome == Outcome.FIXPOINT || outcome == Outcome.UNFINISHED) {
      setState(propagator.id, propagator.queue, OFF);
    }
    return outcome;
  }

  final void setState(int id, byte state, byte afterBacktracking) {
    if (store.trail.isRecording()) {
      store.trail.record(Trail.STATE, id, afterBacktracking);
    }
    states[id] = state;
  }

  /** Runs the rules that wait for the value of one variable, until they fix no more. */
  final boolean runReflexes() {
    for (int i = 0; i < store.fixedCount; i++) {
      IntVar x = store.variables[store.fixed[i]];
      Propagator[] reflexes = x.reflexes;
      int[] tags = x.reflexTags;
      int end = tags[0] + 1;
      steps += end - 1;
      int slot = 1;
      while (slot < end) {
        slot = reflexes[slot].react(reflexes, tags, slot, end, x.min);
        if (slot < 0) {
          current = reflexes[-slot].id;
          return false;
        }
      }
    }
    store.fixedCount = 0;
    return true;
  }

  /** Schedules the propagators that wait for the pending events. */
  final void wake() {
    if (store.changedCount != 0) {
      wakeForChanged();
    }
  }

  private void wakeForChanged() {
    int changedCount = store.changedCount;
    for (int i = 0; i < changedCount; i++) {
      IntVar x = store.variables[store.changed[i]];
      int events = x.pending & Event.ALL;
      x.pending = 0;
      wakeFor(x, events);
    }
    store.changedCount = 0;
  }

  void wakeFor(IntVar x, int events) {
    if ((events & x.watched) == 0) {
      return;
    }
    scheduleAll(events == Event.CHANGED ? x.onHoles : x.onBounds, events);
    if (x.tagged[0] != 0) {
      advise(x, events);
    }
    if (x.onValues != null) {
      x.onValues.wake(x, this);
    }
  }

  /** Schedules those on a list that wait for one of the events and are idle, in one test each. */
  void scheduleAll(int[] list, int events) {
    for (int slot = list[0]; slot > 0; slot--) {
      int entry = list[slot];
      int id = entry >>> Event.BITS;
      int state = states[id];
      if ((((entry & events) - 1) | state) >= 0) {
        states[id] = (byte) (state | BUSY);
        enqueue(state, id);
      }
    }
  }

  /** Goes down the list, so that entries added or moved meanwhile are not met. */
  private void advise(IntVar x, int events) {
    for (int slot = x.tagged[0] - 1; slot > 0; slot -= 2) {
      int entry = x.tagged[slot];
      int id = entry >>> Event.BITS;
      int state = states[id];
      if ((entry & events) != 0
          && (state >= 0 || (state != OFF && (entry & Event.WHILE_IDLE) == 0))) {
        Advice advice = ask(propagators[id], x.tagged[slot + 1]);
        if (advice == Advice.SCHEDULE || advice == Advice.SCHEDULE_AND_DROP) {
          schedule(id);
        }
        if (x.min != x.max && (advice == Advice.DROP || advice == Advice.SCHEDULE_AND_DROP)) {
          WakeLists.drop(x, slot);
        }
      }
    }
  }

  Advice ask(Propagator propagator, int tag) {
    return propagator.advise(tag);
  }

  /** Asks whether to stop, and does so the more often the slower the steps are. */
  final void poll() {
    current = 0;
    long now = System.nanoTime();
    boolean slow = now - lastPoll > NANOSECONDS_BETWEEN_POLLS;
    lastPoll = now;
    stepsBetweenPolls =
        slow
            ? stepsBetweenPolls / 8 + 1
            : Math.min(4 * stepsBetweenPolls, MOST_STEPS_BETWEEN_POLLS);
    nextPoll = steps + stepsBetweenPolls;
    if (Thread.currentThread().isInterrupted()
        || (stopCondition != null && stopCondition.getAsBoolean())) {
      throw new StoppedException();
    }
  }

  /** Makes the propagator that an exception cut short idle again. */
  final void releaseCurrent() {
    abandon();
    if (current != 0 && states[current] < OFF) {
      states[current] &= (byte) (BUSY - 1);
    }
  }

  /** Forgets all pending work. */
  final void abandon() {
    store.discardEvents();
    while (nonEmpty != 0) {
      int queue = Integer.numberOfTrailingZeros(nonEmpty);
      int id = dequeue(queue);
      if (queue != STARTING) {
        states[id] = (byte) queue;
      }
    }
  }
}
