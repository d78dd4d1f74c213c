package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.library.internal.relation.Term;
import java.util.ArrayList;
import java.util.List;

/** The arguments of the call that is being posted, by position. Their kinds have been checked. */
final class Arguments {
  private final Calls calls;
  private final Instance instance;
  private final Operands operands;
  private int call;

  Arguments(Calls calls, Instance instance) {
    this.calls = calls;
    this.instance = instance;
    operands = instance.operands;
  }

  void moveTo(int newCall) {
    call = newCall;
  }

  private int operand(int index) {
    return calls.argument(call, index);
  }

  Consistency consistency() {
    return calls.consistency(call);
  }

  boolean isInteger(int index) {
    return instance.isInteger(operand(index));
  }

  boolean areIntegers(int index) {
    int array = operand(index);
    for (int i = 0; i < operands.length(array); i++) {
      if (!instance.isInteger(operands.element(array, i))) {
        return false;
      }
    }
    return true;
  }

  long integer(int index) {
    return instance.integer(operand(index));
  }

  long[] integers(int index) {
    return instance.integers(operand(index));
  }

  IntSet set(int index) {
    return operands.setOf(operand(index));
  }

  IntVar variable(int index) {
    return instance.variable(operand(index));
  }

  IntVar[] variables(int index) {
    return instance.variables(operand(index));
  }

  Term term(int index) {
    return instance.term(operand(index));
  }

  Term[] terms(int index) {
    int array = operand(index);
    Term[] terms = new Term[operands.length(array)];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = instance.term(operands.element(array, i));
    }
    return terms;
  }

  /** An argument in the Java type that a compiled constraint takes for its kind. */
  Object value(int index, Kind kind) {
    return switch (kind) {
      case INT -> integer(index);
      case BOOL -> integer(index) == 1;
      case SET, STRING -> operands.objectOf(operand(index));
      case VAR, BOOL_VAR -> variable(index);
      case INTS -> integers(index);
      case BOOLS -> truths(integers(index));
      case SETS -> objects(operand(index)).toArray(new IntSet[0]);
      case STRINGS -> objects(operand(index)).toArray(new String[0]);
      case VARS, BOOL_VARS -> variables(index);
    };
  }

  private static boolean[] truths(long[] values) {
    boolean[] truths = new boolean[values.length];
    for (int i = 0; i < truths.length; i++) {
      truths[i] = values[i] == 1;
    }
    return truths;
  }

  private List<?> objects(int array) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < operands.length(array); i++) {
      elements.add(operands.objectOf(operands.element(array, i)));
    }
    return elements;
  }
}
