package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A name that solutions show, on one model. */
final class Shown {
  private final FlatModel.Output output;

  /** Each is an IntVar, a Long or an IntSet. A scalar has one. */
  private final Object[] elements;

  Shown(FlatModel.Output output, Instance instance) {
    this.output = output;
    Operands operands = instance.operands;
    int whole = output.operand();
    elements = new Object[isArray() ? operands.length(whole) : 1];
    for (int i = 0; i < elements.length; i++) {
      int operand = isArray() ? operands.element(whole, i) : whole;
      if (Operands.isVariable(operand)) {
        elements[i] = instance.variable(operand);
      } else if (operands.isInteger(operand)) {
        elements[i] = operands.integerOf(operand);
      } else {
        elements[i] = operands.setOf(operand);
      }
    }
  }

  private boolean isArray() {
    return Operands.isArray(output.operand());
  }

  String name() {
    return output.name();
  }

  IntVar[] variables() {
    List<IntVar> variables = new ArrayList<>();
    for (Object element : elements) {
      if (element instanceof IntVar x) {
        variables.add(x);
      }
    }
    return variables.toArray(new IntVar[0]);
  }

  /** What the fixed variables hold; an array is flat. */
  Object value() {
    Object[] values = new Object[elements.length];
    for (int i = 0; i < values.length; i++) {
      if (elements[i] instanceof IntSet set) {
        values[i] = set;
      } else if (output.isBoolean()) {
        values[i] = number(elements[i]) == 1;
      } else {
        values[i] = number(elements[i]);
      }
    }
    return isArray() ? values : values[0];
  }

  private static long number(Object element) {
    return element instanceof IntVar x ? x.value() : (Long) element;
  }

  /** Appends a line such as {@code x = array1d(1..2, [4, 7]);}. */
  void appendTo(StringBuilder out) {
    out.append(output.name()).append(" = ");
    if (isArray()) {
      out.append("array").append(output.indexSets().size()).append("d(");
      for (String indices : output.indexSets()) {
        out.append(indices).append(", ");
      }
      out.append('[');
    }
    for (int i = 0; i < elements.length; i++) {
      out.append(i == 0 ? "" : ", ");
      if (elements[i] instanceof IntSet set) {
        appendSet(set, out);
      } else if (output.isBoolean()) {
        out.append(number(elements[i]) == 1);
      } else {
        out.append(number(elements[i]));
      }
    }
    out.append(isArray() ? "]);\n" : ";\n");
  }

  private static void appendSet(IntSet set, StringBuilder out) {
    if (set.rangeCount() == 1) {
      out.append(set.min()).append("..").append(set.max());
      return;
    }
    StringJoiner members = new StringJoiner(", ", "{", "}");
    for (int range = 0; range < set.rangeCount(); range++) {
      for (long value = set.rangeMin(range); value <= set.rangeMax(range); value++) {
        members.add(Long.toString(value));
      }
    }
    out.append(members);
  }
}
