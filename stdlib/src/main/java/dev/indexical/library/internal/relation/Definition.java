package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.library.Arithmetic;
import dev.indexical.library.Counting;
import dev.indexical.library.Extrema;
import dev.indexical.library.internal.Literals;
import dev.indexical.library.internal.Lookups;
import dev.indexical.library.internal.Offsets;
import dev.indexical.library.internal.Orderings;
import dev.indexical.library.internal.Products;
import dev.indexical.library.internal.power.Powers;
import java.util.Arrays;

/** A function of variables, whose value needs a variable of its own. */
abstract class Definition {
  final IntVar[] operands;

  private Definition(IntVar... operands) {
    this.operands = operands;
  }

  /** The bounds of the value under the current domains. */
  abstract Bounds bounds();

  /** The constraint that the function has a value and that it is {@code result}. */
  abstract Constraint equalTo(IntVar result);

  /** As {@link #equalTo}, but reasoning on domains if the library can. */
  Constraint equalOnDomainsTo(IntVar result) {
    return equalTo(result);
  }

  private static Bounds magnitude(IntVar x) {
    return new Bounds(Math.max(0, Math.max(x.min(), -x.max())), Math.max(-x.min(), x.max()));
  }

  /** A merged linear sum with at least one variable. With just one, the result has its holes. */
  static final class Sum extends Definition {
    private final LinearSum sum;

    Sum(LinearSum sum) {
      super(sum.x);
      this.sum = sum;
    }

    @Override
    Bounds bounds() {
      return sum.bounds();
    }

    @Override
    Constraint equalTo(IntVar result) {
      int size = sum.size;
      if (size == 1) {
        boolean complement = sum.a[0] == -1 && sum.constant == 1 && Literal.isBoolean(sum.x[0]);
        return complement && Literal.isBoolean(result)
            ? Offsets.offsetNe(result, sum.x[0], 0)
            : Offsets.affine(result, sum.a[0], sum.x[0], sum.constant);
      }
      long[] a = Arrays.copyOf(sum.a, size + 1);
      IntVar[] x = Arrays.copyOf(sum.x, size + 1);
      a[size] = -1;
      x[size] = result;
      return LinearForms.equal(a, x, Math.negateExact(sum.constant));
    }
  }

  /** {@code x*y} of distinct variables. */
  static final class Product extends Definition {
    Product(IntVar x, IntVar y) {
      super(x, y);
    }

    @Override
    Bounds bounds() {
      IntVar x = operands[0];
      IntVar y = operands[1];
      Bounds low = Bounds.between((long) x.min() * y.min(), (long) x.min() * y.max());
      Bounds high = Bounds.between((long) x.max() * y.min(), (long) x.max() * y.max());
      return low.hull(high.min(), high.max());
    }

    @Override
    Constraint equalTo(IntVar result) {
      IntVar x = operands[0];
      IntVar y = operands[1];
      if (Literal.isBoolean(x) && Literal.isBoolean(y)) {
        return Literals.bothIff(x, 1, y, 1, result, 1);
      }
      return x.min() >= 0 && y.min() >= 0
          ? Products.timesNatural(x, y, result)
          : Arithmetic.times(x, y, result);
    }

    @Override
    Constraint equalOnDomainsTo(IntVar result) {
      return Arithmetic.timesDomain(operands[0], operands[1], result);
    }
  }

  /** {@code x*x}. */
  static final class Square extends Definition {
    Square(IntVar x) {
      super(x);
    }

    @Override
    Bounds bounds() {
      Bounds magnitude = magnitude(operands[0]);
      return new Bounds(magnitude.min() * magnitude.min(), magnitude.max() * magnitude.max());
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Products.square(operands[0], result);
    }

    @Override
    Constraint equalOnDomainsTo(IntVar result) {
      return Products.squareDomain(operands[0], result);
    }
  }

  /** {@code abs(x)}. */
  static final class Absolute extends Definition {
    Absolute(IntVar x) {
      super(x);
    }

    @Override
    Bounds bounds() {
      return magnitude(operands[0]);
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Arithmetic.absolute(operands[0], result);
    }

    @Override
    Constraint equalOnDomainsTo(IntVar result) {
      return Arithmetic.absoluteDomain(operands[0], result);
    }
  }

  /** {@code x div y} or {@code x mod y}. */
  static final class Division extends Definition {
    private final boolean remainder;

    Division(IntVar x, IntVar y, boolean remainder) {
      super(x, y);
      this.remainder = remainder;
    }

    @Override
    Bounds bounds() {
      return new Bounds(least(1), -least(-1));
    }

    /** The least result for the dividend times the sign; both operations are odd in it. */
    private long least(int sign) {
      IntVar y = operands[1];
      Bounds x = Bounds.between((long) sign * operands[0].min(), (long) sign * operands[0].max());
      return remainder
          ? dev.indexical.internal.Arithmetic.leastRemainder(x.min(), x.max(), y.min(), y.max())
          : dev.indexical.internal.Arithmetic.leastQuotient(x.min(), x.max(), y.min(), y.max());
    }

    @Override
    Constraint equalTo(IntVar result) {
      return remainder
          ? Arithmetic.remainder(operands[0], operands[1], result)
          : Arithmetic.quotient(operands[0], operands[1], result);
    }
  }

  /** x divided by a constant other than 0, rounded down or up. */
  static final class RoundedQuotient extends Definition {
    private final long divisor;
    private final boolean up;

    RoundedQuotient(IntVar x, long divisor, boolean up) {
      super(x);
      this.divisor = divisor;
      this.up = up;
    }

    @Override
    Bounds bounds() {
      return Bounds.between(divide(operands[0].min()), divide(operands[0].max()));
    }

    private long divide(long dividend) {
      return up ? -Math.floorDiv(-dividend, divisor) : Math.floorDiv(dividend, divisor);
    }

    @Override
    Constraint equalTo(IntVar result) {
      long widest = Math.absExact(divisor) - 1;
      long low = up == (divisor > 0) ? -widest : 0;
      return Products.roundedQuotient(operands[0], divisor, result, low, low + widest);
    }
  }

  /** {@code pow(x, y)}. */
  static final class Power extends Definition {
    Power(IntVar x, IntVar y) {
      super(x, y);
    }

    @Override
    Bounds bounds() {
      IntVar x = operands[0];
      IntVar y = operands[1];
      return new Bounds(
          Powers.least(-x.min(), x.max(), -y.min(), y.max()),
          Powers.greatest(-x.min(), x.max(), -y.min(), y.max()));
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Arithmetic.power(operands[0], operands[1], result);
    }
  }

  /** The least or the greatest of one or more variables. */
  static final class Extreme extends Definition {
    private final boolean greatest;

    Extreme(IntVar[] x, boolean greatest) {
      super(x);
      this.greatest = greatest;
    }

    @Override
    Bounds bounds() {
      int min = operands[0].min();
      int max = operands[0].max();
      for (IntVar x : operands) {
        min = greatest ? Math.max(min, x.min()) : Math.min(min, x.min());
        max = greatest ? Math.max(max, x.max()) : Math.min(max, x.max());
      }
      return new Bounds(min, max);
    }

    @Override
    Constraint equalTo(IntVar result) {
      if (operands.length == 2) {
        return greatest
            ? Orderings.greaterOf(result, operands[0], operands[1])
            : Orderings.lesserOf(result, operands[0], operands[1]);
      }
      return greatest ? Extrema.maximum(result, operands) : Extrema.minimum(result, operands);
    }
  }

  /** How many of the variables equal a value. */
  static final class Count extends Definition {
    private final long value;

    Count(IntVar[] x, long value) {
      super(x);
      this.value = value;
    }

    @Override
    Bounds bounds() {
      return new Bounds(0, operands.length);
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Counting.exactly(operands, value, result);
    }
  }

  /** {@code array[k - first]}. */
  static final class Element extends Definition {
    private final long first;
    private final IntVar[] array;

    Element(IntVar k, long first, IntVar[] array) {
      super(k);
      this.first = first;
      this.array = array;
    }

    @Override
    Bounds bounds() {
      Bounds bounds = Bounds.NONE;
      for (int i = 0; i < array.length; i++) {
        if (operands[0].contains(first + i)) {
          bounds = bounds.hull(array[i].min(), array[i].max());
        }
      }
      return bounds;
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Lookups.elementFrom(operands[0], first, array, result);
    }
  }

  /** {@code array[k - first]} of constants. */
  static final class Lookup extends Definition {
    private final long first;
    private final long[] array;

    Lookup(IntVar k, long first, long[] array) {
      super(k);
      this.first = first;
      this.array = array;
    }

    @Override
    Bounds bounds() {
      Bounds bounds = Bounds.NONE;
      for (int i = 0; i < array.length; i++) {
        if (operands[0].contains(first + i)) {
          bounds = bounds.hull(array[i], array[i]);
        }
      }
      return bounds;
    }

    @Override
    Constraint equalTo(IntVar result) {
      return Lookups.lookupFrom(operands[0], first, array, result);
    }
  }
}
