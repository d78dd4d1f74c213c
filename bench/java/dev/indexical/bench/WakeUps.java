package dev.indexical.bench;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.io.IOException;
import java.util.List;

/**
 * Prints what it costs each subject to raise the least value of one variable of its array x, to
 * propagate and to backtrack. The argument is the milliseconds to spend on each.
 */
final class WakeUps {
  private static final int CHANGES_IN_A_BATCH = 64;
  private static final int WARM_UP_TURNS = 4;

  private WakeUps() {}

  public static void main(String[] args) throws IOException {
    long nanos = Long.parseLong(args[0]) * 1_000_000;
    List<Subject> subjects = Subject.readAll();
    quickest(subjects.get(0), WARM_UP_TURNS * nanos);
    for (Subject subject : subjects) {
      System.out.println("ns=" + (double) quickest(subject, nanos) / CHANGES_IN_A_BATCH);
    }
  }

  private static long quickest(Subject subject, long nanos) {
    Model model = new Model();
    IntVar[] x = (IntVar[]) subject.job().post(model).shown().get("x");
    model.propagate();
    long best = Long.MAX_VALUE;
    long end = System.nanoTime() + nanos;
    do {
      best = Math.min(best, batch(model, x));
    } while (System.nanoTime() < end);
    return best;
  }

  private static long batch(Model model, IntVar[] x) {
    long start = System.nanoTime();
    for (int i = 0; i < CHANGES_IN_A_BATCH; i++) {
      model.push();
      if (!x[i * x.length / CHANGES_IN_A_BATCH].removeBelow(1) || !model.propagate()) {
        throw new IllegalStateException("the constraint has no room for the change");
      }
      model.pop();
    }
    return System.nanoTime() - start;
  }
}
