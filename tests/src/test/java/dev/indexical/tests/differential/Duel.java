package dev.indexical.tests.differential;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import dev.indexical.tests.oracle.Interpreter;
import dev.indexical.tests.oracle.NoValue;
import dev.indexical.tests.oracle.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** One random search in which compiled rules must match the interpreter at every node. */
final class Duel {
  private static final int MAX_PROPAGATIONS = 5_000_000;
  private static final int SAMPLES = 6;

  private final Interpreter interpreter;
  private final Interpreter.Block block;
  private final Model model;
  private final Dice dice;
  private final Statistics statistics;
  private final List<IntVar> variables = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private IntVar truth;
  private boolean bothWays;

  /** The two disagree. The message is the steps that show it. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    Mismatch(String message, Throwable cause) {
      super(message, cause);
    }
  }

  Duel(
      Interpreter interpreter,
      Interpreter.Block block,
      Model model,
      Dice dice,
      Statistics statistics) {
    this.interpreter = interpreter;
    this.block = block;
    this.model = model;
    this.dice = dice;
    this.statistics = statistics;
    model.stopWhen(() -> model.propagations() > MAX_PROPAGATIONS);
  }

  /** Puts the constraint under a new Boolean. */
  Constraint reify(Constraint constraint, boolean equivalence) {
    truth = model.boolVar();
    bothWays = equivalence;
    log.append(equivalence ? "// reified: b <-> c(...)\n" : "// reified: b -> c(...)\n");
    return equivalence ? constraint.reifiedBy(truth) : constraint.impliedBy(truth);
  }

  /**
   * Posts and searches.
   *
   * @param posting posts the rules on variables with the given domains, and returns those
   * @throws NoValue once the interpreter has no one answer
   */
  void run(List<IntSet> domains, Supplier<List<IntVar>> posting) throws Mismatch {
    try {
      Optional<List<IntSet>> expected = interpreter.fixpoint(block, domains);
      variables.addAll(posting.get());
      if (agree(domains, expected, IntSet.range(0, 1))) {
        search();
      }
    } catch (NoValue e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // Bounds can creep over a huge domain, where the interpreter's order of rules fails sooner.
      if (e instanceof StoppedException
          && variables.stream().anyMatch(x -> x.size() > MAX_PROPAGATIONS)) {
        throw NoValue.undecided("a slow fixpoint");
      }
      throw new Mismatch(log + "// the compiled form throws " + e, e);
    }
  }

  private void search() throws Mismatch {
    boolean descends = dice.chance(0.5);
    for (int steps = 8 + Math.min(variables.size(), 30); steps > 0; steps--) {
      List<IntVar> open = new ArrayList<>(variables.stream().filter(x -> !x.isFixed()).toList());
      if (model.depth() > 0 && (open.isEmpty() || dice.chance(descends ? 0.05 : 0.25))) {
        for (int pops = 1 + dice.below(Math.min(model.depth(), descends ? 3 : 9));
            pops > 0;
            pops--) {
          model.pop();
          log.append(":undo\n");
        }
      } else if (!open.isEmpty()) {
        step(open);
      }
    }
  }

  /** Narrows one variable or several before propagating, as other constraints would. */
  private void step(List<IntVar> open) throws Mismatch {
    model.push();
    for (int cuts = dice.chance(0.6) ? 1 : 1 + dice.below(1 + open.size() / 2); cuts > 0; cuts--) {
      // The last variables are the scalar parameters, which long arrays would drown.
      int place =
          dice.chance(0.25)
              ? open.size() - 1 - dice.below(Math.min(3, open.size()))
              : dice.below(open.size());
      narrow(truth != null && dice.chance(0.06) ? truth : open.get(place));
    }
    log.append('\n');
    List<IntSet> before = domains();
    IntSet truthBefore = truth == null ? IntSet.EMPTY : truth.domain();
    Optional<List<IntSet>> expected;
    try {
      expected = interpreter.fixpoint(block, before);
    } catch (NoValue e) {
      model.pop();
      log.append("// taken back unpropagated: ").append(e.getMessage()).append('\n');
      return;
    }
    if (!agree(before, expected, truthBefore)) {
      model.pop();
      log.append("// failed\n");
    }
  }

  private void narrow(IntVar x) {
    IntSet domain = x.domain();
    IntSet near = Ranges.intersection(domain, IntSet.range(-4, 6));
    long value = dice.pick(near.isEmpty() || dice.chance(0.3) ? domain : near);
    IntSet kept =
        switch (dice.below(7)) {
          case 0 -> IntSet.range(value, Long.MAX_VALUE);
          case 1 -> IntSet.range(Long.MIN_VALUE, value);
          case 2, 3 -> x.isFixed() ? domain : Ranges.complement(IntSet.of(value));
          default -> IntSet.of(value);
        };
    x.keep(kept);
    log.append(variables.contains(x) ? "z" + variables.indexOf(x) : "b");
    log.append(" in ").append(Arguments.source(kept)).append("; ");
  }

  private List<IntSet> domains() {
    return variables.stream().map(IntVar::domain).toList();
  }

  /** Propagates, checks the outcome, and returns whether the search can go deeper. */
  private boolean agree(List<IntSet> before, Optional<List<IntSet>> expected, IntSet truthBefore)
      throws Mismatch {
    Optional<List<IntSet>> actual = model.propagate() ? Optional.of(domains()) : Optional.empty();
    statistics.count(before, expected);
    boolean inForce = truth == null || truthBefore.equals(IntSet.of(1));
    if (inForce) {
      demand(
          actual.equals(expected),
          "the interpreter gives " + changes(before, expected),
          before,
          actual);
    } else {
      checkReified(before, actual, truthBefore);
    }
    return actual.isPresent();
  }

  private void checkReified(List<IntSet> before, Optional<List<IntSet>> actual, IntSet truthBefore)
      throws Mismatch {
    boolean denied = truthBefore.equals(IntSet.of(0));
    demand(
        actual.isEmpty() ? denied && bothWays : actual.get().equals(before),
        "nothing may be pruned unless b is 1",
        before,
        actual);
    boolean claimsTrue = actual.isEmpty() || truth.min() == 1;
    boolean claimsFalse = !denied && truth.max() == 0;
    demand(bothWays || !claimsTrue, "an implication cannot set b", before, actual);
    for (int i = 0; i < SAMPLES && (claimsTrue || claimsFalse); i++) {
      List<IntSet> point = before.stream().map(this::anyValue).toList();
      boolean accepted = interpreter.fixpoint(block, point).isPresent();
      demand(accepted == claimsTrue, "the rules say " + accepted + " on " + point, before, actual);
    }
    if (interpreter.someRuleFails(block, before)) {
      demand(!claimsTrue && truth.max() == 0, "a rule fails, so b is 0", before, actual);
    } else if (bothWays && before.stream().allMatch(domain -> domain.min() == domain.max())) {
      demand(claimsTrue, "the rules accept these fixed values", before, actual);
    }
  }

  private IntSet anyValue(IntSet domain) {
    return IntSet.of(
        dice.chance(0.4) ? dice.pick(domain) : dice.chance(0.5) ? domain.min() : domain.max());
  }

  private void demand(
      boolean holds, String expectation, List<IntSet> before, Optional<List<IntSet>> actual)
      throws Mismatch {
    if (!holds) {
      String b = truth == null ? "" : ", b in " + truth.domain();
      throw new Mismatch(
          log + "// compiled: " + changes(before, actual) + b + "\n// but " + expectation, null);
    }
  }

  private static String changes(List<IntSet> before, Optional<List<IntSet>> after) {
    if (after.isEmpty()) {
      return "failure";
    }
    StringJoiner out = new StringJoiner(", ").setEmptyValue("no change");
    for (int i = 0; i < before.size(); i++) {
      if (!before.get(i).equals(after.get().get(i))) {
        out.add("z" + i + " in " + after.get().get(i));
      }
    }
    return out.toString();
  }
}
