package dev.indexical.verify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An argument, apart from any model. */
sealed interface Value {
  /** A Long, Boolean, String or IntSet. A Long may stand where a variable is wanted. */
  record Literal(Object value) implements Value {}

  /** The variable whose domain is at this place in a {@link Domains}. */
  record Variable(int number) implements Value {}

  record Array(List<Value> elements) implements Value {}

  /** The values with each literal and variable replaced, from left to right. */
  static List<Value> mapLeaves(List<Value> values, UnaryOperator<Value> change) {
    List<Value> changed = new ArrayList<>(values.size());
    for (Value value : values) {
      changed.add(
          value instanceof Array array
              ? new Array(mapLeaves(array.elements(), change))
              : change.apply(value));
    }
    return changed;
  }

  /** The literals and variables, from left to right. */
  static List<Value> leaves(List<Value> values) {
    List<Value> leaves = new ArrayList<>();
    for (Value value : values) {
      leaves.addAll(value instanceof Array array ? leaves(array.elements()) : List.of(value));
    }
    return leaves;
  }
}
