package dev.indexical.verify.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Searches a compiled constraint for a counterexample: first exhaustively, then at random. */
public final class Verifier {
  private static final long SWEEP_WORK = 700_000;

  private final Options options;

  public Verifier(Options options) {
    this.options = options;
  }

  /**
   * Runs every check. The same options give the same verdict, unless their patience runs out.
   *
   * @throws StoppedException if the calling thread is interrupted
   */
  public Verdict verify(Subject subject) {
    Tally tally = new Tally();
    SplittableRandom random = new SplittableRandom(options.seed());
    Inventor inventor = new Inventor(subject, options, tally, random);
    Sweep sweep = new Sweep(subject, options, tally, inventor, random);
    Sampler sampler = new Sampler(subject, options, tally, inventor, random);
    Map<String, Watchdog.Task> phases = new LinkedHashMap<>();
    long[] swept = {0};
    phases.put(
        "the exhaustive search",
        () -> {
          try {
            sweep.run(scaled(SWEEP_WORK));
          } finally {
            swept[0] = tally.cases;
          }
        });
    for (Scale scale : Scale.values()) {
      if (scale != Scale.LONG || inventor.takesArrays()) {

        phases.put(
            "the search on " + scale.description, () -> sampler.run(scale, scaled(scale.work)));
      }
    }
    List<String> stopped = new ArrayList<>();
    try {
      for (Map.Entry<String, Watchdog.Task> phase : phases.entrySet()) {
        Watchdog.End end = Watchdog.run(phase.getValue(), patience());
        if (end == Watchdog.End.ENDLESS) {
          return endless(subject, tally.running);
        }
        if (end == Watchdog.End.STOPPED) {
          stopped.add(phase.getKey());
        }
      }
    } catch (Fault fault) {
      return new Verdict(
          Verdict.Result.COUNTEREXAMPLE,
          Counterexample.describe(subject, shrink(subject, fault), tally.lacksMeans));
    }
    return Summary.of(subject, tally, swept[0], stopped, options);
  }

  private long scaled(long work) {
    return (long) (work * options.effort()) + 1;
  }

  private double patience() {
    return (double) options.patience().toMillis() * Math.max(1, options.effort());
  }

  private Fault shrink(Subject subject, Fault fault) {
    Shrinker shrinker = new Shrinker(subject, fault);
    try {
      Watchdog.run(shrinker::run, patience());
    } catch (Fault impossible) {
      throw new IllegalStateException("the shrinker keeps the faults that it meets", impossible);
    }
    return shrinker.best();
  }

  private static Verdict endless(Subject subject, @Nullable Trial trial) {
    String report = "// " + subject.signature().name() + ": counterexample: a run does not end";
    if (trial != null) {
      report += ", on these domains or within them\n" + Transcript.posting(subject, trial);
    }
    return new Verdict(Verdict.Result.COUNTEREXAMPLE, report.stripTrailing());
  }
}
