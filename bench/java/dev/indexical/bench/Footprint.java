package dev.indexical.bench;

import dev.indexical.Model;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Prints the time to post and propagate each subject, and the heap that its model then holds. */
final class Footprint {
  private Footprint() {}

  public static void main(String[] args) throws IOException {
    for (Subject subject : Subject.readAll()) {
      long before = liveBytes();
      long start = System.nanoTime();
      Model model = new Model();
      subject.job().post(model);
      if (!model.propagate()) {
        throw new IllegalStateException("the model has no solution");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println("seconds=" + seconds + " bytes=" + (liveBytes() - before));
      Reference.reachabilityFence(model);
    }
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
