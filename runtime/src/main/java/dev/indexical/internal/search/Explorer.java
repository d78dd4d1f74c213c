package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Searches branches of a run depth first on one model, without recursion or allocation. */
public final class Explorer implements BooleanSupplier {
  private static final int NODES_BETWEEN_CHECKS = 128;

  /**
   * Each refuted value stays on the path and the trail. Past this many, the values of a wide domain
   * are tried in blocks, in the same order, so that a finished block gives its memory back.
   */
  private static final int LONG_CHAIN = 1 << 16;

  final Effort published = new Effort();

  private final Plan plan;
  private final Run run;
  private final Model model;
  private final @Nullable Objective objective;
  private final Path path = new Path();
  private final long propagationsBefore;
  private @Nullable Strategy strategy;
  private @Nullable BooleanSupplier usersStop;
  private int rootDepth;
  private int rootPropagators;

  /** Whether the path leads to a node of a branch that is taken and not finished. */
  private boolean hasBranch;

  private long nodes;
  private long nodesAllowed;
  private long failures;
  private long restarts;
  private long cutoff;
  private long restartAt = Long.MAX_VALUE;

  public Explorer(Plan plan, Run run) {
    this.plan = plan;
    this.run = run;
    model = plan.model();
    objective = plan.objective();
    propagationsBefore = model.propagations();
    run.enrol(this);
  }

  /**
   * Searches until the run ends, or only until a solution. Either way it leaves the model at its
   * root, so going on after a solution replays the path.
   *
   * @return whether it paused at a solution
   */
  public boolean explore(boolean pausing) {
    if (strategy != null
        && (model.variableCount() != strategy.rootVariables
            || model.propagatorCount() != rootPropagators)) {
      throw new IllegalStateException("the model has changed since the search began");
    }
    rootDepth = model.depth();
    usersStop = model.stopWhen(this);
    try {
      return exploreBranches(pausing);
    } catch (StoppedException e) {
      run.stop(Run.End.CANCELLED);
      return false;
    } finally {
      popTo(rootDepth);
      model.stopWhen(usersStop);
      publish();
    }
  }

  private boolean exploreBranches(boolean pausing) {
    if (strategy == null) {
      model.propagate();
      int[] guide = run.guide(model.variableCount());
      strategy = new Strategy(plan, objective == null ? new int[0] : guide);
      rootPropagators = model.propagatorCount();
    }
    while (hasBranch || takeBranch()) {
      model.push();
      if (search(strategy, pausing)) {
        return true;
      }
      popTo(rootDepth);
      finishBranch();
    }
    return false;
  }

  private boolean takeBranch() {
    publish();
    Branch branch = run.take();
    if (branch != null) {
      path.reset(branch);
      hasBranch = true;
      scheduleRestart();
    }
    return hasBranch;
  }

  private void finishBranch() {
    hasBranch = false;
    run.exhausted();
  }

  /** Returns true on pausing at a solution, and false once the branch is exhausted. */
  private boolean search(Strategy strategy, boolean pausing) {
    boolean consistent = replay(strategy);
    while (true) {
      if (dive(strategy, consistent)) {
        boolean reported = acceptSolution(strategy);
        if (reported && pausing) {
          pause(strategy);
          return true;
        }
        if (strategy.leaps) {
          restartAt = 0;
        }
      }
      if (!path.turn()) {
        return false;
      }
      model.pop();
      if (restartAt != Long.MAX_VALUE && strategy.isSpared(path.cursors[path.length - 1])) {
        restartAt = failures + cutoff;
      }
      consistent = failures >= restartAt ? restart(strategy) : enterOpposite(strategy);
    }
  }

  /** Takes first branches down to a leaf, and returns whether that is a solution. */
  private boolean dive(Strategy strategy, boolean startsConsistent) {
    boolean consistent = startsConsistent;
    while (consistent) {
      long decision = strategy.choose();
      if (decision == Decisions.NONE) {
        return true;
      }
      IntVar x = variableOf(decision);
      if (path.length - path.openCount > LONG_CHAIN && x.size() > LONG_CHAIN) {
        decision = Decisions.widened(decision, x, LONG_CHAIN);
      }
      path.descend(decision, strategy.cursor(), Decisions.share(decision, x));
      model.push();
      countNode(strategy);
      consistent = Decisions.apply(decision, x) && model.propagate();
    }
    failures++;
    strategy.conflicts.noteFailure();
    return false;
  }

  private boolean enterOpposite(Strategy strategy) {
    int step = path.length - 1;
    long decision = path.decisions[step];
    strategy.moveTo(path.cursors[step]);
    countNode(strategy);
    return Decisions.apply(decision, variableOf(decision)) && propagateWithinBound();
  }

  private boolean propagateWithinBound() {
    return (objective == null || objective.keepBelow(run.bound())) && model.propagate();
  }

  /** Brings the model from the root to the end of the path, or to the step that fails. */
  private boolean replay(Strategy strategy) {
    strategy.moveTo(0);
    for (int step = 0; step < path.length; step++) {
      // Less may be fixed now than when the step was first taken, for want of bounds and nogoods.
      path.cursors[step] = 0;
      if (!model.propagate()) {
        path.retreatTo(step);
        return false;
      }
      if (path.open[step]) {
        model.push();
      }
      Decisions.apply(path.decisions[step], variableOf(path.decisions[step]));
    }
    countNode(strategy);
    return propagateWithinBound();
  }

  private boolean acceptSolution(Strategy strategy) {
    boolean reported = run.offer(plan, objective);
    if (objective != null) {
      strategy.solved();
      return reported;
    }
    // The tree of the last restart covers all that is left, and is the quickest way to list it.
    restartAt = Long.MAX_VALUE;
    while (path.openCount > 0 && strategy.completes(path.cursors[path.lastOpen()])) {
      path.retreatTo(path.lastOpen());
      model.pop();
    }
    return reported;
  }

  /** Leaves the path at the next node to visit, in a form that can be replayed. */
  private void pause(Strategy strategy) {
    if (objective != null) {
      // The bound excludes this solution, so the node before a step may be searched again.
      int step = 0;
      while (step < path.length && strategy.isPortable(path.decisions[step])) {
        step++;
      }
      if (strategy.leaps && path.openCount > 0) {
        step = Math.min(step, path.firstOpen());
      }
      if (step < path.length) {
        path.retreatTo(step);
        return;
      }
    }
    if (!path.turn()) {
      finishBranch();
    }
  }

  /** Goes back to before the first open step, from a path that has just turned. */
  private boolean restart(Strategy strategy) {
    if (!strategy.isPortable(path.decisions[path.length - 1])) {
      return enterOpposite(strategy);
    }
    restarts++;
    scheduleRestart();
    if (path.openCount == 0) {
      path.cursors[path.length - 1] = 0;
      return enterOpposite(strategy);
    }
    int first = path.firstOpen();
    Nogoods nogoods = new Nogoods(model, path, first);
    popTo(model.depth() - path.retreatTo(first));
    model.post(nogoods);
    strategy.moveTo(0);
    countNode(strategy);
    return propagateWithinBound();
  }

  private void scheduleRestart() {
    cutoff = plan.cutoff(restarts + 1);
    restartAt = failures + Math.min(cutoff, Long.MAX_VALUE - failures);
  }

  private void countNode(Strategy strategy) {
    if (nodes == nodesAllowed || run.attention) {
      lookUp(strategy);
    }
    nodes++;
  }

  private void lookUp(Strategy strategy) {
    if (nodes == nodesAllowed) {
      nodesAllowed += run.allow(NODES_BETWEEN_CHECKS);
    }
    if (getAsBoolean()) {
      throw new StoppedException();
    }
    if (run.attention && path.openCount > 0) {
      int step = path.firstOpen();
      if (step < path.length - 1
          && strategy.isPortable(path.decisions[step])
          && !strategy.completes(path.cursors[step])) {
        run.share(path);
      }
    }
  }

  /** Whether to stop; propagation asks too, so that a slow fixpoint cannot overrun a limit. */
  @Override
  public boolean getAsBoolean() {
    publish();
    return run.isOver() || (usersStop != null && usersStop.getAsBoolean());
  }

  private void publish() {
    published.set(nodes, failures, restarts, model.propagations() - propagationsBefore, path.done);
  }

  private IntVar variableOf(long decision) {
    return model.variable(Decisions.variable(decision));
  }

  private void popTo(int depth) {
    while (model.depth() > depth) {
      model.pop();
    }
  }
}
