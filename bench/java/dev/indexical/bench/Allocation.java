package dev.indexical.bench;

import com.sun.management.ThreadMXBean;
import dev.indexical.runner.internal.Job;
import dev.indexical.search.Search;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/**
 * Prints the bytes that each subject allocates for a node: the difference between a search of as
 * many nodes as the argument says and one of twice as many, which cancels the cost of starting.
 */
final class Allocation {
  private Allocation() {}

  public static void main(String[] args) throws IOException {
    long nodes = Long.parseLong(args[0]);
    for (Subject subject : Subject.readAll()) {
      Job.Posted posted = subject.post();
      // The first search grows the trail and the other buffers to their size.
      bytes(subject.search(posted), 2 * nodes);
      long shorter = bytes(subject.search(posted), nodes);
      long longer = bytes(subject.search(posted), 2 * nodes);
      System.out.println("bytes=" + (double) (longer - shorter) / nodes);
    }
  }

  private static long bytes(Search search, long nodes) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    boolean complete = search.nodeLimit(nodes).run().isComplete();
    long after = threads.getCurrentThreadAllocatedBytes();
    if (complete) {
      throw new IllegalStateException("the tree has fewer than " + nodes + " nodes");
    }
    return after - before;
  }
}
