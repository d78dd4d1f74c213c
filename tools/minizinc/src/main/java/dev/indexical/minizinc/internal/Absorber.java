package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;

/** Builds into the variables those calls that only equate two of them or narrow a domain. */
final class Absorber {
  private final FlatModel flat;
  private final IntList arguments;

  /** The list holds the arguments of each call in turn, which have been checked. */
  Absorber(FlatModel flat, IntList arguments) {
    this.flat = flat;
    this.arguments = arguments;
  }

  /** Whether the call was of such a kind, and so leaves nothing to post. */
  boolean absorb(Callee callee) {
    Operands operands = flat.operands;
    if (!(callee.predicate() instanceof Builtin builtin)) {
      return false;
    }
    if (callee.form() != Callee.Form.HOLDS && !is(arguments.get(arguments.size() - 1), 1)) {
      return callee.form() == Callee.Form.REIFIED && absorbTest(builtin);
    }
    int first = arguments.get(0);
    switch (builtin) {
      case INT_EQ, BOOL_EQ, BOOL2INT -> {
        if (isWide(first) || isWide(arguments.get(1))) {
          return false;
        }
        flat.variables.equate(first, arguments.get(1), operands);
      }
      case INT_LIN_EQ -> {
        int terms = arguments.get(1);
        if (!isDifference(first, terms) || !is(arguments.get(2), 0)) {
          return false;
        }
        flat.variables.equate(operands.element(terms, 0), operands.element(terms, 1), operands);
      }
      case SET_IN -> {
        IntSet values = operands.setOf(arguments.get(1));
        if (Variables.isTooWide(values)) {
          return false;
        }
        flat.variables.restrict(first, values, operands);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The truth of {@code x = 1} or {@code x != 0} is x itself, if that is 0 or 1. */
  private boolean absorbTest(Builtin builtin) {
    boolean equal = builtin == Builtin.INT_EQ || builtin == Builtin.BOOL_EQ;
    if ((!equal && builtin != Builtin.INT_NE)
        || !is(arguments.get(1), equal ? 1 : 0)
        || !flat.accepts(Kind.BOOL_VAR, arguments.get(0))) {
      return false;
    }
    flat.variables.equate(arguments.get(0), arguments.get(2), flat.operands);
    return true;
  }

  private boolean isDifference(int weights, int terms) {
    Operands operands = flat.operands;
    if (operands.length(weights) != 2 || operands.length(terms) != 2) {
      return false;
    }
    long weight = operands.integerOf(operands.element(weights, 0));
    return weight != 0
        && is(operands.element(weights, 1), -weight)
        && Operands.isVariable(operands.element(terms, 0))
        && Operands.isVariable(operands.element(terms, 1));
  }

  private boolean is(int operand, long value) {
    return flat.operands.isInteger(operand) && flat.operands.integerOf(operand) == value;
  }

  private boolean isWide(int operand) {
    return flat.operands.isInteger(operand)
        && Math.abs(flat.operands.integerOf(operand)) > IntVar.MAX_VALUE;
  }
}
