package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;

/** A term as a sum of products with literal coefficients, for telling when two are equal. */
public final class LinearForm {
  private static final int MOST_SUMMANDS = 64;

  private final List<Summand> summands;

  /** A coefficient times factors that are not taken apart further. */
  public record Summand(java.math.BigInteger coefficient, List<Expr> factors) {}

  private LinearForm(List<Summand> summands) {
    this.summands = summands;
  }

  public static LinearForm of(Expr term) {
    if (term instanceof Expr.Int number) {
      return new LinearForm(List.of())
          .plus(new Summand(java.math.BigInteger.valueOf(number.value()), List.of()));
    }
    LinearForm whole =
        new LinearForm(List.of(new Summand(java.math.BigInteger.ONE, List.of(term))));
    if (!(term instanceof Expr.Apply apply)) {
      return whole;
    }
    LinearForm parts =
        switch (apply.op()) {
          case ADD -> of(apply.arg(0)).plus(of(apply.arg(1)));
          case SUB -> of(apply.arg(0)).minus(of(apply.arg(1)));
          case NEG -> of(apply.arg(0)).negated();
          case MUL -> of(apply.arg(0)).times(of(apply.arg(1)));
          default -> whole;
        };
    return parts.summands.size() > MOST_SUMMANDS ? whole : parts;
  }

  public List<Summand> summands() {
    return summands;
  }

  public boolean isZero() {
    return summands.isEmpty();
  }

  public LinearForm minus(LinearForm other) {
    return plus(other.negated());
  }

  public LinearForm plus(LinearForm other) {
    LinearForm sum = this;
    for (Summand summand : other.summands) {
      sum = sum.plus(summand);
    }
    return sum;
  }

  private LinearForm plus(Summand added) {
    List<Summand> sum = new ArrayList<>();
    java.math.BigInteger coefficient = added.coefficient();
    for (Summand summand : summands) {
      if (sameFactors(summand.factors(), added.factors())) {
        coefficient = coefficient.add(summand.coefficient());
      } else {
        sum.add(summand);
      }
    }
    if (coefficient.signum() != 0) {
      sum.add(new Summand(coefficient, added.factors()));
    }
    return new LinearForm(sum);
  }

  private LinearForm negated() {
    List<Summand> negated = new ArrayList<>();
    for (Summand summand : summands) {
      negated.add(new Summand(summand.coefficient().negate(), summand.factors()));
    }
    return new LinearForm(negated);
  }

  private LinearForm times(LinearForm other) {
    LinearForm product = new LinearForm(List.of());
    for (Summand left : summands) {
      for (Summand right : other.summands) {
        List<Expr> factors = new ArrayList<>(left.factors());
        factors.addAll(right.factors());
        product =
            product.plus(new Summand(left.coefficient().multiply(right.coefficient()), factors));
      }
    }
    return product;
  }

  private static boolean sameFactors(List<Expr> left, List<Expr> right) {
    List<Expr> unmatched = new ArrayList<>(right);
    for (Expr factor : left) {
      int match = Shapes.indexOf(unmatched, factor);
      if (match < 0) {
        return false;
      }
      unmatched.remove(match);
    }
    return unmatched.isEmpty();
  }
}
