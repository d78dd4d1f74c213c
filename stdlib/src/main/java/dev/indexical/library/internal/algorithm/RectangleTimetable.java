package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;

/**
 * Timetabling along one axis for rectangles that do not overlap: those above one point are together
 * no higher than the strip in which they all lie.
 */
public final class RectangleTimetable extends Timetable {
  private final IntVar[] y;
  private long strip;

  /** A propagator for rectangles with the given corners and sizes, along the x axis. */
  public RectangleTimetable(IntVar[] x, IntVar[] y, IntVar[] widths, IntVar[] heights) {
    super(x, widths, heights);
    this.y = y.clone();
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(starts, y, durations, demands);
  }

  @Override
  protected void subscribe() {
    watchTasks();
    for (int i = 0; i < y.length; i++) {
      watch(y[i], Event.BC);
      watch(demands[i], Event.UBC);
    }
  }

  @Override
  long capacity() {
    return strip;
  }

  @Override
  boolean accommodate(long peak) {
    long bottom = IntVar.MAX_VALUE;
    long top = IntVar.MIN_VALUE;
    for (int i = 0; i < y.length; i++) {
      bottom = Math.min(bottom, y[i].min());
      top = Math.max(top, (long) y[i].max() + demands[i].max());
    }
    strip = Math.max(0, top - bottom);
    return peak <= strip;
  }
}
