package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;

/** Removes the starts at which the compulsory parts of the other tasks leave too little room. */
public final class Timetable extends ResourceStage {
  private final Profile profile;

  /** A propagator for tasks whose durations and demands are not negative. */
  public Timetable(IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
    this(starts, durations, demands, new Capacity.Variable(capacity));
  }

  /** A propagator along x for rectangles that do not overlap. */
  public Timetable(IntVar[] x, IntVar[] y, IntVar[] widths, IntVar[] heights) {
    this(x, widths, heights, new Capacity.Strip(y, heights));
  }

  private Timetable(IntVar[] starts, IntVar[] durations, IntVar[] demands, Capacity capacity) {
    super(starts, durations, demands, capacity, Priority.LINEAR_LOW);
    profile = new Profile(this.starts, this.durations, this.demands);
  }

  @Override
  void watchStart(int task) {
    watch(starts[task], Event.BC, task);
  }

  /** Every start that is left fits, so a task's move matters only through its compulsory part. */
  @Override
  Advice adviseStart(int task) {
    IntVar duration = durations[task];
    boolean hasPart = starts[task].max() < (long) starts[task].min() + duration.min();
    return hasPart || !duration.isFixed() ? Advice.SCHEDULE : Advice.IGNORE;
  }

  @Override
  protected Outcome propagate() {
    profile.update();
    long limit = limit();
    if (profile.peak > limit || !capacity.admit(profile.peak)) {
      return Outcome.FAILED;
    }
    for (int task = 0; task < starts.length; task++) {
      if (!prune(task, limit)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private boolean prune(int task, long limit) {
    long room = limit - profile.demand[task];
    if (room < 0) {
      return durations[task].removeAbove(0);
    }
    boolean lasts = profile.duration[task] > 0;
    if (profile.demand[task] > 0 && profile.peak > room) {
      boolean movable = lasts && profile.earliestStart[task] < profile.latestStart[task];
      if (movable && !avoidCrowdedSteps(task, room)) {
        return false;
      }
      if (!durations[task].isFixed() && !limitDuration(task, room)) {
        return false;
      }
    }
    return !lasts || demands[task].max() == profile.demand[task] || limitDemand(task, limit);
  }

  private boolean avoidCrowdedSteps(int task, long room) {
    long duration = profile.duration[task];
    long end = profile.latestStart[task] + duration;
    for (int step = profile.stepAt(profile.earliestStart[task]);
        profile.times[step] < end;
        step++) {
      if (profile.heights[step] > room
          && profile.heightWithout(task, step) > room
          && !starts[task].removeRange(
              profile.times[step] - duration + 1, profile.times[step + 1] - 1)) {
        return false;
      }
    }
    return true;
  }

  /** A task must end before the first crowded time that it cannot start after. */
  private boolean limitDuration(int task, long room) {
    long latest = profile.latestStart[task];
    for (int step = profile.stepAt(latest); step < profile.steps; step++) {
      if (profile.heightWithout(task, step) > room) {
        long crowded = Math.max(profile.times[step], latest);
        return durations[task].removeAbove(crowded - profile.earliestStart[task]);
      }
    }
    return true;
  }

  private boolean limitDemand(int task, long limit) {
    long others = 0;
    long from = profile.latestStart[task];
    long to = profile.earliestEnd[task];
    for (int step = profile.stepAt(from); from < to && profile.times[step] < to; step++) {
      others = Math.max(others, profile.heightWithout(task, step));
    }
    return demands[task].removeAbove(limit - others);
  }
}
