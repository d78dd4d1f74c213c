package dev.indexical.bench;

import dev.indexical.runner.internal.Job;
import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import dev.indexical.search.Subproblem;
import java.io.IOException;
import java.util.List;

/**
 * Prints the time to split a subject, and then the size of each part. The arguments are the number
 * of parts and, if there is an objective, the value to beat.
 */
final class PartSizes {
  private PartSizes() {}

  public static void main(String[] args) throws IOException {
    Subject subject = Subject.readAll().get(0);
    Job.Posted posted = subject.post();
    long start = System.nanoTime();
    List<Subproblem> parts = subject.search(posted).split(Integer.parseInt(args[0]));
    System.out.println("seconds=" + (System.nanoTime() - start) / 1e9);
    for (Subproblem part : parts) {
      Search search = subject.search(posted).within(part);
      if (posted.optimises()) {
        search.betterThan(Integer.parseInt(args[1]));
      }
      Statistics run = search.run();
      System.out.println("nodes=" + run.nodes() + " solutions=" + run.solutions());
    }
  }
}
