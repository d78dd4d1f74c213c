package dev.indexical.bench.micro;

import dev.indexical.search.Statistics;

/** Ends with status 1 unless both sides of every workload search the same tree. */
final class SameTrees {
  private SameTrees() {}

  public static void main(String[] args) {
    for (Workload workload : Workload.values()) {
      Statistics emitted = workload.search(true).run();
      Statistics direct = workload.search(false).run();
      if (emitted.isComplete()
          || emitted.failures() != direct.failures()
          || emitted.solutions() != direct.solutions()) {
        System.err.println(workload + " is too small, or differs: " + emitted + "; " + direct);
        System.exit(1);
      }
      System.out.println(
          workload
              + " "
              + emitted
              + "; steps "
              + emitted.propagations()
              + " emitted, "
              + direct.propagations()
              + " direct");
    }
  }
}
