package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;

/**
 * Tasks that do not overlap: overload checking, detectable precedences, not-first, not-last and
 * edge finding, each in O(n log n) after Vilím. Tasks count at their least duration. Every rule
 * works in one direction of time, and then on the mirror image.
 */
final class SequenceRules {
  private final IntVar[] starts;
  private final IntVar[] durations;
  private final CompletionTree tree;

  private final long[] duration;
  private long[] earliestStart;
  private long[] latestStart;
  private long[] earliestEnd;
  private long[] latestEnd;

  // Each order begins with the entangled tasks.
  private int[] byEarliestStart;
  private int[] byLatestStart;
  private int[] byEarliestEnd;
  private int[] byLatestEnd;

  /** Every task, by earliest start. */
  private final int[] timeline;

  /** The chosen tasks whose window meets another's; the rules can learn nothing from the rest. */
  private final boolean[] entangled;

  private final int[] leaves;
  private int count;
  private boolean mirrored;

  SequenceRules(IntVar[] starts, IntVar[] durations) {
    this.starts = starts;
    this.durations = durations;
    int tasks = starts.length;
    tree = new CompletionTree(tasks);
    duration = new long[tasks];
    earliestStart = new long[tasks];
    latestStart = new long[tasks];
    earliestEnd = new long[tasks];
    latestEnd = new long[tasks];
    byEarliestStart = new int[tasks];
    byLatestStart = Sorting.identity(tasks);
    byEarliestEnd = Sorting.identity(tasks);
    byLatestEnd = Sorting.identity(tasks);
    timeline = Sorting.identity(tasks);
    entangled = new boolean[tasks];
    leaves = new int[tasks];
  }

  /** Prunes the starts of the chosen tasks, no two of which may overlap. */
  boolean prune(boolean[] chosen) {
    load();
    findEntangled(chosen);
    if (count == 0) {
      return true;
    }
    sort(byLatestStart, latestStart);
    sort(byEarliestEnd, earliestEnd);
    sort(byLatestEnd, latestEnd);
    boolean consistent = applyRules();
    if (consistent) {
      mirror();
      consistent = applyRules();
      mirror();
    }
    return consistent;
  }

  private void load() {
    for (int task = 0; task < starts.length; task++) {
      duration[task] = durations[task].min();
      earliestStart[task] = starts[task].min();
      latestStart[task] = starts[task].max();
      earliestEnd[task] = earliestStart[task] + duration[task];
      latestEnd[task] = latestStart[task] + duration[task];
    }
  }

  private void findEntangled(boolean[] chosen) {
    Sorting.byKey(timeline, timeline.length, earliestStart);
    long reach = Long.MIN_VALUE;
    int previous = -1;
    count = 0;
    for (int task : timeline) {
      entangled[task] = chosen[task] && earliestStart[task] < reach;
      if (entangled[task]) {
        if (!entangled[previous]) {
          entangled[previous] = true;
          byEarliestStart[count++] = previous;
        }
        byEarliestStart[count++] = task;
      }
      if (chosen[task]) {
        reach = Math.max(reach, latestEnd[task]);
        previous = task;
      }
    }
  }

  private void sort(int[] order, long[] keys) {
    Sorting.moveToFront(order, entangled);
    Sorting.byKey(order, count, keys);
  }

  /**
   * After {@link #prune}: a task ends by the latest start of any chosen one that must follow it.
   */
  boolean limitDurations(boolean[] chosen) {
    for (int task = 0; task < starts.length; task++) {
      for (int other = 0; other < starts.length && !durations[task].isFixed(); other++) {
        if (chosen[other]
            && other != task
            && earliestEnd[other] > latestStart[task]
            && !durations[task].removeAbove(
                Math.max(0, latestStart[other] - earliestStart[task]))) {
          return false;
        }
      }
    }
    return true;
  }

  private void mirror() {
    mirrored = !mirrored;
    for (int task = 0; task < starts.length; task++) {
      earliestStart[task] = -earliestStart[task];
      latestStart[task] = -latestStart[task];
      earliestEnd[task] = -earliestEnd[task];
      latestEnd[task] = -latestEnd[task];
    }
    long[] times = earliestStart;
    earliestStart = latestEnd;
    latestEnd = times;
    times = latestStart;
    latestStart = earliestEnd;
    earliestEnd = times;
    int[] order = reversed(byEarliestStart);
    byEarliestStart = reversed(byLatestEnd);
    byLatestEnd = order;
    order = reversed(byLatestStart);
    byLatestStart = reversed(byEarliestEnd);
    byEarliestEnd = order;
  }

  private int[] reversed(int[] order) {
    for (int front = 0, back = count - 1; front < back; front++, back--) {
      int task = order[front];
      order[front] = order[back];
      order[back] = task;
    }
    return order;
  }

  private boolean applyRules() {
    for (int slot = 0; slot < count; slot++) {
      leaves[byEarliestStart[slot]] = slot;
    }
    return findEdges() && detectPrecedences() && excludeLast();
  }

  private boolean startFrom(int task, long time) {
    return mirrored
        ? starts[task].removeAbove(-time - duration[task])
        : starts[task].removeBelow(time);
  }

  private boolean endBy(int task, long time) {
    return mirrored
        ? starts[task].removeBelow(-time)
        : starts[task].removeAbove(time - duration[task]);
  }

  private boolean findEdges() {
    tree.clear(count);
    for (int slot = 0; slot < count; slot++) {
      int task = byEarliestStart[slot];
      tree.put(slot, earliestStart[task], duration[task]);
    }
    tree.build();
    for (int slot = count - 1; slot >= 0; slot--) {
      int last = byLatestEnd[slot];
      if (tree.completion() > latestEnd[last]) {
        return false;
      }
      while (tree.completionWithOne() > latestEnd[last]) {
        if (!startFrom(byEarliestStart[tree.removeCulprit()], tree.completion())) {
          return false;
        }
      }
      tree.makeOptional(leaves[last]);
    }
    return true;
  }

  private boolean detectPrecedences() {
    tree.clear(count);
    int added = 0;
    for (int slot = 0; slot < count; slot++) {
      int task = byEarliestEnd[slot];
      added = addStartingBefore(earliestEnd[task], added);
      if (tree.completion() > earliestStart[task]
          && !startFrom(task, tree.completionWithout(leaves[task]))) {
        return false;
      }
    }
    return true;
  }

  private boolean excludeLast() {
    tree.clear(count);
    int added = 0;
    for (int slot = 0; slot < count; slot++) {
      int task = byLatestEnd[slot];
      added = addStartingBefore(latestEnd[task], added);
      if (tree.completion() > latestStart[task]
          && tree.completionWithout(leaves[task]) > latestStart[task]) {
        int other = byLatestStart[added - 1] == task ? added - 2 : added - 1;
        if (!endBy(task, latestStart[byLatestStart[other]])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds the tasks, from a slot of their order on, that must start before a time. */
  private int addStartingBefore(long time, int from) {
    int slot = from;
    while (slot < count && latestStart[byLatestStart[slot]] < time) {
      int task = byLatestStart[slot++];
      tree.add(leaves[task], earliestStart[task], duration[task]);
    }
    return slot;
  }
}
