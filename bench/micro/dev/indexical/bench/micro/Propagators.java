package dev.indexical.bench.micro;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times a workload's search: with emitted propagators in the first iteration, with direct ones in
 * the second, and so on. Short turns expose both to the same changes in the machine's speed.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(5)
@Warmup(iterations = 20, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 40, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Thread)
public class Propagators {
  @Param public Workload workload;

  private Callable<?> running;
  private Callable<?> waiting;

  @Setup
  public void post() throws IOException, ReflectiveOperationException {
    waiting = Side.isolated(workload, true);
    running = Side.isolated(workload, false);
  }

  @Setup(Level.Iteration)
  public void changeSides() {
    Callable<?> next = waiting;
    waiting = running;
    running = next;
  }

  @Benchmark
  public Object search() throws Exception {
    return running.call();
  }
}
