package dev.indexical;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The variables and cells of one model, the changes not yet passed on, and backtracking. */
final class Store {
  /** Set in a variable's pending events to say that it is saved and listed as changed. */
  private static final int ENLISTED = Integer.MIN_VALUE;

  /** Says the same but leaves the sign clear, so that every further change is reported too. */
  private static final int ENLISTED_AND_OBSERVED = 1 << 30;

  private static final int COUNTS_PER_LEVEL = 4;

  final Engine engine;
  final boolean watchesValues;
  final Trail trail = new Trail();
  Scheduler scheduler;
  @Nullable Tracer tracer;

  IntVar[] variables = new IntVar[16];
  int variableCount;
  long[] cells = new long[16];
  private int cellCount;

  /** The variables with pending events, and among them the fixed ones with reflexes to run. */
  int[] changed = new int[16];

  int changedCount;
  int[] fixed = new int[16];
  int fixedCount;
  boolean failed;

  /** Names the current node; 0 at the root. */
  private long stamp;

  private long lastStamp;
  private int[] counts = new int[16 * COUNTS_PER_LEVEL];

  Store(Engine engine) {
    this.engine = engine;
    this.watchesValues = engine.watchesValues();
    this.scheduler = engine.schedulesPlainly() ? new Scheduler(this) : VariantScheduler.of(this);
  }

  /** Changes the tracer, and with it the scheduler, keeping the work that is pending. */
  void trace(@Nullable Tracer listener) {
    tracer = listener;
    for (int i = 0; i < changedCount; i++) {
      IntVar x = variables[changed[i]];
      x.pending = (x.pending & Event.ALL) | (listener == null ? ENLISTED : ENLISTED_AND_OBSERVED);
    }
    Scheduler previous = scheduler;
    boolean plain = listener == null && engine.schedulesPlainly();
    scheduler = plain ? new Scheduler(this) : VariantScheduler.of(this);
    scheduler.takeOver(previous);
  }

  IntVar newVariable(int min, int max) {
    if (variableCount == variables.length) {
      int capacity = variableCount + (variableCount >> 1);
      variables = Arrays.copyOf(variables, capacity);
      changed = Arrays.copyOf(changed, capacity);
      fixed = Arrays.copyOf(fixed, capacity);
    }
    IntVar x = new IntVar(this, variableCount, min, max);
    variables[variableCount++] = x;
    return x;
  }

  int newCells(int count) {
    int first = cellCount;
    cellCount = Math.addExact(first, count);
    if (cellCount > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(cellCount, first + (first >> 1)));
    }
    Arrays.fill(cells, first, cellCount, 0);
    return first;
  }

  void setCell(int cell, long value) {
    if (trail.isRecording()) {
      trail.saveCell(cell, cells[cell]);
    }
    cells[cell] = value;
  }

  void willChange(IntVar x) {
    if (x.stamp != stamp) {
      save(x);
    }
    if (tracer == null) {
      changed[changedCount++] = x.index;
      x.pending = ENLISTED;
    } else {
      report(x, tracer);
    }
  }

  private void save(IntVar x) {
    if (stamp != 0) {
      if (x.stamp == 0) {
        x.chooseForm();
      }
      trail.saveDomain(x);
      if (x.bits == 0 && x.holes != null) {
        x.becomeWordIfNarrow();
      }
    }
    x.stamp = stamp;
  }

  private void report(IntVar x, Tracer listener) {
    if (x.pending == 0) {
      changed[changedCount++] = x.index;
      x.pending = ENLISTED_AND_OBSERVED;
    }
    listener.willChange(x);
  }

  void noteFixed(int variable) {
    fixed[fixedCount++] = variable;
  }

  /** Always false, so that a method which finds a domain empty can return it. */
  boolean fail(IntVar x) {
    failed = true;
    if (tracer != null) {
      tracer.wouldEmpty(x);
    }
    return false;
  }

  void discardEvents() {
    for (int i = 0; i < changedCount; i++) {
      variables[changed[i]].pending = 0;
    }
    changedCount = 0;
    fixedCount = 0;
  }

  /** Needs a store without pending work, since undoing does not bring that back. */
  void push() {
    int level = COUNTS_PER_LEVEL * trail.depth();
    if (level == counts.length) {
      counts = Arrays.copyOf(counts, 2 * level);
    }
    counts[level] = variableCount;
    counts[level + 1] = cellCount;
    counts[level + 2] = scheduler.count;
    counts[level + 3] = failed ? 1 : 0;
    trail.openLevel();
    stamp = ++lastStamp;
  }

  void pop() {
    scheduler.abandon();
    scheduler.current = 0;
    trail.undoLevel(this);
    int level = COUNTS_PER_LEVEL * trail.depth();
    variableCount = counts[level];
    cellCount = counts[level + 1];
    scheduler.count = counts[level + 2];
    failed = counts[level + 3] != 0;
    stamp = trail.isRecording() ? ++lastStamp : 0;
  }
}
