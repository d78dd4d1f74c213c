package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings values from Java code or a data file into the types that {@link Problem} describes. */
public final class Arguments {
  private Arguments() {}

  /**
   * A value that its caller can no longer change: arrays are copied to any depth, and those of int
   * are widened to long.
   */
  public static Object own(@Nullable Object value, String name) {
    if (value == null) {
      throw new NullPointerException("the argument " + name + " is or contains null");
    }
    if (value instanceof long[] numbers) {
      return numbers.clone();
    }
    if (value instanceof boolean[] truths) {
      return truths.clone();
    }
    if (value instanceof int[] narrow) {
      long[] wide = new long[narrow.length];
      for (int i = 0; i < wide.length; i++) {
        wide[i] = narrow[i];
      }
      return wide;
    }
    if (value instanceof Object[] array) {
      Class<?> element = widened(array.getClass().getComponentType());
      Object[] copy = (Object[]) Array.newInstance(element, array.length);
      for (int i = 0; i < copy.length; i++) {
        copy[i] = own(array[i], name);
      }
      return copy;
    }
    return value;
  }

  private static Class<?> widened(Class<?> type) {
    if (type.isArray()) {
      return widened(type.getComponentType()).arrayType();
    }
    return type == int.class ? long.class : type;
  }

  /**
   * A fresh value of a type as written in source, such as {@code int[][]}. Any Java integer serves
   * as an int, any list or array as an array, and a list or array of integers as a set.
   *
   * @throws IdxException that names the element at fault, if the value is not of that type
   */
  public static Object convert(@Nullable Object value, String type, String name) {
    Object scalar = scalar(value, type);
    if (scalar != null) {
      return scalar;
    }
    List<?> elements = elements(value);
    if (elements != null && type.equals("set")) {
      return IntSet.of((long[]) convert(elements, "int[]", name));
    }
    if (elements == null || !type.endsWith("[]")) {
      throw new IdxException(name + " must be " + article(type) + ", but is " + describe(value));
    }
    String elementType = type.substring(0, type.length() - 2);
    Object array = Array.newInstance(javaType(elementType), Values.checkLength(elements.size()));
    int i = 0;
    for (Object element : elements) {
      Object quick = scalar(element, elementType);
      Array.set(
          array, i, quick != null ? quick : convert(element, elementType, name + "[" + i + "]"));
      i++;
    }
    return array;
  }

  /** The Java class of a type as written in source. */
  public static Class<?> javaType(String type) {
    if (type.endsWith("[]")) {
      return javaType(type.substring(0, type.length() - 2)).arrayType();
    }
    return switch (type) {
      case "int" -> long.class;
      case "bool" -> boolean.class;
      case "set" -> IntSet.class;
      case "string" -> String.class;
      case "var" -> IntVar.class;
      default -> throw new IllegalArgumentException("no such type: " + type);
    };
  }

  private static @Nullable Object scalar(@Nullable Object value, String type) {
    if (type.equals("int") && isInteger(value) && value instanceof Number number) {
      return Infinite.isInfinite(number.longValue()) ? null : number.longValue();
    }
    boolean fits =
        switch (type) {
          case "bool" -> value instanceof Boolean;
          case "set" -> value instanceof IntSet;
          case "string" -> value instanceof String;
          case "var" -> value instanceof IntVar;
          default -> false;
        };
    return fits ? value : null;
  }

  private static boolean isInteger(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte;
  }

  private static @Nullable List<?> elements(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return elements;
  }

  private static String article(String type) {
    return (type.startsWith("int") ? "an " : "a ") + type;
  }

  private static String describe(@Nullable Object value) {
    if (value instanceof String text) {
      return "the string \"" + text + "\"";
    }
    if (value instanceof IntSet) {
      return "the set " + value;
    }
    if (value instanceof IntVar) {
      return "a var";
    }
    if (value instanceof Number number && Infinite.isInfinite(number.longValue())) {
      return value + ", which is too large";
    }
    return elements(value) != null ? "an array" : String.valueOf(value);
  }
}
