package dev.indexical.internal;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Truth;

/** Decides a call within {@code means}. */
public final class Meanings {
  private Meanings() {}

  /** Whether a constraint on fixed variables holds: by its definition, or else by its rules. */
  public static boolean holds(Constraint constraint, Model model) {
    Truth truth = constraint.meaning(model);
    if (truth != Truth.UNKNOWN) {
      return truth == Truth.TRUE;
    }
    // Fixed variables are never subscribed to or changed, so another model may borrow them.
    Model scratch = new Model();
    scratch.post(constraint);
    return isSatisfiable(scratch, 0);
  }

  private static boolean isSatisfiable(Model model, int from) {
    int index = from;
    while (model.propagate()) {
      while (index < model.variableCount() && model.variable(index).isFixed()) {
        index++;
      }
      if (index == model.variableCount()) {
        return true;
      }
      IntVar x = model.variable(index);
      long middle = ((long) x.min() + x.max()) >> 1;
      model.push();
      x.removeAbove(middle);
      if (isSatisfiable(model, index)) {
        return true;
      }
      model.pop();
      x.removeBelow(middle + 1);
    }
    return false;
  }
}
