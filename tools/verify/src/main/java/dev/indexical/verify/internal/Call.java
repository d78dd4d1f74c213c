package dev.indexical.verify.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * One use of the constraint.
 *
 * @param truth the number of the Boolean, in the forms that have one
 */
record Call(List<Value> arguments, Form form, int truth) {
  static Call plain(List<Value> arguments) {
    return new Call(arguments, Form.PLAIN, -1);
  }

  Call with(List<Value> others) {
    return new Call(others, form, truth);
  }

  /** The numbers of the variables in order of use, with repeats; the Boolean is last. */
  List<Integer> uses() {
    List<Integer> uses = new ArrayList<>();
    for (Value leaf : Value.leaves(arguments)) {
      if (leaf instanceof Value.Variable variable) {
        uses.add(variable.number());
      }
    }
    if (form.hasBoolean()) {
      uses.add(truth);
    }
    return uses;
  }

  boolean repeatsVariable() {
    List<Integer> uses = uses();
    return new HashSet<>(uses).size() < uses.size();
  }
}
