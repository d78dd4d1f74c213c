package dev.indexical.cli.internal.repl;

import dev.indexical.Engine;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Propagator;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Script;
import dev.indexical.internal.Values;
import dev.indexical.internal.Warnings;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.runner.internal.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A model on which entries are posted, each on a level of its own so that it can be undone. */
final class Board {
  static final Problem.Parameters NO_PARAMETERS = (name, type) -> null;

  final Model model;
  final Names names = new Names();
  private final List<Entry> entries = new ArrayList<>();

  /** An empty one, and then one for each entry. */
  private final List<Problem> problems = new ArrayList<>();

  /** For each entry, how many propagators there were before it. */
  private final List<Integer> propagatorCounts = new ArrayList<>();

  Board(Engine engine) {
    model = new Model(engine);
    problems.add(new Problem(model, NO_PARAMETERS));
  }

  List<Entry> entries() {
    return entries;
  }

  /**
   * Posts and propagates an entry. If that fails, the result is false and the caller must undo it;
   * if it throws, it is undone already.
   */
  boolean post(Entry entry) {
    Problem problem = problems.get(entries.size()).continued(entry.parameters());
    // Those of a replay, or of an entry that ended in an error, are not about this one.
    Warnings.take(model);
    model.push();
    entries.add(entry);
    propagatorCounts.add(model.propagatorCount());
    problems.add(problem);
    names.open(entry, problem);
    try {
      entry.script().build(problem);
      names.catchUp();
      return model.propagate();
    } catch (RuntimeException | Error e) {
      undo();
      throw e;
    }
  }

  /** What the latest posting met that is legal but seldom meant. Each is given once. */
  List<String> warnings() {
    return Warnings.take(model);
  }

  /** Posts entries that have held on another board, telling {@code before} of each. */
  void replay(List<Entry> held, Consumer<Entry> before) {
    for (Entry entry : held) {
      before.accept(entry);
      if (!post(entry)) {
        throw new UsageException(
            "'"
                + entry.brief()
                + "' fails when it is posted again; is a trusted rule not monotone?");
      }
    }
  }

  Entry undo() {
    model.pop();
    names.undo();
    problems.remove(entries.size());
    propagatorCounts.remove(entries.size() - 1);
    return entries.remove(entries.size() - 1);
  }

  /** The entry during which a propagator was posted. */
  Entry entryOf(Propagator propagator) {
    int ordinal = Captures.ordinalOf(propagator);
    int entry = entries.size() - 1;
    while (propagatorCounts.get(entry) > ordinal) {
      entry--;
    }
    return entries.get(entry);
  }

  /** The values of bare expressions, in words. Whatever they post on the way is taken back. */
  List<String> evaluate(Script shows) {
    Problem problem = problems.get(entries.size()).continued(NO_PARAMETERS);
    model.push();
    try {
      shows.build(problem);
      if (!model.propagate()) {
        throw new UsageException("the expression is undefined");
      }
      List<String> lines = new ArrayList<>();
      for (Object value : problem.printed()) {
        boolean named = value instanceof IntVar x && names.isDeclared(x);
        lines.add(named ? names.withDomain((IntVar) value) : Values.show(value));
      }
      return lines;
    } finally {
      model.pop();
    }
  }

  /** The size of each visible variable's domain, by index. */
  long[] sizes() {
    long[] sizes = new long[model.variableCount()];
    for (Names.Declaration declaration : names.visible()) {
      declaration.elements().forEach(x -> sizes[x.index()] = x.size());
    }
    return sizes;
  }

  /** The visible variables whose domains differ from earlier {@link #sizes}, or that are new. */
  List<IntVar> changedSince(long[] sizes) {
    List<IntVar> changed = new ArrayList<>();
    for (Names.Declaration declaration : names.visible()) {
      for (IntVar x : declaration.elements()) {
        if (x.index() >= sizes.length || sizes[x.index()] != x.size()) {
          changed.add(x);
        }
      }
    }
    return changed;
  }

  /** All entries as one problem: every {@code output}, and the latest {@code solve}. */
  Problem problem(boolean withObjective) {
    Problem whole = new Problem(model, NO_PARAMETERS);
    names.visible().forEach(declaration -> whole.declare(declaration.name(), declaration.value()));
    Map<String, Object> outputs = new LinkedHashMap<>();
    Problem solved = problems.get(0);
    for (int i = 0; i < entries.size(); i++) {
      Problem problem = problems.get(i + 1);
      entries.get(i).declared().symbols().keySet().forEach(outputs::remove);
      if (entries.get(i).has(Stmt.Output.class)) {
        outputs.putAll(problem.shown());
      }
      solved = problem.goal() == Problem.Goal.PROPAGATE ? solved : problem;
    }
    outputs.forEach(whole::output);
    for (Problem.Phase phase : solved.phases()) {
      whole.search(phase.variables().toArray(), phase.variableChoice(), phase.valueChoice());
    }
    IntVar objective = solved.objective();
    if (objective != null && withObjective) {
      whole.optimize(objective, solved.goal() == Problem.Goal.MAXIMIZE);
    }
    return whole;
  }
}
