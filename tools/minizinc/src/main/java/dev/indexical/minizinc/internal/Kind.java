package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import org.jspecify.annotations.Nullable;

/** The types of a predicate's parameters. */
enum Kind {
  INT("an integer", null),
  BOOL("true or false", null),
  SET("a set of integers", null),
  STRING("a string", null),
  VAR("an integer variable", null),
  BOOL_VAR("a Boolean variable", null),
  INTS("an array of integers", INT),
  BOOLS("an array of true and false", BOOL),
  SETS("an array of sets", SET),
  STRINGS("an array of strings", STRING),
  VARS("an array of integer variables", VAR),
  BOOL_VARS("an array of Boolean variables", BOOL_VAR);

  final String description;
  private final @Nullable Kind element;

  Kind(String description, @Nullable Kind element) {
    this.description = description;
    this.element = element;
  }

  /** The kind of an array of this. */
  Kind array() {
    return switch (this) {
      case INT -> INTS;
      case BOOL -> BOOLS;
      case SET -> SETS;
      case STRING -> STRINGS;
      case VAR -> VARS;
      case BOOL_VAR -> BOOL_VARS;
      default -> this;
    };
  }

  /** A constant serves as a variable, a Boolean as an integer, and 0..1 as a Boolean. */
  boolean accepts(int operand, Operands operands, Variables variables) {
    if (Operands.isArray(operand)) {
      return element != null && element.acceptsEach(operand, operands, variables);
    }
    if (Operands.isVariable(operand)) {
      return this == VAR || (this == BOOL_VAR && isBoolean(variables.domain(operand)));
    }
    return switch (this) {
      case INT, VAR -> operands.isInteger(operand);
      case BOOL, BOOL_VAR -> operands.isInteger(operand) && operands.integerOf(operand) >>> 1 == 0;
      case SET -> operands.holds(operand, IntSet.class);
      case STRING -> operands.holds(operand, String.class);
      default -> false;
    };
  }

  private boolean acceptsEach(int array, Operands operands, Variables variables) {
    for (int i = 0; i < operands.length(array); i++) {
      if (!accepts(operands.element(array, i), operands, variables)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBoolean(IntSet domain) {
    return domain.min() >= 0 && domain.max() <= 1;
  }
}
