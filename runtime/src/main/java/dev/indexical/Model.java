package dev.indexical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Variables and the constraints on them. A model belongs to one thread at a time; separate models
 * share nothing.
 */
public final class Model {
  private static final int LEAST_SHARED_CONSTANT = -128;
  private static final int SHARED_CONSTANTS = 1152;

  final Store store;
  int nesting;
  private final Scope scope = new Scope(this, null, false);
  private final @Nullable IntVar[] constants = new IntVar[SHARED_CONSTANTS];
  private final Incidence incidence = new Incidence();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private @Nullable List<Posting> postings;

  /**
   * What a propagator threw, and at which depth. To call that node failed would be a wrong answer.
   */
  private @Nullable Throwable cutShortBy;

  private int cutShortAt;

  private record Posting(Constraint constraint, int depth) {}

  /** An empty model on the default engine. */
  public Model() {
    this(Engine.DEFAULT);
  }

  /** An empty model on the given engine. */
  public Model(Engine engine) {
    store = new Store(engine);
  }

  /** The choices of engine. */
  public Engine engine() {
    return store.engine;
  }

  /** A new variable with every value. */
  public IntVar intVar() {
    return intVar(IntVar.MIN_VALUE, IntVar.MAX_VALUE);
  }

  /** A new variable in 0..1. */
  public IntVar boolVar() {
    return intVar(0, 1);
  }

  /** A new variable with the values in a range that a variable can take. None fails the model. */
  public IntVar intVar(long min, long max) {
    long least = Math.max(min, IntVar.MIN_VALUE);
    long greatest = Math.min(max, IntVar.MAX_VALUE);
    if (least > greatest) {
      fail();
      return store.newVariable(0, 0);
    }
    return store.newVariable((int) least, (int) greatest);
  }

  /** A new variable with the values in a set that a variable can take. None fails the model. */
  public IntVar intVar(IntSet values) {
    IntVar x = intVar(values.min(), values.max());
    if (values.rangeCount() > 1) {
      x.keep(values);
    }
    return x;
  }

  /** An array of new variables, each as by {@link #intVar(long, long)}. */
  public IntVar[] intVars(int count, long min, long max) {
    IntVar[] variables = new IntVar[count];
    for (int i = 0; i < count; i++) {
      variables[i] = intVar(min, max);
    }
    return variables;
  }

  /** A fixed variable, which is not counted among the model's. */
  public IntVar constant(long value) {
    if (value < IntVar.MIN_VALUE || value > IntVar.MAX_VALUE) {
      throw new IdxException(
          value + " is beyond the range of a var, " + IntVar.MIN_VALUE + ".." + IntVar.MAX_VALUE);
    }
    long slot = value - LEAST_SHARED_CONSTANT;
    boolean shared = slot >= 0 && slot < SHARED_CONSTANTS;
    IntVar constant = shared ? constants[(int) slot] : null;
    if (constant == null) {
      constant = new IntVar(store, -1, (int) value, (int) value);
      if (shared) {
        constants[(int) slot] = constant;
      }
    }
    return constant;
  }

  /** The number of variables. */
  public int variableCount() {
    return store.variableCount;
  }

  /** The variable with the given {@link IntVar#index}. */
  public IntVar variable(int index) {
    return store.variables[Objects.checkIndex(index, store.variableCount)];
  }

  /** The number of propagators, subsumed ones included. */
  public int propagatorCount() {
    return store.scheduler.count - Scheduler.FIRST_ID;
  }

  /** How many times a propagator has run. */
  public long propagations() {
    return store.scheduler.steps;
  }

  /** Adds a constraint, which prunes at the next {@link #propagate}. */
  public void post(Constraint constraint) {
    scope.post(constraint);
  }

  /** The scope in which constraints are in force at once. */
  @Internal
  public Scope scope() {
    return scope;
  }

  /** What {@link #share} has kept under a class, or null. */
  @Internal
  public <T> @Nullable T shared(Class<T> key) {
    return key.cast(shared.get(key));
  }

  /** Keeps an object that this model's constraints have in common. Backtracking leaves it be. */
  @Internal
  public <T> void share(Class<T> key, T value) {
    shared.put(key, value);
  }

  /** Marks the model as having no solution, until it backtracks. */
  public void fail() {
    store.failed = true;
    if (store.tracer != null) {
      store.tracer.contradicted();
    }
  }

  /**
   * Prunes until no constraint can prune more, and returns false if no solution is left.
   *
   * @throws StoppedException if the thread is interrupted or the stop condition holds
   * @throws IllegalStateException if an exception has cut a propagator short, and {@link #pop} has
   *     not taken that back
   */
  public boolean propagate() {
    if (cutShortBy != null) {
      throw new IllegalStateException(
          "an earlier exception left the model half propagated", cutShortBy);
    }
    try {
      if (!store.failed && store.scheduler.fixpoint() && !store.failed) {
        return true;
      }
    } catch (RuntimeException | Error e) {
      // Between two runs the queues are whole, so a later call can go on.
      if (store.scheduler.current != 0 || !(e instanceof StoppedException)) {
        store.failed = true;
        store.scheduler.releaseCurrent();
        cutShortBy = e;
        cutShortAt = depth();
      }
      throw e;
    }
    store.failed = true;
    store.scheduler.abandon();
    return false;
  }

  /**
   * Sets what propagation asks now and then, to stop when it holds; null asks nothing.
   *
   * @return the condition that it replaces
   */
  @Internal
  public @Nullable BooleanSupplier stopWhen(@Nullable BooleanSupplier condition) {
    BooleanSupplier replaced = store.scheduler.stopCondition;
    store.scheduler.stopCondition = condition;
    return replaced;
  }

  /** Sets what hears of each step of propagation, or none. Not to be called while propagating. */
  @Internal
  public void trace(@Nullable Tracer tracer) {
    store.trace(tracer);
  }

  /** For each variable, by its index, the number of propagators on it that are not subsumed. */
  @Internal
  public int[] degrees() {
    return incidence.degrees(store);
  }

  /**
   * Adds an amount to the weight, by index, of each variable of the propagator that has just
   * failed, if one has. Variables beyond the array are left out.
   */
  @Internal
  public void blameFailure(double[] weights, double amount) {
    for (int variable : incidence.ofFailed(store.scheduler)) {
      if (variable < weights.length) {
        weights[variable] += amount;
      }
    }
  }

  /** Propagates, and marks the state that the matching {@link #pop} returns to. */
  public void push() {
    if (store.changedCount != 0 || store.scheduler.nonEmpty != 0) {
      propagate();
    }
    store.push();
  }

  /** Takes back all changes, variables and constraints since the matching {@link #push}. */
  public void pop() {
    if (depth() == 0) {
      throw new IllegalStateException("pop without a push");
    }
    store.pop();
    if (cutShortBy != null && depth() < cutShortAt) {
      cutShortBy = null;
    }
    while (postings != null
        && !postings.isEmpty()
        && postings.get(postings.size() - 1).depth() > depth()) {
      postings.remove(postings.size() - 1);
    }
  }

  /** The number of pushes not yet popped. */
  public int depth() {
    return store.trail.depth();
  }

  /** Keeps the constraints posted from now on, for {@link #violations}. */
  @Internal
  public void keepConstraints() {
    if (postings == null) {
      postings = new ArrayList<>();
    }
  }

  /** The kept constraints whose {@link Constraint#meaning} is false. All must be fixed. */
  @Internal
  public List<Constraint> violations() {
    List<Constraint> violated = new ArrayList<>();
    if (postings != null) {
      for (Posting posting : List.copyOf(postings)) {
        if (posting.constraint().meaning(this) == Truth.FALSE) {
          violated.add(posting.constraint());
        }
      }
    }
    return violated;
  }

  void remember(Constraint constraint) {
    if (postings != null && !(constraint instanceof Propagator)) {
      postings.add(new Posting(constraint, depth()));
    }
  }
}
