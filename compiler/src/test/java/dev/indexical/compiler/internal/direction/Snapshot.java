package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Evaluates terms, conditions and sets over given domains. Doubles supply the infinities, and a set
 * is its membership test; only sets within the window are ever enumerated.
 */
final class Snapshot {
  static final int WINDOW = 6;

  /** A {@code val} of a variable that is not fixed. */
  static final class Waits extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Map<String, int[]> domains;
  private final Map<String, Double> numbers;

  Snapshot(Map<String, int[]> domains, Map<String, Double> numbers) {
    this.domains = domains;
    this.numbers = new HashMap<>(numbers);
  }

  /** Throws ArithmeticException where the language gives an error. */
  double term(Expr expr) {
    double value = compute(expr);
    if (Double.isNaN(value) || (Double.isFinite(value) && Math.abs(value) > 1e15)) {
      throw new ArithmeticException();
    }
    return value;
  }

  private double compute(Expr expr) {
    if (expr instanceof Expr.Int literal) {
      return (double) literal.value();
    } else if (expr instanceof Expr.Ref ref) {
      return numbers.get(ref.symbol().name());
    } else if (expr instanceof Expr.Fold fold) {
      double[] values =
          bindings(fold).stream().mapToDouble(inner -> inner.term(fold.body())).toArray();
      return switch (fold.kind()) {
        case MIN -> Arrays.stream(values).min().orElse(Double.POSITIVE_INFINITY);
        case MAX -> Arrays.stream(values).max().orElse(Double.NEGATIVE_INFINITY);
        default -> Arrays.stream(values).sum();
      };
    }
    Expr.Apply a = (Expr.Apply) expr;
    return switch (a.op()) {
      case MINUS_INFINITY -> Double.NEGATIVE_INFINITY;
      case PLUS_INFINITY -> Double.POSITIVE_INFINITY;
      case NEG -> -term(a.arg(0));
      case ABS -> Math.abs(term(a.arg(0)));
      case INDICATOR -> holds(a.arg(0)) ? 1 : 0;
      case IF -> term(a.arg(holds(a.arg(0)) ? 1 : 2));
      case LOWER_BOUND -> domain(a)[0];
      case UPPER_BOUND -> domain(a)[domain(a).length - 1];
      case SIZE -> domain(a).length;
      case VAL -> {
        if (domain(a).length > 1) {
          throw new Waits();
        }
        yield domain(a)[0];
      }
      case SET_SIZE -> (double) elements(a.arg(0)).count();
      case SET_MIN -> elements(a.arg(0)).asDoubleStream().min().orElse(Double.POSITIVE_INFINITY);
      case SET_MAX -> elements(a.arg(0)).asDoubleStream().max().orElse(Double.NEGATIVE_INFINITY);
      default -> arithmetic(a.op(), term(a.arg(0)), term(a.arg(1)));
    };
  }

  private static double arithmetic(Op op, double a, double b) {
    double quotient = b == 0 || Double.isInfinite(b) ? Double.NaN : a / b;
    return switch (op) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case DIV -> quotient < 0 ? Math.ceil(quotient) : Math.floor(quotient);
      case FLOOR_DIV -> Math.floor(quotient);
      case CEIL_DIV -> Math.ceil(quotient);
      case MOD -> a % b;
      default -> b < 0 || b > 20 ? Double.NaN : Math.pow(a, b);
    };
  }

  boolean holds(Expr expr) {
    if (expr instanceof Expr.Bool literal) {
      return literal.value();
    } else if (expr instanceof Expr.Fold fold) {
      List<Boolean> truths =
          bindings(fold).stream().map(inner -> inner.holds(fold.body())).toList();
      return fold.kind() == Expr.Fold.Kind.ALL ? !truths.contains(false) : truths.contains(true);
    }
    Expr.Apply a = (Expr.Apply) expr;
    return switch (a.op()) {
      case NOT -> !holds(a.arg(0));
      case AND -> holds(a.arg(0)) && holds(a.arg(1));
      case OR -> holds(a.arg(0)) || holds(a.arg(1));
      case IMPLIES -> !holds(a.arg(0)) || holds(a.arg(1));
      case FIXED -> domain(a).length == 1;
      case EMPTY -> elements(a.arg(0)).count() == 0;
      case MEMBER -> {
        double element = term(a.arg(0));
        if (Double.isInfinite(element)) {
          throw new ArithmeticException();
        }
        yield set(a.arg(1)).test(element);
      }
      case SUBSET -> elements(a.arg(0)).asDoubleStream().allMatch(set(a.arg(1)));
      case LT -> term(a.arg(0)) < term(a.arg(1));
      case LE -> term(a.arg(0)) <= term(a.arg(1));
      case GT -> term(a.arg(0)) > term(a.arg(1));
      case GE -> term(a.arg(0)) >= term(a.arg(1));
      default -> (term(a.arg(0)) == term(a.arg(1))) == (a.op() == Op.EQ);
    };
  }

  DoublePredicate set(Expr expr) {
    if (expr instanceof Expr.Fold fold) {
      List<DoublePredicate> parts =
          bindings(fold).stream()
              .map(
                  inner ->
                      fold.kind() == Expr.Fold.Kind.SET
                          ? only(inner.term(fold.body()))
                          : inner.set(fold.body()))
              .toList();
      return fold.kind() == Expr.Fold.Kind.INTERSECTION
          ? v -> parts.stream().allMatch(part -> part.test(v))
          : v -> parts.stream().anyMatch(part -> part.test(v));
    }
    Expr.Apply a = (Expr.Apply) expr;
    return switch (a.op()) {
      case DOM -> v -> Arrays.stream(domain(a)).anyMatch(value -> value == v);
      case SET_OF -> only(term(a.arg(0)));
      case UNION -> set(a.arg(0)).or(set(a.arg(1)));
      case INTERSECTION -> set(a.arg(0)).and(set(a.arg(1)));
      case COMPLEMENT -> set(a.arg(0)).negate();
      case MIRROR -> {
        DoublePredicate inner = set(a.arg(0));
        yield v -> inner.test(-v);
      }
      default -> {
        double low = term(a.arg(0));
        double high = term(a.arg(1));
        yield v -> low <= v && v <= high;
      }
    };
  }

  private static DoublePredicate only(double value) {
    return v -> v == value;
  }

  private IntStream elements(Expr finite) {
    DoublePredicate set = set(finite);
    return IntStream.rangeClosed(-WINDOW, WINDOW).filter(set::test);
  }

  private List<Snapshot> bindings(Expr.Fold fold) {
    Generator generator = fold.generators().get(0);
    List<Snapshot> bindings = new ArrayList<>();
    for (int value : elements(generator.over()).toArray()) {
      Snapshot inner = new Snapshot(domains, numbers);
      inner.numbers.put(generator.binder().name(), (double) value);
      if (inner.holds(generator.filter())) {
        bindings.add(inner);
      }
    }
    return bindings;
  }

  private int[] domain(Expr.Apply access) {
    return domains.get(((Expr.Ref) access.arg(0)).symbol().name());
  }
}
