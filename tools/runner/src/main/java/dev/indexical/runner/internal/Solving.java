package dev.indexical.runner.internal;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import dev.indexical.internal.Warnings;
import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of a run: loading the job, posting it and searching. It runs on a thread of its own, and
 * stops when that is interrupted; the {@link Runner}'s thread reads how far it has come.
 */
final class Solving implements Runnable {
  private static final int QUOTED_LENGTH = 2000;

  private final Supplier<Job> loader;
  private final RunOptions options;
  private final Transcript transcript;
  private final long began = System.nanoTime();

  private volatile long initTime = -1;
  private volatile int variables;
  private volatile int propagators;
  private volatile boolean optimises;
  private volatile @Nullable Search search;
  private volatile @Nullable Fixpoint fixpoint;
  private volatile @Nullable Throwable failure;

  /** The result of a model that is only propagated. */
  private record Fixpoint(
      boolean consistent, Map<String, Object> shown, long propagations, long nanoseconds) {}

  Solving(Supplier<Job> loader, RunOptions options, Transcript transcript) {
    this.loader = loader;
    this.options = options;
    this.transcript = transcript;
  }

  @Override
  public void run() {
    try {
      solve(loader.get());
    } catch (StoppedException ignored) {
      // What has been found so far stands, and the ending says that it is not all.
    } catch (Throwable e) {
      // Lets go of the model, in case memory has run out.
      search = null;
      failure = e;
    }
  }

  private void solve(Job job) {
    log("loaded");
    Model model = newModel();
    Job.Posted posted = job.post(model);
    Warnings.take(model).forEach(transcript::log);
    variables = model.variableCount();
    propagators = model.propagatorCount();
    optimises = posted.optimises();
    Search first = posted.search();
    initTime = System.nanoTime() - began;
    log("posted " + variables + " variables and " + propagators + " propagators");
    if (first == null) {
      propagate(model, posted);
      return;
    }
    prepare(first, model, posted).solutionLimit(options.solutionLimit(optimises));
    if (options.threads() > 1) {
      first.parallel(options.threads(), () -> copy(job));
    }
    search = first;
    first.run();
    log("searched");
  }

  private void log(String stage) {
    if (options.has(Flag.VERBOSE)) {
      transcript.log("% " + stage + " after " + seconds(System.nanoTime() - began) + " s");
    }
  }

  private Model newModel() {
    Model model = new Model(options.engine());
    if (options.has(Flag.CHECK)) {
      model.keepConstraints();
    }
    return model;
  }

  private Search copy(Job job) {
    Model model = newModel();
    Job.Posted posted = job.post(model);
    return prepare(Objects.requireNonNull(posted.search()), model, posted);
  }

  private Search prepare(Search fresh, Model model, Job.Posted posted) {
    if (options.has(Flag.SEED)) {
      fresh.seed(options.seed());
    }
    if (options.has(Flag.CHECK) || !options.has(Flag.QUIET)) {
      fresh.onSolution(unused -> found(model, posted));
    }
    return fresh;
  }

  private void found(Model model, Job.Posted posted) {
    check(model, posted);
    if (options.has(Flag.QUIET)) {
      return;
    }
    if (optimises && !options.has(Flag.ALL) && !options.has(Flag.INTERMEDIATE)) {
      transcript.hold(posted);
    } else {
      transcript.print(posted);
    }
  }

  private void propagate(Model model, Job.Posted posted) {
    long start = System.nanoTime();
    boolean consistent = model.propagate();
    long nanoseconds = System.nanoTime() - start;
    if (consistent && posted.shown().isEmpty()) {
      transcript.log("idx: note: the file declares no variable, so there is nothing to show");
    } else if (consistent && (options.has(Flag.ALL) || options.has(Flag.SOLUTIONS))) {
      transcript.log("idx: note: these are domains; add 'solve satisfy;' to search for solutions");
    }
    if (consistent && allFixed(model)) {
      check(model, posted);
    }
    fixpoint = new Fixpoint(consistent, posted.shown(), model.propagations(), nanoseconds);
  }

  private static boolean allFixed(Model model) {
    for (int i = 0; i < model.variableCount(); i++) {
      if (!model.variable(i).isFixed()) {
        return false;
      }
    }
    return true;
  }

  private void check(Model model, Job.Posted posted) {
    List<Constraint> violated = options.has(Flag.CHECK) ? model.violations() : List.of();
    if (!violated.isEmpty()) {
      StringBuilder solution = new StringBuilder();
      posted.appendSolution(solution);
      throw new IdxException(
          "--check: the rules accept a solution in which the 'means' of "
              + shortened(violated.get(0).toString())
              + " is false\n"
              + shortened(solution.toString()).indent(2)
              + "  help: 'idx verify' looks for the smallest such case");
    }
  }

  private static String shortened(String text) {
    return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
  }

  @Nullable Throwable failure() {
    return failure;
  }

  /** The search's figures of a moment ago, or null if none has begun. */
  @Nullable Statistics searched() {
    Search running = search;
    return running == null ? null : running.statistics();
  }

  /** Ends the transcript with what is known by now. */
  void conclude() {
    Statistics searched = searched();
    Fixpoint reached = fixpoint;
    Ending ending = ending(searched, reached);
    boolean shows = reached != null && reached.consistent() && !options.has(Flag.QUIET);
    transcript.end(
        ending,
        reached != null && shows ? reached.shown() : Map.of(),
        options.has(Flag.STATISTICS) ? figures(searched, reached) : Map.of());
  }

  private Ending ending(@Nullable Statistics searched, @Nullable Fixpoint reached) {
    if (reached != null) {
      return reached.consistent() ? Ending.PROPAGATED : Ending.UNSATISFIABLE;
    }
    if (searched == null) {
      return Ending.UNKNOWN;
    }
    if (searched.solutions() == 0) {
      return searched.isComplete() ? Ending.UNSATISFIABLE : Ending.UNKNOWN;
    }
    if (!searched.isComplete()) {
      return Ending.SATISFIED;
    }
    return optimises ? Ending.OPTIMAL_SOLUTION : Ending.ALL_SOLUTIONS;
  }

  private Map<String, String> figures(@Nullable Statistics searched, @Nullable Fixpoint reached) {
    long elapsed = System.nanoTime() - began;
    long init = initTime < 0 ? elapsed : initTime;
    long failures = reached == null || reached.consistent() ? 0 : 1;
    long propagations = reached == null ? 0 : reached.propagations();
    long solveTime = reached == null ? elapsed - init : reached.nanoseconds();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("solutions", Long.toString(searched == null ? 0 : searched.solutions()));
    figures.put("failures", Long.toString(searched == null ? failures : searched.failures()));
    figures.put("nodes", Long.toString(searched == null ? 0 : searched.nodes()));
    figures.put(
        "propagations", Long.toString(searched == null ? propagations : searched.propagations()));
    figures.put("variables", Integer.toString(variables));
    figures.put("propagators", Integer.toString(propagators));
    if (searched != null && searched.restarts() > 0) {
      figures.put("restarts", Long.toString(searched.restarts()));
    }
    if (searched != null && searched.objective().isPresent()) {
      figures.put("objective", Integer.toString(searched.objective().getAsInt()));
    }
    figures.put("initTime", seconds(init));
    figures.put("solveTime", seconds(searched == null ? solveTime : searched.time().toNanos()));
    return figures;
  }

  private static String seconds(long nanoseconds) {
    return BigDecimal.valueOf(nanoseconds / 1000, 6).toPlainString();
  }
}
