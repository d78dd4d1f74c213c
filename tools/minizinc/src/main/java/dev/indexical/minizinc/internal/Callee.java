package dev.indexical.minizinc.internal;

import java.util.List;

/**
 * A predicate in one of its forms. A reified form takes a Boolean after the predicate's arguments.
 *
 * @param name as the file has it
 */
record Callee(String name, Predicate predicate, Form form) {
  /** How the truth of the predicate is used. */
  enum Form {
    HOLDS(""),
    REIFIED("_reif"),
    IMPLIED("_imp");

    final String suffix;

    Form(String suffix) {
      this.suffix = suffix;
    }
  }

  int arity() {
    return predicate.parameters().size() + (form == Form.HOLDS ? 0 : 1);
  }

  Kind parameter(int index) {
    List<Kind> kinds = predicate.parameters();
    return index < kinds.size() ? kinds.get(index) : Kind.BOOL_VAR;
  }
}
