package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;

/**
 * Overload checking and timetable edge finding for cumulative, after Vilím and after Schutt, Feydy
 * and Stuckey. A window from an earliest start to a latest end must hold the tasks that lie within
 * it and the compulsory parts of the rest; what is left limits how far another task reaches in.
 *
 * <p>It is a stage after {@link Timetable}, which alone decides the constraint. It waits while the
 * capacity times the horizon exceeds 2^60.
 */
public final class TimetableEdges extends ResourceStage {
  private static final double MAX_ENERGY = 0x1p60;

  private final Profile profile;

  private final long[] latestEnd;

  /** The energy of each task outside its compulsory part; only tasks with some are looked at. */
  private final long[] looseEnergy;

  private final int[] byStart;
  private final int[] byEnd;

  /** The energy of the profile before each of its steps, and before each task's earliest start. */
  private final long[] beforeStep;

  private final long[] beforeStart;
  private int loose;

  /** A propagator for tasks whose durations and demands are not negative. */
  public TimetableEdges(IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
    this(starts, durations, demands, new Capacity.Variable(capacity));
  }

  /** A propagator along x for rectangles that do not overlap. */
  public TimetableEdges(IntVar[] x, IntVar[] y, IntVar[] widths, IntVar[] heights) {
    this(x, widths, heights, new Capacity.Strip(y, heights));
  }

  private TimetableEdges(IntVar[] starts, IntVar[] durations, IntVar[] demands, Capacity capacity) {
    super(starts, durations, demands, capacity, Priority.QUADRATIC_LOW);
    profile = new Profile(this.starts, this.durations, this.demands);
    latestEnd = new long[starts.length];
    looseEnergy = new long[starts.length];
    byStart = Sorting.identity(starts.length);
    byEnd = Sorting.identity(starts.length);
    beforeStep = new long[profile.times.length];
    beforeStart = new long[starts.length];
  }

  @Override
  protected Outcome propagate() {
    profile.update();
    long limit = limit();
    long greatest = 0;
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    for (int task = 0; task < starts.length; task++) {
      long slack = profile.latestStart[task] - profile.earliestStart[task];
      latestEnd[task] = profile.earliestEnd[task] + slack;
      looseEnergy[task] =
          profile.demand[task] * Math.max(0, Math.min(slack, profile.duration[task]));
      greatest = Math.max(greatest, looseEnergy[task]);
      first = Math.min(first, profile.earliestStart[task]);
      last = Math.max(last, latestEnd[task]);
    }
    if (profile.peak > limit) {
      return Outcome.FAILED;
    }
    if (greatest == 0 || (double) limit * (double) (last - first) > MAX_ENERGY) {
      return Outcome.FIXPOINT;
    }
    prepare();
    for (int slot = 0; slot < loose; slot++) {
      long end = latestEnd[byEnd[slot]];
      boolean repeated = slot > 0 && latestEnd[byEnd[slot - 1]] == end;
      if (!repeated && !checkWindowsTo(end, limit, greatest)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private void prepare() {
    loose = sortLoose(byStart, profile.earliestStart);
    sortLoose(byEnd, latestEnd);
    for (int step = 1; step < profile.steps - 1; step++) {
      long length = profile.times[step + 1] - profile.times[step];
      beforeStep[step + 1] = beforeStep[step] + profile.heights[step] * length;
    }
    for (int slot = 0; slot < loose; slot++) {
      beforeStart[byStart[slot]] = energyBefore(profile.earliestStart[byStart[slot]]);
    }
  }

  private int sortLoose(int[] order, long[] keys) {
    int count = 0;
    for (int slot = 0; slot < order.length; slot++) {
      int task = order[slot];
      if (looseEnergy[task] > 0) {
        order[slot] = order[count];
        order[count++] = task;
      }
    }
    Sorting.byKey(order, count, keys);
    return count;
  }

  private long energyBefore(long time) {
    int step = profile.stepAt(time);
    return step == 0 ? 0 : beforeStep[step] + profile.heights[step] * (time - profile.times[step]);
  }

  private boolean checkWindowsTo(long end, long limit, long greatest) {
    long energy = energyBefore(end);
    boolean endIsMet = false;
    for (int slot = loose - 1; slot >= 0; slot--) {
      int task = byStart[slot];
      if (latestEnd[task] > end) {
        continue;
      }
      energy += looseEnergy[task];
      endIsMet |= latestEnd[task] == end;
      long start = profile.earliestStart[task];
      long spare = limit * (end - start) - (energy - beforeStart[task]);
      if (spare < 0 || (spare < greatest && endIsMet && !keepOut(start, end, spare))) {
        return false;
      }
    }
    return true;
  }

  /** Moves the tasks that stick out of a window until they take no more than its spare energy. */
  private boolean keepOut(long from, long to, long spare) {
    for (int slot = 0; slot < loose && profile.earliestStart[byStart[slot]] < to; slot++) {
      int task = byStart[slot];
      boolean inside = profile.earliestStart[task] >= from && latestEnd[task] <= to;
      if (looseEnergy[task] <= spare || inside || latestEnd[task] <= from) {
        continue;
      }
      long counted = overlap(profile.latestStart[task], profile.earliestEnd[task], from, to);
      long early = overlap(profile.earliestStart[task], profile.earliestEnd[task], from, to);
      long late = overlap(profile.latestStart[task], latestEnd[task], from, to);
      if ((Math.max(early, late) - counted) * profile.demand[task] > spare) {
        long allowed = counted + spare / profile.demand[task];
        long min = early > allowed ? to - allowed : IntVar.MIN_VALUE;
        long max = late > allowed ? from + allowed - profile.duration[task] : IntVar.MAX_VALUE;
        if (!starts[task].keepBetween(min, max)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long overlap(long start, long end, long from, long to) {
    return Math.max(0, Math.min(end, to) - Math.max(start, from));
  }
}
