package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;

/**
 * A snapshot of tasks at their least durations and demands, and the load of their compulsory parts:
 * the times from a task's latest start to its earliest end, which it covers wherever it is put.
 */
final class Profile {
  final long[] earliestStart;
  final long[] latestStart;
  final long[] earliestEnd;
  final long[] duration;
  final long[] demand;

  /** Step k has the load {@code heights[k]} from {@code times[k]} to {@code times[k + 1]}. */
  final long[] times;

  final long[] heights;
  int steps;
  long peak;

  private final IntVar[] starts;
  private final IntVar[] durations;
  private final IntVar[] demands;
  private final int[] byLatestStart;
  private final int[] byEarliestEnd;

  Profile(IntVar[] starts, IntVar[] durations, IntVar[] demands) {
    this.starts = starts;
    this.durations = durations;
    this.demands = demands;
    int count = starts.length;
    earliestStart = new long[count];
    latestStart = new long[count];
    earliestEnd = new long[count];
    duration = new long[count];
    demand = new long[count];
    times = new long[2 * count + 2];
    heights = new long[2 * count + 1];
    byLatestStart = Sorting.identity(count);
    byEarliestEnd = Sorting.identity(count);
  }

  void update() {
    for (int task = 0; task < starts.length; task++) {
      earliestStart[task] = starts[task].min();
      latestStart[task] = starts[task].max();
      duration[task] = durations[task].min();
      demand[task] = demands[task].min();
      earliestEnd[task] = earliestStart[task] + duration[task];
    }
    int parts = sortParts(byLatestStart, latestStart);
    sortParts(byEarliestEnd, earliestEnd);
    times[0] = Long.MIN_VALUE;
    steps = 1;
    peak = 0;
    long height = 0;
    for (int begun = 0, ended = 0; ended < parts; steps++) {
      long time = earliestEnd[byEarliestEnd[ended]];
      time = begun < parts ? Math.min(time, latestStart[byLatestStart[begun]]) : time;
      while (begun < parts && latestStart[byLatestStart[begun]] == time) {
        height += demand[byLatestStart[begun++]];
      }
      while (ended < parts && earliestEnd[byEarliestEnd[ended]] == time) {
        height -= demand[byEarliestEnd[ended++]];
      }
      times[steps] = time;
      heights[steps] = height;
      peak = Math.max(peak, height);
    }
    times[steps] = Long.MAX_VALUE;
  }

  /** Moves the tasks with a compulsory part to the front, sorts them, and counts them. */
  private int sortParts(int[] order, long[] keys) {
    int parts = 0;
    for (int slot = 0; slot < order.length; slot++) {
      int task = order[slot];
      if (latestStart[task] < earliestEnd[task] && demand[task] > 0) {
        order[slot] = order[parts];
        order[parts++] = task;
      }
    }
    Sorting.byKey(order, parts, keys);
    return parts;
  }

  int stepAt(long time) {
    int step = 0;
    for (int length = steps; length > 1; length -= length >> 1) {
      int middle = step + (length >> 1);
      step = times[middle] <= time ? middle : step;
    }
    return step;
  }

  /** The load at a step without the given task's own compulsory part. */
  long heightWithout(int task, int step) {
    boolean own = latestStart[task] <= times[step] && times[step] < earliestEnd[task];
    return own && demand[task] > 0 ? heights[step] - demand[task] : heights[step];
  }
}
