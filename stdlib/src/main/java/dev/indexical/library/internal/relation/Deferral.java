package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.Engine;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.internal.Faults;
import dev.indexical.internal.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Holds back the rest of a statement that has an expression with bounds too wide to represent,
 * until other constraints have narrowed them. Were it posted at once, the limits of a variable
 * would prune as if they were a constraint, and solutions would be lost without a word.
 *
 * <p>Bounds that are still too wide when everything else rests are an error. An engine that cannot
 * run this last of all waits on into the search, and reports only a value that does not fit.
 */
final class Deferral extends Propagator {
  /** Variables from this index on have bounds that rest on the check. */
  final int firstVariable;

  private final Model model;
  private final String site;
  private final List<Gate> gates = new ArrayList<>();
  private final boolean runsLast;

  /** Raised to get back into the queue. */
  private final IntVar turn;

  private int openedCell;
  private int propagatorsSeen;

  /** Constraints that wait for the bounds of one definition, and for the gates before. */
  private record Gate(Definition definition, boolean ofVariable, List<Constraint> constraints) {
    boolean canOpen() {
      return ofVariable ? definition.bounds().fitsVariable() : definition.bounds().isKnown();
    }
  }

  Deferral(Model model, String site) {
    super(Priority.VERYSLOW_LOW);
    this.firstVariable = model.variableCount();
    this.model = model;
    this.site = site;
    Engine engine = model.engine();
    runsLast =
        engine.priorities() >= 7
            && !engine.inverted()
            && !engine.stack()
            && !engine.completeFixpoints();
    turn = runsLast ? model.intVar() : model.constant(0);
  }

  void awaitBounds(Definition definition, boolean ofVariable) {
    gates.add(new Gate(definition, ofVariable, new ArrayList<>()));
  }

  /** Makes another statement wait for the same bounds. */
  void holdBack(Poster other) {
    for (Gate gate : gates) {
      if (!gate.canOpen()) {
        other.awaitBounds(gate.definition(), gate.ofVariable());
      }
    }
  }

  void post(Constraint constraint) {
    gates.get(gates.size() - 1).constraints().add(constraint);
  }

  @Override
  protected IntVar[] variables() {
    List<IntVar> all = new ArrayList<>(List.of(turn));
    for (Gate gate : gates) {
      Collections.addAll(all, gate.definition().operands);
    }
    return all.toArray(new IntVar[0]);
  }

  @Override
  protected void subscribe() {
    openedCell = newCells(1);
    propagatorsSeen = -1;
    for (IntVar x : variables()) {
      watch(x, Event.BC);
    }
  }

  @Override
  protected Outcome propagate() {
    int opened = (int) cell(openedCell);
    for (; opened < gates.size() && gates.get(opened).canOpen(); opened++) {
      open(gates.get(opened));
    }
    setCell(openedCell, opened);
    if (opened == gates.size()) {
      turn.fix(turn.min());
      return Outcome.SUBSUMED;
    }
    // New propagators, from this statement or another that waited, may narrow the bounds further.
    boolean hopeful = propagatorsSeen != model.propagatorCount();
    propagatorsSeen = model.propagatorCount();
    Gate closed = gates.get(opened);
    if (runsLast ? !hopeful : Variables.allFixed(closed.definition().operands)) {
      throw Faults.at(site, complaint(closed));
    }
    if (runsLast) {
      turn.removeBelow(turn.min() + 1L);
    }
    return Outcome.UNFINISHED;
  }

  private void open(Gate gate) {
    try {
      for (Constraint constraint : gate.constraints()) {
        model.post(constraint);
      }
    } catch (RuntimeException thrown) {
      throw Faults.locatePost(thrown, site);
    }
  }

  private static String complaint(Gate gate) {
    String repair = "; give its variables tighter bounds";
    if (!gate.ofVariable()) {
      return "the arithmetic of this sum overflows 64 bits" + repair;
    }
    return "an expression here needs a hidden variable, but may exceed the range of a var, "
        + IntVar.MIN_VALUE
        + ".."
        + IntVar.MAX_VALUE
        + repair;
  }
}
