package dev.indexical.search;

import static java.util.Objects.requireNonNull;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.internal.search.Branch;
import dev.indexical.internal.search.Explorer;
import dev.indexical.internal.search.Objective;
import dev.indexical.internal.search.Plan;
import dev.indexical.internal.search.Run;
import dev.indexical.internal.search.Splitter;
import dev.indexical.internal.search.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A search for the solutions of a model.
 *
 * <pre>{@code
 * Optional<Solution> shortest =
 *     Search.of(model)
 *         .branch(starts, VariableChoice.SMALLEST, ValueChoice.INDOMAIN_MIN)
 *         .minimize(end)
 *         .timeLimit(Duration.ofSeconds(10))
 *         .best();
 * }</pre>
 *
 * <p>Phases run in the order given, and free search fixes whatever they leave open. A search
 * propagates the model and otherwise leaves it as it was, so it may be run again. Other threads may
 * call {@link #cancel}, {@link #betterThan} and {@link #statistics}, and nothing else.
 */
public final class Search {
  private final Settings settings;
  private long timeLimit = Long.MAX_VALUE;
  private long solutionLimit = Long.MAX_VALUE;
  private long nodeLimit = Long.MAX_VALUE;
  private Branch branch = Branch.ROOT;
  private int workers = 1;
  private @Nullable Supplier<Search> copies;

  // Guarded by the lock.
  private final Object lock = new Object();
  private @Nullable Run latest;
  private boolean cancelled;
  private long bound = Run.NO_COST;

  private Search(Model model) {
    settings = new Settings(model);
  }

  /** A free search for all solutions of a model, without limits. */
  public static Search of(Model model) {
    return new Search(requireNonNull(model, "model"));
  }

  /** Adds a phase that fixes the variables. */
  public Search branch(IntVar[] variables, VariableChoice variableChoice, ValueChoice valueChoice) {
    requireNonNull(variableChoice, "variableChoice");
    requireNonNull(valueChoice, "valueChoice");
    settings.phases.add(new Settings.Choices(settings.own(variables), variableChoice, valueChoice));
    return this;
  }

  /** Adds a phase that lasts until the branching has no decision. */
  public Search branch(Branching branching) {
    settings.phases.add(new Settings.Custom(requireNonNull(branching, "branching")));
    return this;
  }

  /**
   * Adds to the variables that tell solutions apart; without a call, all do. Variables that are
   * neither shown nor in a phase are completed in one way only.
   */
  public Search show(IntVar... variables) {
    List<IntVar> owned = settings.own(variables);
    if (settings.shown == null) {
      settings.shown = new ArrayList<>();
    }
    settings.shown.addAll(owned);
    return this;
  }

  /** Makes each solution give the variable a lower value than the one before. */
  public Search minimize(IntVar objective) {
    return optimize(objective, false);
  }

  /** Makes each solution give the variable a higher value than the one before. */
  public Search maximize(IntVar objective) {
    return optimize(objective, true);
  }

  private Search optimize(IntVar objective, boolean maximize) {
    if (settings.objective != null) {
      throw new IllegalStateException("a search has only one objective");
    }
    settings.objective = new Objective(settings.own(objective), maximize);
    return this;
  }

  /** Accepts only solutions whose objective is strictly better than a value, even while running. */
  public Search betterThan(int value) {
    Objective objective = settings.objective;
    if (objective == null) {
      throw new IllegalStateException("a bound needs an objective; call minimize or maximize");
    }
    synchronized (lock) {
      bound = Math.min(bound, objective.signed(value));
      if (latest != null) {
        latest.tighten(bound);
      }
    }
    return this;
  }

  /** Sets when to restart. By default only free search does, where it fails many times in a row. */
  public Search restarts(Restarts restarts) {
    settings.restarts = requireNonNull(restarts, "restarts");
    return this;
  }

  /** Seeds the random choices. On one worker, the same seed gives the same search. */
  public Search seed(long seed) {
    settings.seed = seed;
    return this;
  }

  /** Stops after so much wall time. */
  public Search timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a limit cannot be negative: " + limit);
    }
    boolean fits = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0;
    timeLimit = fits ? limit.toNanos() : Long.MAX_VALUE;
    return this;
  }

  /** Stops after so many solutions. */
  public Search solutionLimit(long limit) {
    solutionLimit = checked(limit);
    return this;
  }

  /** Stops after so many nodes; with several workers, perhaps a few sooner. */
  public Search nodeLimit(long limit) {
    nodeLimit = checked(limit);
    return this;
  }

  private static long checked(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a limit cannot be negative: " + limit);
    }
    return limit;
  }

  /**
   * Sets what hears of each solution. It is called on the thread that found the solution, whose
   * variables are fixed meanwhile; calls never overlap. It must not add to the model.
   */
  public Search onSolution(Consumer<? super Solution> listener) {
    settings.listener = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Searches on so many threads, of which the caller's is one. Each of the others calls {@code
   * copies}, perhaps at the same time, for a search on a model of its own that was built by the
   * same steps as this one. Limits are this search's, and so is the listener of a copy without one.
   */
  public Search parallel(int workers, Supplier<Search> copies) {
    if (workers < 1) {
      throw new IllegalArgumentException("a search needs at least one worker: " + workers);
    }
    this.copies = requireNonNull(copies, "copies");
    this.workers = workers;
    return this;
  }

  /** Searches only a part, which a search like this one has {@linkplain #split split} off. */
  public Search within(Subproblem part) {
    branch = part.branch();
    return this;
  }

  /**
   * Cuts the search into {@code count} parts, or fewer if it has no more, the largest first. Each
   * solution is in exactly one.
   */
  public List<Subproblem> split(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a search has at least one part: " + count);
    }
    List<Subproblem> parts = new ArrayList<>();
    for (Branch part : Splitter.split(settings, branch, count)) {
      parts.add(new Subproblem(part));
    }
    return parts;
  }

  /** Searches to the end or to a limit. */
  public Statistics run() {
    return run(solutionLimit, null);
  }

  private Statistics run(long solutions, @Nullable Consumer<Solution> collector) {
    Run run = begin(solutions);
    settings.collector = collector;
    try {
      if (workers == 1 || copies == null) {
        new Explorer(settings, run).explore(false);
      } else {
        Supplier<Search> supplier = copies;
        Workers.search(run, settings, workers - 1, () -> adopt(supplier.get().settings));
      }
    } finally {
      run.finish();
    }
    return new Statistics(run, settings.objective);
  }

  /** The first solution, unless there is none or a limit comes first. */
  public Optional<Solution> first() {
    return last(Math.min(1, solutionLimit));
  }

  /** The best solution found. It is optimal if the {@link #statistics} say complete. */
  public Optional<Solution> best() {
    if (settings.objective == null) {
      throw new IllegalStateException("best needs an objective; call minimize or maximize");
    }
    return last(solutionLimit);
  }

  private Optional<Solution> last(long solutions) {
    AtomicReference<Solution> last = new AtomicReference<>();
    run(solutions, last::set);
    return Optional.ofNullable(last.get());
  }

  /**
   * The solutions, each found when it is asked for, on the asking thread alone. The stream needs no
   * closing; the model must not be changed while it is still being read. When solutions are taken
   * one at a time, as by an iterator, the model goes back to its root after each, which is slower.
   */
  public Stream<Solution> solutions() {
    return StreamSupport.stream(
        () -> new Solutions(settings, begin(solutionLimit)), Solutions.TRAITS, false);
  }

  /** Stops this search soon, from any thread, and for good: a later run stops at once. */
  public void cancel() {
    synchronized (lock) {
      cancelled = true;
      if (latest != null) {
        latest.stop(Run.End.CANCELLED);
      }
    }
  }

  /** The figures of the latest run; while it lasts, those of a moment ago. */
  public Statistics statistics() {
    synchronized (lock) {
      return new Statistics(latest, settings.objective);
    }
  }

  private Run begin(long solutions) {
    Run run = new Run(branch, timeLimit, solutions, nodeLimit);
    synchronized (lock) {
      latest = run;
      run.tighten(bound);
      if (cancelled) {
        run.stop(Run.End.CANCELLED);
      }
    }
    return run;
  }

  private Plan adopt(Settings copy) {
    if (copy.model().equals(settings.model())) {
      throw new IllegalArgumentException("each worker needs a model of its own");
    }
    if (!copy.hasGoalOf(settings)) {
      throw new IllegalArgumentException("a worker's search shows or optimises something else");
    }
    copy.collector = settings.collector;
    if (copy.listener == null) {
      copy.listener = settings.listener;
    }
    return copy;
  }
}
