package dev.indexical.tests.library;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** A random relation over x, y, z, p and q: its text, and its truth worked out from the values. */
final class RandomRelation {
  static final String PARAMETERS = "var x, var y, var z, var p, var q";
  static final String HELPER =
      "constraint below(var u, var v) { u in min..max(v) - 1; v in min(u) + 1..max; }\n";
  private static final List<String> NAMES = List.of("x", "y", "z", "p", "q");

  private final Random random;
  private final Node<Predicate<int[]>> root;
  private final boolean[] confined = new boolean[NAMES.size()];

  private record Node<T>(String text, T value) {}

  /** Thrown by a term that has no value. */
  private static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undefined() {
      super(null, null, false, false);
    }
  }

  RandomRelation(Random random) {
    this.random = random;
    this.root = formula(random.nextInt(4));
  }

  String text() {
    return root.text();
  }

  boolean holds(int[] values) {
    for (int i = 0; i < confined.length; i++) {
      if (confined[i] && values[i] != 0 && values[i] != 1) {
        return false;
      }
    }
    return root.value().test(values);
  }

  private Node<Predicate<int[]>> formula(int depth) {
    return switch (depth == 0 ? 9 : random.nextInt(9)) {
      case 0 -> connect("and", formula(depth - 1), formula(depth - 1), (a, b) -> a & b);
      case 1 -> connect("or", operand(depth, false), operand(depth, false), (a, b) -> a | b);
      case 2 -> connect("->", operand(depth, true), operand(depth, false), (a, b) -> (1 - a) | b);
      case 3 -> connect("<->", operand(depth, true), operand(depth, true), (a, b) -> 1 ^ a ^ b);
      case 4 -> {
        Node<Predicate<int[]>> inner = operand(depth, false);
        yield new Node<>("(not " + inner.text() + ")", inner.value().negate());
      }
      default -> atom(depth);
    };
  }

  private Node<Predicate<int[]>> operand(int depth, boolean confines) {
    if (random.nextInt(3) != 0) {
      return formula(depth - 1);
    }
    int flag = 3 + random.nextInt(2);
    confined[flag] |= confines;
    return new Node<>(NAMES.get(flag), values -> values[flag] == 1);
  }

  private static Node<Predicate<int[]>> connect(
      String word, Node<Predicate<int[]>> a, Node<Predicate<int[]>> b, LongBinaryOperator table) {
    return new Node<>(
        "(" + a.text() + " " + word + " " + b.text() + ")",
        v -> table.applyAsLong(a.value().test(v) ? 1 : 0, b.value().test(v) ? 1 : 0) == 1);
  }

  private Node<Predicate<int[]>> atom(int depth) {
    Node<ToLongFunction<int[]>> left = term(depth);
    Node<ToLongFunction<int[]>> right = termOrConstant(random.nextInt(depth + 1));
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> compare("(%s == %s)", left, right, d -> d == 0);
      case 3 -> compare("(%s != %s)", left, right, d -> d != 0);
      case 4 -> compare("(%s < %s)", left, right, d -> d < 0);
      case 5 -> compare("(%s <= %s)", left, right, d -> d <= 0);
      case 6 -> compare("(%s >= %s)", left, right, d -> d >= 0);
      case 10 -> compare("(%s > %s)", left, right, d -> d > 0);
      case 7 -> compare("below(%s, %s)", left, right, d -> d < 0);
      case 8 -> compare("(%s - %s in -1..2)", left, right, d -> d >= -1 && d <= 2);
      case 9 -> compare("(%s - %s in ~(0..1))", left, right, d -> d < 0 || d > 1);
      default -> compare("(%s - %s in {-3, 0, 2})", left, right, d -> d == -3 || d == 0 || d == 2);
    };
  }

  private static Node<Predicate<int[]>> compare(
      String form,
      Node<ToLongFunction<int[]>> left,
      Node<ToLongFunction<int[]>> right,
      Predicate<Long> onDifference) {
    return new Node<>(
        form.formatted(left.text(), right.text()),
        v -> {
          try {
            return onDifference.test(left.value().applyAsLong(v) - right.value().applyAsLong(v));
          } catch (Undefined e) {
            return false;
          }
        });
  }

  private Node<ToLongFunction<int[]>> termOrConstant(int depth) {
    long value = random.nextInt(7) - 3L;
    return random.nextInt(3) == 0 ? new Node<>("(" + value + ")", v -> value) : term(depth);
  }

  /** Every term has a variable in it, so that none is worked out by the compiler. */
  private Node<ToLongFunction<int[]>> term(int depth) {
    if (depth == 0) {
      int which = random.nextInt(NAMES.size());
      return new Node<>(NAMES.get(which), values -> values[which]);
    }
    return switch (random.nextInt(20)) {
      case 0, 1 -> binary("(%s + %s)", depth, Long::sum);
      case 2 -> binary("(%s - %s)", depth, (a, b) -> a - b);
      case 3, 4 -> binary("(%s * %s)", depth, (a, b) -> a * b);
      case 5 -> binary("(%s div %s)", depth, (a, b) -> a / divisor(b));
      case 6 -> binary("(%s mod %s)", depth, (a, b) -> a % divisor(b));
      case 7 -> binary("floordiv(%s, %s)", depth, (a, b) -> Math.floorDiv(a, divisor(b)));
      case 8 -> binary("ceildiv(%s, %s)", depth, (a, b) -> -Math.floorDiv(-a, divisor(b)));
      case 9 -> binary("pow(%s, %s)", 1, RandomRelation::power);
      case 10 -> binary("min(%s, %s)", depth, Math::min);
      case 11 -> binary("max([%s, 1, %s])", depth, (a, b) -> Math.max(1, Math.max(a, b)));
      case 12, 18 -> binary("abs(%s - %s)", depth, (a, b) -> Math.abs(a - b));
      case 13 -> choice(depth);
      case 14 -> element(depth);
      case 15 -> count(depth);
      case 16, 17 -> linear();
      default -> term(0);
    };
  }

  private Node<ToLongFunction<int[]>> binary(String form, int depth, LongBinaryOperator operator) {
    boolean leftVaries = random.nextBoolean();
    Node<ToLongFunction<int[]>> a = leftVaries ? term(depth - 1) : termOrConstant(depth - 1);
    Node<ToLongFunction<int[]>> b = leftVaries ? termOrConstant(depth - 1) : term(depth - 1);
    return new Node<>(
        form.formatted(a.text(), b.text()),
        v -> operator.applyAsLong(a.value().applyAsLong(v), b.value().applyAsLong(v)));
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw new Undefined();
    }
    return value;
  }

  private static long power(long base, long exponent) {
    long power = BigInteger.valueOf(base).pow((int) Math.abs(exponent)).longValueExact();
    return exponent < 0 ? 1 / divisor(power) : power;
  }

  private Node<ToLongFunction<int[]>> choice(int depth) {
    Node<Predicate<int[]>> condition = formula(depth - 1);
    Node<ToLongFunction<int[]>> then = termOrConstant(depth - 1);
    Node<ToLongFunction<int[]>> otherwise = termOrConstant(depth - 1);
    return new Node<>(
        "(if %s then %s else %s)".formatted(condition.text(), then.text(), otherwise.text()),
        v -> (condition.value().test(v) ? then : otherwise).value().applyAsLong(v));
  }

  private Node<ToLongFunction<int[]>> element(int depth) {
    List<Node<ToLongFunction<int[]>>> array = several(i -> termOrConstant(0));
    Node<ToLongFunction<int[]>> index = term(depth - 1);
    return new Node<>(
        "[" + join(array, ", ") + "][" + index.text() + "]",
        v -> {
          long at = index.value().applyAsLong(v);
          if (at < 0 || at >= array.size()) {
            throw new Undefined();
          }
          return array.get((int) at).value().applyAsLong(v);
        });
  }

  private Node<ToLongFunction<int[]>> count(int depth) {
    if (random.nextBoolean()) {
      List<Node<ToLongFunction<int[]>>> array = several(i -> term(0));
      return new Node<>(
          "count(v == 1 for v in [" + join(array, ", ") + "])",
          v -> array.stream().filter(term -> term.value().applyAsLong(v) == 1).count());
    }
    List<Node<Predicate<int[]>>> conditions = several(i -> formula(depth - 1));
    return new Node<>(
        "(0 + " + join(conditions, " + ") + ")",
        v -> conditions.stream().filter(condition -> condition.value().test(v)).count());
  }

  private Node<ToLongFunction<int[]>> linear() {
    int widest = random.nextBoolean() ? 1 : 3;
    List<Node<ToLongFunction<int[]>>> terms =
        several(
            i -> {
              long a = random.nextInt(2 * widest + 1) - (long) widest;
              Node<ToLongFunction<int[]>> x = term(0);
              return new Node<>("(" + a + ")*" + x.text(), v -> a * x.value().applyAsLong(v));
            });
    return new Node<>(
        "(" + join(terms, " + ") + ")",
        v -> terms.stream().mapToLong(term -> term.value().applyAsLong(v)).sum());
  }

  private <T> List<Node<T>> several(Function<Integer, Node<T>> maker) {
    List<Node<T>> nodes = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      nodes.add(maker.apply(i));
    }
    return nodes;
  }

  private static String join(List<? extends Node<?>> nodes, String separator) {
    return nodes.stream().map(Node::text).collect(joining(separator));
  }
}
