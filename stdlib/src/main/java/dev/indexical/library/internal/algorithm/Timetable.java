package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Keeps each task off the times at which the compulsory parts of the others leave it too little
 * room. Tasks count only while their duration and demand are surely positive.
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
      watch(starts[task], Event.BC);
      watch(durations[task], Event.LBC);
      watch(demands[task], Event.LBC);
    }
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
      if (movable && !starts[task].keepBetween(firstFit(task, room), lastFit(task, room))) {
        return false;
      }
      if (!durations[task].isFixed() && !limitDuration(task, room)) {
        return false;
      }
    }
    return !lasts || demands[task].max() == profile.demand[task] || limitDemand(task, capacity);
  }

  private long firstFit(int task, long room) {
    long start = profile.earliestStart[task];
    long duration = profile.duration[task];
    for (int step = profile.stepAt(start); profile.times[step] < start + duration; step++) {
      if (profile.heights[step] > room && profile.heightWithout(task, step) > room) {
        start = profile.times[step + 1];
      }
    }
    return start;
  }

  private long lastFit(int task, long room) {
    long start = profile.latestStart[task];
    long duration = profile.duration[task];
    for (int step = profile.stepAt(start + duration - 1); profile.times[step + 1] > start; step--) {
      if (profile.heights[step] > room && profile.heightWithout(task, step) > room) {
        start = profile.times[step] - duration;
      }
    }
    return start;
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
