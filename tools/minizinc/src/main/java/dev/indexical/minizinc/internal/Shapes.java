package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Gives back their dimensions to the arrays that FlatZinc has flattened. */
final class Shapes {
  /** How many empty rows are made, since the file's size puts no bound on those. */
  private static final int MAX_EMPTY_ROWS = 1 << 20;

  private Shapes() {}

  /** The Java array of the given dimensions that has the elements of a flat one, row by row. */
  static Object nest(Object flat, long... sizes) {
    int length = Array.getLength(flat);
    if (!fills(length, sizes)) {
      throw new IdxException(
          "an array of " + length + " elements cannot have the sizes " + Arrays.toString(sizes));
    }
    return part(flat, 0, length, sizes, 0);
  }

  /** Whether an array of the given dimensions has so many elements. */
  static boolean fills(int length, long... sizes) {
    long product = 1;
    for (long size : sizes) {
      long most = Math.max(length, MAX_EMPTY_ROWS);
      if (size < 0 || size > most || product * size > most) {
        return false;
      }
      product *= size;
    }
    return product == length;
  }

  private static Object part(Object flat, int from, int length, long[] sizes, int dimension) {
    Class<?> element = flat.getClass().getComponentType();
    for (int inner = dimension + 1; inner < sizes.length; inner++) {
      element = element.arrayType();
    }
    int size = (int) sizes[dimension];
    Object part = Array.newInstance(element, size);
    if (dimension == sizes.length - 1) {
      System.arraycopy(flat, from, part, 0, size);
      return part;
    }
    for (int i = 0; i < size; i++) {
      int stride = length / size;
      Array.set(part, i, part(flat, from + i * stride, stride, sizes, dimension + 1));
    }
    return part;
  }
}
