package dev.indexical;

import org.jspecify.annotations.Nullable;

/**
 * Removes values that are part of no solution. The compiler emits subclasses, and algorithms that
 * are no indexicals extend it by hand.
 *
 * <p>A propagator is posted once, but may be started many times: under reification it starts
 * whenever its Boolean becomes true, and backtracking past a start takes back its subscriptions and
 * cells. So the constructor must not rely on the domains staying as they are, and {@link
 * #subscribe} sets up all state afresh. A run must fail if every variable is fixed and the values
 * are no solution, even where the run itself fixed them, unless it reports {@link
 * Outcome#UNFINISHED}. The same variable may be passed twice.
 */
public abstract class Propagator implements Constraint {
  /** For {@link #watchValue}: the value is removed. */
  public static final int VALUE_LEAVES = 1;

  /** For {@link #watchValue}: every other value is removed. */
  public static final int VALUE_REMAINS = 2;

  @SuppressWarnings("NullAway.Init") // Set on posting; a check would tax every access to a cell.
  private Store store;

  int id;
  Priority priority;
  byte queue;
  private boolean pinned;
  @Nullable Stages stages;

  /** Whether it has had a tagged watch, and so may rely on a run to move its watches. */
  boolean advised;

  /** A propagator that runs at the given priority. */
  protected Propagator(Priority priority) {
    this.priority = priority;
  }

  /** Every variable that the propagator reads or prunes. Seldom called. */
  protected abstract IntVar[] variables();

  /** Sets up cells and other state, and calls {@link #watch}. It changes no domain. */
  protected abstract void subscribe();

  /** Prunes. */
  protected abstract Outcome propagate();

  /** The first run after being posted, or after reification has put the propagator in force. */
  protected Outcome start() {
    subscribe();
    return propagate();
  }

  /**
   * Hears of an event on a variable watched under {@code tag}, even while the propagator is queued
   * or has just caused it. It may update cells and add watches, but changes no domain. It may be
   * called when nothing has changed, and after it has asked to drop the watch.
   */
  protected Advice advise(int tag) {
    return Advice.SCHEDULE;
  }

  /** Whether subscribing is so much cheaper on narrow domains that it should wait for them. */
  @Internal
  protected boolean prefersLateStart() {
    return false;
  }

  /** Whether every run, unless a variable is passed twice, ends at the propagator's fixpoint. */
  protected boolean isAlwaysIdempotent() {
    return false;
  }

  /**
   * What the domains say of the constraint, for reification. It is asked of a propagator that has
   * not started, changes no domain, and must be decided once every variable is fixed; by default it
   * is decided only then.
   */
  protected Truth truth() {
    for (IntVar x : variables()) {
      if (!x.isFixed()) {
        return Truth.UNKNOWN;
      }
    }
    // A run on fixed variables changes nothing but the mark of failure, which is no news here.
    boolean failed = store.failed;
    Tracer tracer = store.tracer;
    store.tracer = null;
    try {
      return start() == Outcome.FAILED ? Truth.FALSE : Truth.TRUE;
    } finally {
      store.failed = failed;
      store.tracer = tracer;
    }
  }

  /** Watches, without tags, the events that may decide {@link #truth}. */
  protected void subscribeToTruth() {
    for (IntVar x : variables()) {
      watch(x, Event.FIX);
    }
  }

  /**
   * Runs the reactions in slots {@code from} and on, for as long as they are of this class. For
   * emitted code; see {@link #reactTo}.
   *
   * @param value the value of the variable whose reactions these are
   * @return the first slot not run, or minus the slot that failed
   */
  @Internal
  protected int react(Propagator[] reactions, int[] tags, int from, int end, int value) {
    return propagate() == Outcome.FAILED ? -from : from + 1;
  }

  /** Runs the propagator after each such event. */
  protected final void watch(IntVar x, Event event) {
    if (!x.isFixed()) {
      WakeLists.add(own(x), store.engine.coarsen(event).mask, id);
    }
  }

  /** Calls {@link #advise} with the tag after each such event. */
  protected final void watch(IntVar x, Event event, int tag) {
    if (!x.isFixed()) {
      advised = true;
      WakeLists.addTagged(own(x), store.engine.coarsen(event).mask, id, tag);
    }
  }

  /** As a watch with a tag, for advice that keeps no state: it is not asked for while queued. */
  @Internal
  protected final void watchWhileIdle(IntVar x, Event event, int tag) {
    if (!x.isFixed()) {
      advised = true;
      WakeLists.addTagged(own(x), store.engine.coarsen(event).mask | Event.WHILE_IDLE, id, tag);
    }
  }

  /**
   * Watches one value of a variable; other events may be reported too.
   *
   * @param changes {@link #VALUE_LEAVES}, {@link #VALUE_REMAINS} or their sum
   * @param tag for {@link #advise}; if negative, the propagator runs without being asked
   */
  protected final void watchValue(IntVar x, long value, int changes, int tag) {
    advised |= tag >= 0;
    if (store.watchesValues && x.max - x.min == 1 && (value - x.min) >>> 1 == 0) {
      add(x, Event.ofTwoValues(changes, (int) value - x.min), tag);
    } else if (!x.isFixed()) {
      watchNonBoolean(x, value, changes, tag);
    }
  }

  private void watchNonBoolean(IntVar x, long value, int changes, int tag) {
    Event event = changes == VALUE_REMAINS ? Event.FIX : Event.DMC;
    if (!store.watchesValues) {
      add(x, store.engine.coarsen(event).mask, tag);
      return;
    }
    if (!x.contains(value)) {
      return;
    }
    if (x.size() == 2) {
      add(x, Event.ofTwoValues(changes, value == x.max ? 1 : 0), tag);
    } else if (!store.trail.isRecording() && (long) x.max - x.min < ValueWatches.MAX_WIDTH) {
      WakeLists.addValue(own(x), (int) value, changes, id, tag);
    } else {
      add(x, event.mask, tag);
    }
  }

  private void add(IntVar x, int mask, int tag) {
    if (tag < 0) {
      WakeLists.add(own(x), mask, id);
    } else {
      WakeLists.addTagged(own(x), mask, id, tag);
    }
  }

  /**
   * Calls {@link #react} with the tag as soon as {@code x} is fixed, without queueing; an engine
   * that does not do so runs {@link #propagate} instead. For emitted code.
   */
  @Internal
  protected final void reactTo(IntVar x, int tag) {
    Engine engine = store.engine;
    if (!engine.direct()
        || engine.events() == Engine.Events.NONE
        || (stages != null && engine.mergesStages())) {
      watch(x, Event.FIX);
    } else if (!x.isFixed()) {
      WakeLists.addReflex(own(x), this, tag);
    }
  }

  private IntVar own(IntVar x) {
    if (x.store != store) {
      throw new IdxException("a constraint has a variable of another model");
    }
    return x;
  }

  /** Makes cells, which hold 0 and whose changes backtracking undoes, and returns the first. */
  protected final int newCells(int count) {
    return store.newCells(count);
  }

  /** The value of a cell. */
  protected final long cell(int cell) {
    return store.cells[cell];
  }

  /** Changes a cell until search backtracks. */
  protected final void setCell(int cell, long value) {
    store.setCell(cell, value);
  }

  /**
   * Clears bits in one word of a set whose words start at the cell {@code words}, and whose size is
   * in the cell before. For emitted code.
   *
   * @return whether any of them was set
   */
  @Internal
  protected final boolean clearBits(int words, int word, long bits) {
    long before = cell(words + word);
    if ((before & bits) == 0) {
      return false;
    }
    setCell(words + word, before & ~bits);
    setCell(words - 1, cell(words - 1) - Long.bitCount(before & bits));
    return true;
  }

  /** Asks for another priority from the next run on, as when few variables are left open. */
  protected final void suggestPriority(Priority suggested) {
    if (suggested != priority) {
      changePriority(suggested);
    }
  }

  private void changePriority(Priority suggested) {
    if (!pinned && store.engine.dynamicPriorities()) {
      priority = suggested;
      queue = (byte) store.engine.queueOf(Scope.rankOf(suggested));
    }
  }

  @Override
  public final void postIn(Scope scope) {
    scope.add(this);
  }

  final void attach(Store owner, int number) {
    if (id != 0) {
      throw new IllegalStateException("a propagator can be posted only once");
    }
    store = owner;
    id = number;
    queue = (byte) owner.engine.queueOf(Scope.rankOf(priority));
  }

  /** Sets a priority that later suggestions do not change. */
  final void pin(Priority fixed) {
    priority = fixed;
    queue = (byte) store.engine.queueOf(Scope.rankOf(fixed));
    pinned = true;
  }

  /** Subscribes another propagator to the events that may decide this one's truth. */
  final void reportTruthTo(int listener) {
    int own = id;
    id = listener;
    try {
      subscribeToTruth();
    } finally {
      id = own;
    }
  }

  final Store store() {
    return store;
  }
}
