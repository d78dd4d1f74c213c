package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The values of a file. An operand is an int whose two low bits tell what the rest is: the number
 * of a variable, a small integer, the place of a large integer, set or string, or that of an array.
 * True and false are the integers 1 and 0.
 */
final class Operands {
  /** No operand at all. */
  static final int NONE = Integer.MIN_VALUE;

  /** How many variables, objects or elements of arrays an operand can tell apart. */
  static final int CAPACITY = 1 << 29;

  private static final int VARIABLE = 0;
  private static final int SMALL = 1;
  private static final int OBJECT = 2;
  private static final int ARRAY = 3;
  private static final int TAG_BITS = 2;
  private static final int TAG_MASK = 3;

  private final List<Object> objects = new ArrayList<>();

  /** Each array is its length and then its elements. */
  private final IntList arrays = new IntList();

  static int variable(int number) {
    return tagged(number, VARIABLE);
  }

  private static int tagged(int index, int tag) {
    if (index >= CAPACITY) {
      throw new IdxException("the file exceeds the limit of " + CAPACITY + " values");
    }
    return (index << TAG_BITS) | tag;
  }

  int integer(long value) {
    return value >= -CAPACITY && value < CAPACITY ? tagged((int) value, SMALL) : object(value);
  }

  /** An operand for an IntSet, a String or a Long. */
  int object(Object value) {
    objects.add(value);
    return tagged(objects.size() - 1, OBJECT);
  }

  /** An empty array, which {@link #append} extends until the next one is begun. */
  int beginArray() {
    arrays.add(0);
    return tagged(arrays.size() - 1, ARRAY);
  }

  void append(int array, int element) {
    arrays.add(element);
    arrays.set(array >> TAG_BITS, length(array) + 1);
  }

  static boolean isVariable(int operand) {
    return (operand & TAG_MASK) == VARIABLE;
  }

  static boolean isArray(int operand) {
    return (operand & TAG_MASK) == ARRAY;
  }

  boolean isInteger(int operand) {
    return (operand & TAG_MASK) == SMALL || holds(operand, Long.class);
  }

  boolean holds(int operand, Class<?> type) {
    return (operand & TAG_MASK) == OBJECT && type.isInstance(objectOf(operand));
  }

  static int variableOf(int operand) {
    return operand >> TAG_BITS;
  }

  long integerOf(int operand) {
    return (operand & TAG_MASK) == SMALL ? operand >> TAG_BITS : (Long) objectOf(operand);
  }

  Object objectOf(int operand) {
    return objects.get(operand >> TAG_BITS);
  }

  IntSet setOf(int operand) {
    return (IntSet) objectOf(operand);
  }

  int length(int array) {
    return arrays.get(array >> TAG_BITS);
  }

  /** The index counts from 0. */
  int element(int array, int index) {
    return arrays.get((array >> TAG_BITS) + 1 + index);
  }
}
