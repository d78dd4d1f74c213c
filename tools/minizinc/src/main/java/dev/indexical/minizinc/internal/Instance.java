package dev.indexical.minizinc.internal;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.library.internal.relation.Term;
import dev.indexical.library.internal.relation.Terms;

/** The operands of a file as the values and variables of one model. */
final class Instance {
  final Model model;
  final Operands operands;
  private final IntVar[] variables;

  Instance(FlatModel flat, Model model) {
    this.model = model;
    operands = flat.operands;
    variables = flat.variables.create(model);
  }

  IntVar variable(int operand) {
    return Operands.isVariable(operand)
        ? variables[Operands.variableOf(operand)]
        : model.constant(operands.integerOf(operand));
  }

  IntVar[] variables(int array) {
    IntVar[] elements = new IntVar[operands.length(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = variable(operands.element(array, i));
    }
    return elements;
  }

  /** Whether an operand is an integer, or a variable that is declared equal to one. */
  boolean isInteger(int operand) {
    return !Operands.isVariable(operand) || variable(operand).index() < 0;
  }

  long integer(int operand) {
    return Operands.isVariable(operand) ? variable(operand).min() : operands.integerOf(operand);
  }

  long[] integers(int array) {
    long[] elements = new long[operands.length(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = integer(operands.element(array, i));
    }
    return elements;
  }

  /** Unlike a variable, a term may be a constant of any size. */
  Term term(int operand) {
    return isInteger(operand)
        ? Terms.constant(integer(operand))
        : Terms.variable(variable(operand));
  }
}
