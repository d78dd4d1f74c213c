package dev.indexical.bench;

import dev.indexical.search.Statistics;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * Prints the quickest of several searches of each subject, each on a fresh model. The arguments are
 * the node limit, the time limit and the length of a turn, both in milliseconds.
 */
final class BestTimes {
  /** Between a subject's turns the JIT compiler has time to catch up. */
  private static final int TURNS = 2;

  /** A search this long has warmed itself up, and is not repeated. */
  private static final Duration LONG = Duration.ofSeconds(1);

  private BestTimes() {}

  public static void main(String[] args) throws IOException {
    long nodeLimit = Long.parseLong(args[0]);
    Duration timeLimit = Duration.ofMillis(Long.parseLong(args[1]));
    long turnNanos = Duration.ofMillis(Long.parseLong(args[2])).toNanos();
    List<Subject> subjects = Subject.readAll();
    Statistics[] best = new Statistics[subjects.size()];
    int[] runs = new int[best.length];
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < best.length; i++) {
        if (best[i] != null && best[i].time().compareTo(LONG) > 0) {
          continue;
        }
        Subject subject = subjects.get(i);
        long end = System.nanoTime() + turnNanos;
        do {
          Statistics run =
              subject.search(subject.post()).nodeLimit(nodeLimit).timeLimit(timeLimit).run();
          if (best[i] == null || run.time().compareTo(best[i].time()) < 0) {
            best[i] = run;
          }
          runs[i]++;
        } while (System.nanoTime() < end);
      }
    }
    for (int i = 0; i < best.length; i++) {
      Statistics run = best[i];
      System.out.println(
          ("ms=" + run.time().toNanos() / 1e6 + " steps=" + run.propagations() + " runs=" + runs[i])
              + (" failures=" + run.failures() + " solutions=" + run.solutions())
              + (" status=" + run.status()));
    }
  }
}
