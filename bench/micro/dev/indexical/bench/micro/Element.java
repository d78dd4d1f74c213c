package dev.indexical.bench.micro;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;

/** x[k] equals y, on domains, for distinct variables in 0..63 and a k within the array. */
final class Element extends Propagator {
  private final IntVar k;
  private final IntVar[] x;
  private final IntVar y;

  Element(IntVar k, IntVar[] x, IntVar y) {
    super(Priority.LINEAR_HIGH);
    this.k = k;
    this.x = x;
    this.y = y;
  }

  @Override
  protected IntVar[] variables() {
    IntVar[] all = Arrays.copyOf(x, x.length + 2);
    all[x.length] = k;
    all[x.length + 1] = y;
    return all;
  }

  @Override
  protected void subscribe() {
    watch(k, Event.DMC);
    watch(y, Event.DMC);
    for (int i = 0; i < x.length; i++) {
      watch(x[i], Event.DMC, i);
    }
  }

  @Override
  protected Advice advise(int tag) {
    return k.contains(tag) ? Advice.SCHEDULE : Advice.IGNORE;
  }

  @Override
  protected Outcome propagate() {
    long wanted = y.window(0);
    long reached = 0;
    long useless = 0;
    for (long places = k.window(0); places != 0; places &= places - 1) {
      long shared = x[Long.numberOfTrailingZeros(places)].window(0) & wanted;
      reached |= shared;
      useless |= shared == 0 ? Long.lowestOneBit(places) : 0;
    }
    if (reached == 0) {
      return Outcome.FAILED;
    }
    k.removeWindow(0, useless);
    y.removeWindow(0, ~reached);
    if (!k.isFixed()) {
      return Outcome.FIXPOINT;
    }
    x[k.min()].removeWindow(0, ~reached);
    return y.isFixed() ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }
}
