package dev.indexical.library.internal.relation;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.internal.Arithmetic;
import dev.indexical.library.internal.relation.Term.Apply.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds a multiple of an arithmetic operation to a collector, as a linear term where it is one. */
final class Operations {
  private static final IntSet NOT_ZERO = IntSet.ofRanges(Long.MIN_VALUE, -1, 1, Long.MAX_VALUE);

  private final Collector into;
  private final Poster poster;
  private final long factor;

  Operations(Collector into, long factor) {
    this.into = into;
    this.poster = into.poster;
    this.factor = factor;
  }

  void add(Term.Apply term) {
    Term[] operands = term.operands;
    switch (term.kind) {
      case TOTAL -> addTotal(operands);
      case PRODUCT -> addProduct(into.operand(operands[0]), into.operand(operands[1]));
      case QUOTIENT, REMAINDER, FLOOR_QUOTIENT, CEIL_QUOTIENT ->
          addDivision(term.kind, into.operand(operands[0]), into.operand(operands[1]));
      case POWER -> addPower(into.operand(operands[0]), into.operand(operands[1]));
      case ABS -> addAbsolute(into.operand(operands[0]));
      case MIN, MAX -> addExtreme(operands, term.kind == Kind.MAX);
      case INFINITY -> into.addInfinity(factor);
      case UNDEFINED -> into.defined.need(Decided.FALSE);
    }
  }

  private void addTotal(Term[] terms) {
    Definition count = asCount(terms);
    if (count != null) {
      into.add(factor, count);
      return;
    }
    into.sum.reserve(terms.length);
    for (Term term : terms) {
      into.add(factor, term);
    }
  }

  /** {@code count(x[i] == v for ...)} needs no Boolean for each x[i]. */
  private static @Nullable Definition asCount(Term[] terms) {
    if (terms.length < 3 || !(terms[0] instanceof Term.Choice)) {
      return null;
    }
    IntVar[] x = new IntVar[terms.length];
    long value = 0;
    boolean allBoolean = true;
    for (int i = 0; i < terms.length; i++) {
      if (!(terms[i] instanceof Term.Choice choice
          && choice.then == Terms.ONE
          && choice.condition instanceof Formula.Compare compare
          && compare.operator == Operator.EQ
          && compare.left instanceof Term.Variable left
          && left.offset == 0
          && compare.right instanceof Term.Constant right
          && (i == 0 || right.value == value))) {
        return null;
      }
      x[i] = left.x;
      value = right.value;
      allBoolean &= Literal.isBoolean(left.x);
    }
    return allBoolean ? null : new Definition.Count(x, value);
  }

  private void addProduct(LinearSum left, LinearSum right) {
    if (left.size == 0 || right.size == 0) {
      LinearSum constant = left.size == 0 ? left : right;
      into.sum.add(Math.multiplyExact(factor, constant.constant), left.size == 0 ? right : left);
      return;
    }
    long scale = Math.multiplyExact(coefficient(left), coefficient(right));
    IntVar x = withoutCoefficient(left);
    IntVar y = left.equalsSum(right) ? x : withoutCoefficient(right);
    into.add(
        Math.multiplyExact(factor, scale),
        x == y ? new Definition.Square(x) : new Definition.Product(x, y));
  }

  private static long coefficient(LinearSum sum) {
    return sum.isMonomial() ? sum.a[0] : 1;
  }

  private IntVar withoutCoefficient(LinearSum sum) {
    return sum.isMonomial() ? sum.x[0] : poster.variable(sum);
  }

  private void addAbsolute(LinearSum operand) {
    if (operand.size == 0) {
      into.addConstant(factor, Math.absExact(operand.constant));
    } else {
      into.add(
          Math.multiplyExact(factor, Math.absExact(coefficient(operand))),
          new Definition.Absolute(withoutCoefficient(operand)));
    }
  }

  private void addDivision(Kind kind, LinearSum dividend, LinearSum divisor) {
    if (divisor.size == 0) {
      addDivision(kind, dividend, divisor.constant);
      return;
    }
    IntVar y = into.defined.within(poster.variable(divisor), NOT_ZERO);
    if (y == null) {
      return;
    }
    IntVar x = poster.variable(dividend);
    into.add(factor, new Definition.Division(x, y, kind == Kind.REMAINDER));
    if (kind == Kind.FLOOR_QUOTIENT || kind == Kind.CEIL_QUOTIENT) {
      addRounding(x, y, kind == Kind.CEIL_QUOTIENT);
    }
  }

  /** Truncation is 1 short if the remainder is not 0, and the quotient has the sign to round to. */
  private void addRounding(IntVar x, IntVar y, boolean up) {
    IntVar remainder = poster.define(new Definition.Division(x, y, true));
    Condition positiveDivisor = Range.of(y, 1, Long.MAX_VALUE);
    Condition inexact =
        Junction.all(
            Range.value(remainder, 0).negated(),
            Parity.of(!up, Range.of(remainder, 1, Long.MAX_VALUE), positiveDivisor));
    into.add(up ? factor : Math.negateExact(factor), Terms.indicator(inexact));
  }

  private void addDivision(Kind kind, LinearSum dividend, long divisor) {
    if (divisor == 0) {
      into.defined.need(Decided.FALSE);
    } else if (dividend.size == 0) {
      into.addConstant(factor, divide(kind, dividend.constant, divisor));
    } else if (Math.abs(divisor) == 1) {
      into.sum.add(kind == Kind.REMAINDER ? 0 : Math.multiplyExact(factor, divisor), dividend);
    } else {
      into.add(factor, division(kind, poster.variable(dividend), divisor));
    }
  }

  private static long divide(Kind kind, long dividend, long divisor) {
    return switch (kind) {
      case REMAINDER -> dividend % divisor;
      case FLOOR_QUOTIENT -> Arithmetic.floorDivide(dividend, divisor);
      case CEIL_QUOTIENT -> Arithmetic.ceilDivide(dividend, divisor);
      default -> Arithmetic.divide(dividend, divisor);
    };
  }

  private Definition division(Kind kind, IntVar x, long divisor) {
    if (kind == Kind.REMAINDER || (kind == Kind.QUOTIENT && x.min() < 0)) {
      return new Definition.Division(x, poster.model().constant(divisor), kind == Kind.REMAINDER);
    }
    boolean up = kind == Kind.QUOTIENT ? divisor < 0 : kind == Kind.CEIL_QUOTIENT;
    return new Definition.RoundedQuotient(x, divisor, up);
  }

  private void addPower(LinearSum base, LinearSum exponent) {
    if (exponent.size == 0 && exponent.constant == 0) {
      into.addConstant(factor, 1);
    } else if (exponent.size == 0 && exponent.constant == 1) {
      into.sum.add(factor, base);
    } else if (exponent.size == 0 && exponent.constant == 2) {
      addProduct(base, base);
    } else if (exponent.size == 0 && base.size == 0 && base.constant != 0) {
      into.addConstant(factor, Arithmetic.power(base.constant, exponent.constant));
    } else {
      addPower(poster.variable(base), poster.variable(exponent));
    }
  }

  private void addPower(IntVar x, IntVar y) {
    Condition hasValue = Junction.any(Range.value(x, 0).negated(), Range.of(y, 0, Long.MAX_VALUE));
    IntVar exponent = y;
    if (into.defined.assumed || hasValue == Decided.TRUE) {
      into.defined.need(hasValue);
    } else {
      Condition known = hasValue instanceof Decided ? hasValue : hasValue.literal(poster);
      into.defined.need(known);
      exponent = into.variable(Terms.choose(known, Terms.variable(y), Terms.ZERO));
    }
    into.add(factor, new Definition.Power(x, exponent));
  }

  private void addExtreme(Term[] terms, boolean greatest) {
    if (terms.length == 1) {
      into.add(factor, terms[0]);
      return;
    }
    int winning = greatest ? 1 : -1;
    boolean won = false;
    IntVar[] x = new IntVar[terms.length];
    int finite = 0;
    for (Term term : terms) {
      Collector operand = into.flattener.collect(term, into.defined);
      if (operand.infinity == 0) {
        x[finite++] = poster.variable(operand.finish());
      }
      won |= operand.infinity == winning;
    }
    if (won || finite == 0) {
      into.addInfinity(Math.multiplyExact(factor, won ? winning : -winning));
    } else {
      into.add(factor, new Definition.Extreme(Arrays.copyOf(x, finite), greatest));
    }
  }
}
