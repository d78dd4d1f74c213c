package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Operations on variables and arrays of them of any rank. */
public final class Variables {
  private static final int PAIRWISE_LIMIT = 8;

  private Variables() {}

  /** The variables in a value, row by row; anything else in it is passed over. */
  public static IntVar[] flatten(Object value) {
    if (value instanceof IntVar[] row) {
      return row;
    }
    List<IntVar> all = new ArrayList<>();
    collect(value, all);
    return all.toArray(new IntVar[0]);
  }

  private static void collect(Object value, List<IntVar> all) {
    if (value instanceof IntVar x) {
      all.add(x);
    } else if (value instanceof Object[] array) {
      for (Object element : array) {
        collect(element, all);
      }
    }
  }

  /** Whether every variable in a value is fixed. */
  public static boolean allFixed(Object value) {
    if (value instanceof Object[] array) {
      for (Object element : array) {
        if (!allFixed(element)) {
          return false;
        }
      }
    }
    return !(value instanceof IntVar x) || x.isFixed();
  }

  /** Whether a variable that is not fixed occurs twice. */
  public static boolean repeat(IntVar[] variables) {
    if (variables.length <= PAIRWISE_LIMIT) {
      for (int i = 1; i < variables.length; i++) {
        for (int j = 0; j < i; j++) {
          if (variables[i] == variables[j] && !variables[i].isFixed()) {
            return true;
          }
        }
      }
      return false;
    }
    int[] indices = new int[variables.length];
    int open = 0;
    for (IntVar x : variables) {
      if (!x.isFixed()) {
        indices[open++] = x.index();
      }
    }
    Arrays.sort(indices, 0, open);
    for (int i = 1; i < open; i++) {
      if (indices[i] == indices[i - 1]) {
        return true;
      }
    }
    return false;
  }

  /** An IntVar with a domain, or an array of them with the given lengths. */
  public static Object declare(Model model, IntSet domain, long[] lengths) {
    if (!domain.isEmpty() && (domain.min() > IntVar.MAX_VALUE || domain.max() < IntVar.MIN_VALUE)) {
      throw new IdxException(
          "this domain lies beyond the range of a var, "
              + IntVar.MIN_VALUE
              + ".."
              + IntVar.MAX_VALUE);
    }
    long total = 1;
    for (long length : lengths) {
      if (length < 0) {
        throw new IdxException("an array cannot have the length " + length);
      }
      total = Values.checkLength(total * Math.max(1, Values.checkLength(length)));
    }
    return declare(model, domain, lengths, 0);
  }

  private static Object declare(Model model, IntSet domain, long[] lengths, int level) {
    if (level == lengths.length) {
      return model.intVar(domain);
    }
    Class<?> element = IntVar.class;
    for (int inner = level + 1; inner < lengths.length; inner++) {
      element = element.arrayType();
    }
    Object[] array = (Object[]) java.lang.reflect.Array.newInstance(element, (int) lengths[level]);
    for (int i = 0; i < array.length; i++) {
      array[i] = declare(model, domain, lengths, level + 1);
    }
    return array;
  }
}
