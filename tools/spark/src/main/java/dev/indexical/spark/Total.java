package dev.indexical.spark;

import org.jspecify.annotations.Nullable;

/** The sum of the reports so far. */
final class Total {
  private final boolean maximises;
  private long solutions;
  private long nodes;
  private long failures;
  private long tasks;
  private Report.@Nullable Best best;

  Total(boolean maximises) {
    this.maximises = maximises;
  }

  void add(Report.Effort effort, Report.@Nullable Best found, long counted) {
    tasks++;
    nodes += effort.nodes();
    failures += effort.failures();
    solutions += counted;
    if (found != null
        && (best == null
            || (maximises
                ? found.objective() > best.objective()
                : found.objective() < best.objective()))) {
      best = found;
    }
  }

  @Nullable Integer bound() {
    return best == null ? null : best.objective();
  }

  /** The result of a complete search, as {@code idx run -s} would print it. */
  String describe() {
    String answer;
    if (best != null) {
      answer = best.text() + "==========\n" + statistic("objective", best.objective());
    } else {
      answer =
          (solutions > 0 ? "==========\n" : "=====UNSATISFIABLE=====\n")
              + statistic("solutions", solutions);
    }
    return answer
        + statistic("failures", failures)
        + statistic("nodes", nodes)
        + statistic("tasks", tasks)
        + "%%%mzn-stat-end\n";
  }

  private static String statistic(String name, long value) {
    return "%%%mzn-stat: " + name + "=" + value + "\n";
  }
}
