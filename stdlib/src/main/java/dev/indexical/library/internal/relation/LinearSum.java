package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import java.util.Arrays;

/** A sum of {@code a[i]*x[i]} and a constant, while it is being collected. No operation wraps. */
final class LinearSum {
  private static final int PAIRWISE_LIMIT = 8;

  long[] a = new long[2];
  IntVar[] x = new IntVar[2];
  int size;
  long constant;

  void add(long value) {
    constant = Math.addExact(constant, value);
  }

  /** Folds only constants: a variable that happens to be fixed must not change the form chosen. */
  void add(long coefficient, IntVar variable) {
    if (variable.index() < 0) {
      add(Math.multiplyExact(coefficient, variable.min()));
    } else if (coefficient != 0) {
      reserve(1);
      a[size] = coefficient;
      x[size++] = variable;
    }
  }

  void add(long factor, LinearSum other) {
    add(Math.multiplyExact(factor, other.constant));
    reserve(other.size);
    for (int i = 0; i < other.size; i++) {
      add(Math.multiplyExact(factor, other.a[i]), other.x[i]);
    }
  }

  LinearSum times(long factor) {
    LinearSum product = new LinearSum();
    product.add(factor, this);
    return product;
  }

  void reserve(int more) {
    if (size + more > a.length) {
      resize(Math.max(size + more, size + (size >> 1)));
    }
  }

  private void resize(int capacity) {
    a = Arrays.copyOf(a, capacity);
    x = Arrays.copyOf(x, capacity);
  }

  /** Leaves each variable once, with a coefficient other than 0, in arrays of the exact length. */
  LinearSum merged() {
    if (size <= PAIRWISE_LIMIT) {
      for (int i = 1; i < size; i++) {
        for (int j = 0; j < i && a[i] != 0; j++) {
          mergeIfSame(j, i);
        }
      }
    } else if (!isAscending()) {
      mergeBySorting();
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (a[i] != 0) {
        a[kept] = a[i];
        x[kept++] = x[i];
      }
    }
    size = kept;
    if (size != a.length) {
      resize(size);
    }
    return this;
  }

  private boolean mergeIfSame(int into, int from) {
    if (x[into] != x[from]) {
      return false;
    }
    a[into] = Math.addExact(a[into], a[from]);
    a[from] = 0;
    return true;
  }

  private boolean isAscending() {
    for (int i = 1; i < size; i++) {
      if (x[i - 1].index() >= x[i].index()) {
        return false;
      }
    }
    return true;
  }

  private void mergeBySorting() {
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      keys[i] = ((long) x[i].index() << Integer.SIZE) | i;
    }
    Arrays.sort(keys);
    int first = (int) keys[0];
    for (int i = 1; i < size; i++) {
      if (!mergeIfSame(first, (int) keys[i])) {
        first = (int) keys[i];
      }
    }
  }

  /** Whether this merged sum is one variable, possibly with a coefficient. */
  boolean isMonomial() {
    return size == 1 && constant == 0;
  }

  /** Whether two merged sums have the same terms in the same order. */
  boolean equalsSum(LinearSum other) {
    return constant == other.constant && Arrays.equals(a, other.a) && Arrays.equals(x, other.x);
  }

  /** The greatest common divisor of the coefficients. */
  long commonFactor() {
    long factor = 0;
    for (int i = 0; i < size && factor != 1; i++) {
      long rest = Math.absExact(a[i]);
      while (factor != 0 && rest % factor != 0) {
        long remainder = rest % factor;
        rest = factor;
        factor = remainder;
      }
      factor = factor == 0 ? rest : factor;
    }
    return factor;
  }

  /** The bounds under the current domains; unknown if any partial sum may overflow. */
  Bounds bounds() {
    long min = constant;
    long max = constant;
    try {
      long reach = Math.absExact(constant);
      long below = -reach;
      long above = reach;
      for (int i = 0; i < size; i++) {
        long least = Math.multiplyExact(a[i], a[i] > 0 ? x[i].min() : x[i].max());
        long greatest = Math.multiplyExact(a[i], a[i] > 0 ? x[i].max() : x[i].min());
        below = Math.addExact(below, Math.min(least, 0));
        above = Math.addExact(above, Math.max(greatest, 0));
        min += least;
        max += greatest;
      }
    } catch (ArithmeticException overflow) {
      return Bounds.UNKNOWN;
    }
    return new Bounds(min, max);
  }
}
