package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;

/** Timetabling for cumulative, whose capacity is a variable. */
public final class CumulativeTimetable extends Timetable {
  private final IntVar capacity;

  /** A propagator for tasks whose durations and demands are not negative. */
  public CumulativeTimetable(
      IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
    super(starts, durations, demands);
    this.capacity = capacity;
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(starts, durations, demands, new IntVar[] {capacity});
  }

  @Override
  protected void subscribe() {
    watchTasks();
    watch(capacity, Event.UBC);
  }

  @Override
  long capacity() {
    return capacity.max();
  }

  @Override
  boolean accommodate(long peak) {
    return capacity.removeBelow(peak);
  }
}
