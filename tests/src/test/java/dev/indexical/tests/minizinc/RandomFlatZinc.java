package dev.indexical.tests.minizinc;

import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded model of a few builtins, as text and as plain conditions on the values. */
final class RandomFlatZinc {
  private static final int INTEGERS = 4;
  private static final int VARIABLES = 7;

  /** The result of a partial function where it has none; no variable can equal it. */
  private static final long UNDEFINED = Long.MIN_VALUE;

  private final Random random;
  private final List<List<Long>> domains = new ArrayList<>();
  private final List<Predicate<long[]>> conditions = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private record Operand(String text, ToLongFunction<long[]> value) {
    long in(long[] values) {
      return value.applyAsLong(values);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Without a suffix, a gate is its reified form. */
  private record Call(String name, List<?> arguments, boolean gate, Predicate<long[]> holds) {
    Call(String name, List<?> arguments, Predicate<long[]> holds) {
      this(name, arguments, false, holds);
    }
  }

  RandomFlatZinc(long seed) {
    random = new Random(seed);
    for (int i = 0; i < VARIABLES; i++) {
      List<Long> domain = i < INTEGERS ? values() : List.of(0L, 1L);
      domains.add(domain);
      text.append("var " + (i < INTEGERS ? set(domain) : "bool") + ": v" + i + " :: output_var;\n");
    }
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      constrain(call());
    }
  }

  /** The file, up to the solve item. */
  String text() {
    return text.toString();
  }

  /** A search annotation, or none. */
  String search() {
    String variables = pick(VariableChoice.values()).name().toLowerCase(Locale.ROOT);
    String values = pick(ValueChoice.values()).name().toLowerCase(Locale.ROOT);
    String phase =
        "int_search(%s, %s, %s, complete)".formatted(several(this::integer), variables, values);
    return pick(
        "",
        ":: " + phase,
        ":: restart_luby(1) :: seq_search([" + phase + "])",
        ":: restart_geometric(1.5, 1)",
        ":: warm_start([v0, v1], [1, -1])");
  }

  List<long[]> solutions() {
    List<long[]> found = new ArrayList<>();
    extend(new long[VARIABLES], 0, found);
    return found;
  }

  /** A solution as it is printed, on one line. */
  static String show(long[] values) {
    return IntStream.range(0, VARIABLES)
        .mapToObj(i -> "v" + i + " = " + (i < INTEGERS ? "" + values[i] : values[i] == 1) + ";")
        .collect(Collectors.joining(" "));
  }

  private void extend(long[] values, int next, List<long[]> found) {
    if (next < VARIABLES) {
      for (long value : domains.get(next)) {
        values[next] = value;
        extend(values, next + 1, found);
      }
    } else if (conditions.stream().allMatch(condition -> condition.test(values))) {
      found.add(values.clone());
    }
  }

  private void constrain(Call call) {
    String suffix = pick("", "_reif", "_imp");
    List<Object> arguments = new ArrayList<>(call.arguments());
    if (suffix.isEmpty() && !(call.gate() && random.nextBoolean())) {
      conditions.add(call.holds());
    } else {
      Operand b = bool();
      arguments.add(b);
      conditions.add(
          v ->
              b.in(v) == 1 ? call.holds().test(v) : suffix.equals("_imp") || !call.holds().test(v));
    }
    String list = arguments.stream().map(Object::toString).collect(Collectors.joining(", "));
    String annotation = pick("", "", " :: domain", " :: bounds");
    text.append("constraint " + call.name() + suffix + "(" + list + ")" + annotation + ";\n");
  }

  private Call call() {
    Operand x = integer();
    Operand y = integer();
    Operand p = bool();
    Operand q = bool();
    List<Operand> ints = several(this::integer);
    List<Operand> bools = several(this::bool);
    List<Operand> others = several(this::bool);
    List<Long> members = values();
    String relation = pick("eq", "ne", "le", "lt", "ge", "gt");
    return switch (random.nextInt(20)) {
      case 0, 1 ->
          new Call("int_" + relation, List.of(x, y), v -> compare(x.in(v), relation, y.in(v)));
      case 2 ->
          new Call("bool_" + relation, List.of(p, q), v -> compare(p.in(v), relation, q.in(v)));
      case 3, 4, 5 -> linear("int", ints, relation, constant());
      case 6 -> linear("bool", bools, relation, x);
      case 7, 8, 9 -> function(x, y, integer());
      case 10 -> new Call("int_abs", List.of(x, y), v -> Math.abs(x.in(v)) == y.in(v));
      case 11 -> new Call("set_in", List.of(x, set(members)), v -> members.contains(x.in(v)));
      case 12 ->
          pick(
              new Call("bool2int", List.of(p, x), v -> p.in(v) == x.in(v)),
              new Call("bool_not", List.of(p, q), v -> p.in(v) != q.in(v)));
      case 13 ->
          pick(
              new Call("bool_and", List.of(p, q), true, v -> p.in(v) + q.in(v) == 2),
              new Call("bool_or", List.of(p, q), true, v -> p.in(v) + q.in(v) > 0),
              new Call("bool_xor", List.of(p, q), true, v -> p.in(v) != q.in(v)));
      case 14 ->
          pick(
              new Call("array_bool_and", List.of(bools), true, v -> sum(bools, v) == bools.size()),
              new Call("array_bool_or", List.of(bools), true, v -> sum(bools, v) > 0),
              new Call("array_bool_xor", List.of(bools), true, v -> sum(bools, v) % 2 == 1));
      case 15 ->
          new Call(
              "bool_clause",
              List.of(bools, others),
              v -> sum(bools, v) > 0 || sum(others, v) < others.size());
      case 16 -> extreme(x, ints);
      case 17 ->
          pick(
              element("array_int_element", x, several(this::constant), y),
              element("array_bool_element", x, several(this::truth), p));
      case 18 -> element("array_var_int_element", x, ints, y);
      default -> element("array_var_bool_element", x, bools, p);
    };
  }

  private Call linear(String type, List<Operand> terms, String relation, Operand c) {
    List<Integer> weights = terms.stream().map(term -> pick(-3, -2, -1, -1, 0, 1, 1, 2)).toList();
    ToLongFunction<long[]> total =
        v ->
            IntStream.range(0, terms.size())
                .mapToLong(i -> weights.get(i) * terms.get(i).in(v))
                .sum();
    return new Call(
        type + "_lin_" + relation,
        List.of(weights, terms, c),
        v -> compare(total.applyAsLong(v), relation, c.in(v)));
  }

  private Call function(Operand x, Operand y, Operand z) {
    String name = pick("plus", "minus", "times", "div", "mod", "pow", "min", "max");
    return new Call("int_" + name, List.of(x, y, z), v -> apply(name, x.in(v), y.in(v)) == z.in(v));
  }

  private Call extreme(Operand m, List<Operand> x) {
    int sign = pick(-1, 1);
    return new Call(
        sign > 0 ? "array_int_maximum" : "array_int_minimum",
        List.of(m, x),
        v -> x.stream().mapToLong(e -> sign * e.in(v)).max().orElse(UNDEFINED) == sign * m.in(v));
  }

  private static Call element(String name, Operand k, List<Operand> x, Operand y) {
    return new Call(
        name,
        List.of(k, x, y),
        v -> k.in(v) >= 1 && k.in(v) <= x.size() && x.get((int) k.in(v) - 1).in(v) == y.in(v));
  }

  private static long apply(String function, long a, long b) {
    return switch (function) {
      case "plus" -> a + b;
      case "minus" -> a - b;
      case "times" -> a * b;
      case "div" -> b == 0 ? UNDEFINED : a / b;
      case "mod" -> b == 0 ? UNDEFINED : a % b;
      case "pow" ->
          b >= 0 ? (long) Math.pow((double) a, (double) b) : apply("div", 1, apply("pow", a, -b));
      case "min" -> Math.min(a, b);
      default -> Math.max(a, b);
    };
  }

  private static boolean compare(long a, String relation, long b) {
    return switch (relation) {
      case "eq" -> a == b;
      case "ne" -> a != b;
      case "le" -> a <= b;
      case "lt" -> a < b;
      case "ge" -> a >= b;
      default -> a > b;
    };
  }

  private static long sum(List<Operand> operands, long[] values) {
    return operands.stream().mapToLong(operand -> operand.in(values)).sum();
  }

  private Operand integer() {
    int i = random.nextInt(random.nextInt(4) == 0 ? VARIABLES : INTEGERS);
    return random.nextInt(5) == 0 ? constant() : new Operand("v" + i, v -> v[i]);
  }

  private Operand bool() {
    int i = INTEGERS + random.nextInt(VARIABLES - INTEGERS);
    return random.nextInt(6) == 0 ? truth() : new Operand("v" + i, v -> v[i]);
  }

  private Operand constant() {
    long value = random.nextInt(8) - 3L;
    return new Operand(Long.toString(value), v -> value);
  }

  private Operand truth() {
    boolean value = random.nextBoolean();
    return new Operand(Boolean.toString(value), v -> value ? 1 : 0);
  }

  private List<Operand> several(Supplier<Operand> maker) {
    return Stream.generate(maker).limit(random.nextInt(6)).toList();
  }

  private List<Long> values() {
    return random.longs(1 + random.nextInt(5), -3, 5).distinct().sorted().boxed().toList();
  }

  private static String set(List<Long> values) {
    return values.toString().replace('[', '{').replace(']', '}');
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
