package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Removes the starts at which the compulsory parts of the other tasks leave a task too little room.
 * Tasks count only while their duration and demand are surely positive.
 */
abstract class Timetable extends Propagator {
  final IntVar[] starts;
  final IntVar[] durations;
  final IntVar[] demands;
  private final Profile profile;

  Timetable(IntVar[] starts, IntVar[] durations, IntVar[] demands) {
    super(Priority.LINEAR_LOW);
    this.starts = starts.clone();
    this.durations = durations.clone();
    this.demands = demands.clone();
    profile = new Profile(this.starts, this.durations, this.demands);
  }

  /** The most that the tasks may use at once. */
  abstract long capacity();

  /** Hears that the tasks surely use this much at some time; false if that is too much. */
  abstract boolean accommodate(long peak);

  final void watchTasks() {
    for (int task = 0; task < starts.length; task++) {
      watch(starts[task], Event.BC, task);
      watch(durations[task], Event.LBC);
      watch(demands[task], Event.LBC);
    }
  }

  /** Every start that is left fits, so a task's move matters only through its compulsory part. */
  @Override
  protected final Advice advise(int task) {
    IntVar duration = durations[task];
    boolean hasPart = starts[task].max() < (long) starts[task].min() + duration.min();
    return hasPart || !duration.isFixed() ? Advice.SCHEDULE : Advice.IGNORE;
  }

  @Override
  protected final Outcome propagate() {
    profile.update();
    if (!accommodate(profile.peak)) {
      return Outcome.FAILED;
    }
    long capacity = capacity();
    for (int task = 0; task < starts.length; task++) {
      if (!prune(task, capacity)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private boolean prune(int task, long capacity) {
    long room = capacity - profile.demand[task];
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
    return !lasts || demands[task].max() == profile.demand[task] || limitDemand(task, capacity);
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

  private boolean limitDemand(int task, long capacity) {
    long others = 0;
    long from = profile.latestStart[task];
    long to = profile.earliestEnd[task];
    for (int step = profile.stepAt(from); from < to && profile.times[step] < to; step++) {
      others = Math.max(others, profile.heightWithout(task, step));
    }
    return demands[task].removeAbove(capacity - others);
  }
}
