package dev.indexical.minizinc.internal;

import dev.indexical.runner.internal.Places;
import java.util.ArrayList;
import java.util.List;

/** What a file says. Once it is read it does not change, so threads may post it at once. */
final class FlatModel {
  final Places places;
  final Operands operands = new Operands();
  final Variables variables = new Variables();
  final Calls calls = new Calls();
  final List<Output> outputs = new ArrayList<>();
  final Goal goal = new Goal();

  /**
   * A name that solutions show.
   *
   * @param indexSets the text of each, if it is an array
   */
  record Output(String name, int operand, boolean isBoolean, List<String> indexSets) {}

  FlatModel(Places places) {
    this.places = places;
  }

  boolean accepts(Kind kind, int operand) {
    return kind.accepts(operand, operands, variables);
  }
}
