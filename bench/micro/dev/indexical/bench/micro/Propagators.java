package dev.indexical.bench.micro;

import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times a workload's search. A fork builds only one side, so the other is not in its profiles. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class Propagators {
  @Param public Workload workload;
  @Param public Side writtenAs;
  private Search search;

  /** Where the propagators come from. */
  public enum Side {
    EMITTED,
    DIRECT
  }

  @Setup
  public void post() {
    search = workload.search(writtenAs == Side.EMITTED);
  }

  @Benchmark
  public Statistics search() {
    return search.run();
  }
}
