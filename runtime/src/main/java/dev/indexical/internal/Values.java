package dev.indexical.internal;

import dev.indexical.IdxException;
import java.util.StringJoiner;

/** Operations on the values that {@link Problem} describes. */
public final class Values {
  /** The most elements that an array may have. */
  public static final int MAX_LENGTH = 50_000_000;

  private Values() {}

  public static int checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw new IdxException("an array may have at most " + MAX_LENGTH + " elements");
    }
    return (int) length;
  }

  /** Checks an index, and narrows it. */
  public static int index(long index, int length) {
    if (index < 0 || index >= length) {
      throw outOfRange(index, length);
    }
    return (int) index;
  }

  private static IdxException outOfRange(long index, int length) {
    String valid = length == 0 ? "the array is empty" : "indices run 0.." + (length - 1);
    String hint = index == length && length > 0 ? " (arrays start at 0)" : "";
    return new IdxException("the index " + index + " is out of range: " + valid + hint);
  }

  /** A copy of an array of any type with another length. */
  public static Object resize(Object array, int length) {
    Class<?> element = array.getClass().getComponentType();
    Object copy = java.lang.reflect.Array.newInstance(element, length);
    System.arraycopy(array, 0, copy, 0, Math.min(length, java.lang.reflect.Array.getLength(array)));
    return copy;
  }

  /** A longer copy of a full array. */
  public static Object grow(Object array, int length) {
    return resize(array, Math.min(2 * checkLength(length + 1L), MAX_LENGTH));
  }

  public static Object concat(Object first, Object second) {
    int head = java.lang.reflect.Array.getLength(first);
    int tail = java.lang.reflect.Array.getLength(second);
    Object both = resize(first, checkLength((long) head + tail));
    System.arraycopy(second, 0, both, head, tail);
    return both;
  }

  /** Reads integers separated by commas, which is how a class file holds a long literal array. */
  public static long[] parse(String numbers) {
    String[] words = numbers.isEmpty() ? new String[0] : numbers.split(",", -1);
    long[] values = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      values[i] = Long.parseLong(words[i]);
    }
    return values;
  }

  /** Reads rows of integers separated by semicolons. */
  public static long[][] parseRows(String rows) {
    String[] texts = rows.split(";", -1);
    long[][] values = new long[texts.length][];
    for (int i = 0; i < texts.length; i++) {
      values[i] = parse(texts[i]);
    }
    return values;
  }

  /** A number for Java code that takes an int. */
  public static int narrow(long value) {
    if (value != (int) value) {
      throw new IdxException(value + " does not fit the int that the Java code takes");
    }
    return (int) value;
  }

  /** An array of longs, of any rank, as one of ints. */
  public static Object narrowAll(Object array) {
    return retype(array, int.class);
  }

  /** An array of ints, of any rank, as one of longs. */
  public static Object widenAll(Object array) {
    return retype(array, long.class);
  }

  private static Object retype(Object array, Class<?> base) {
    Class<?> element = base;
    for (Class<?> inner = array.getClass().componentType();
        inner.isArray();
        inner = inner.componentType()) {
      element = element.arrayType();
    }
    int length = java.lang.reflect.Array.getLength(array);
    Object copy = java.lang.reflect.Array.newInstance(element, length);
    for (int i = 0; i < length; i++) {
      if (array instanceof Object[] rows) {
        ((Object[]) copy)[i] = retype(rows[i], base);
      } else if (array instanceof long[] longs) {
        ((int[]) copy)[i] = narrow(longs[i]);
      } else {
        ((long[]) copy)[i] = ((int[]) array)[i];
      }
    }
    return copy;
  }

  public static String showCall(String name, Object[] args) {
    String listed = show(args);
    return name + "(" + listed.substring(1, listed.length() - 1) + ")";
  }

  /** A value as the language writes it; a variable is its value, or its domain while open. */
  public static String show(Object value) {
    if (value instanceof Long number && Infinite.isInfinite(number)) {
      return number > 0 ? "infinity" : "-infinity";
    }
    if (!value.getClass().isArray()) {
      return value instanceof String text ? '"' + text + '"' : value.toString();
    }
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) {
      elements.add(show(java.lang.reflect.Array.get(value, i)));
    }
    return elements.toString();
  }
}
