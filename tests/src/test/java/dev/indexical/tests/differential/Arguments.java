package dev.indexical.tests.differential;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.tests.oracle.Ranges;
import dev.indexical.tests.oracle.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random values for {@link RandomProgram#PARAMETERS}, and the domains of their variables. */
final class Arguments {
  private static final List<String> NAMES = List.of("x y a p u v w k m s f".split(" "));

  /** As the interpreter takes them. */
  final List<Object> values = new ArrayList<>();

  final List<IntSet> domains = new ArrayList<>();
  private final Dice dice;
  private final boolean fewValues;
  private final double aliasing;

  /** The kinds of domain, which the runtime keeps in different forms. */
  private enum Width {
    BOOLEAN,
    SMALL,
    INDICES,
    WORD,
    WIDE,
    HUGE
  }

  Arguments(RandomProgram program, Dice dice, int maxLength) {
    this.dice = dice;
    this.fewValues = program.walksDomains();
    this.aliasing = dice.chance(0.25) ? 0.25 : 0;
    int n = (int) (dice.chance(0.15) ? dice.between(16, 19) : dice.between(0, 6));
    n = dice.chance(0.004) ? 67 : n;
    n =
        Math.max(
            program.needsElements() ? 1 : 0, Math.min(n, Math.min(maxLength, program.maxLength())));
    Width width = width();
    int length = n;
    values.add(list(n, () -> variable(width, length)));
    values.add(list(n, () -> variable(width, length)));
    long size = dice.chance(0.3) ? 1 : dice.chance(0.9) ? 4 : dice.any(List.of(100_000L, 1L << 33));
    values.add(list(n, () -> dice.between(-size, size)));
    values.add(list(n, () -> dice.between(0, size)));
    for (int i = 0; i < 3; i++) {
      values.add(variable(dice.chance(0.5) ? width : width(), n));
    }
    long k = dice.chance(0.5) ? dice.between(-2, 4) : dice.between(-n / 2, 2L * n);
    values.add(
        dice.chance(0.94)
            ? k
            : k + dice.any(List.of(1L << 31, -1L << 31, 1L << 32, -1L << 40, 1L << 61)));
    values.add(dice.between(1, 3));
    IntSet set = domain(dice.chance(0.8) ? Width.SMALL : Width.WIDE, n);
    values.add(dice.chance(0.1) ? Ranges.complement(set) : dice.chance(0.05) ? IntSet.EMPTY : set);
    values.add(dice.chance(0.5));
  }

  private Width width() {
    return dice.chance(0.7)
        ? dice.any(List.of(Width.BOOLEAN, Width.SMALL, Width.SMALL, Width.INDICES))
        : dice.any(List.of(Width.WORD, Width.WIDE, Width.HUGE));
  }

  private static List<Object> list(int length, Supplier<Object> element) {
    return Stream.generate(element).limit(length).toList();
  }

  private Object variable(Width width, int n) {
    if (dice.chance(0.03)) {
      return dice.between(0, 2);
    }
    if (!domains.isEmpty() && dice.chance(aliasing)) {
      return new Variable(dice.below(domains.size()));
    }
    domains.add(domain(dice.chance(0.93) ? width : width(), n));
    return new Variable(domains.size() - 1);
  }

  private IntSet domain(Width width, int n) {
    long far = dice.chance(0.5) ? 100_000 : IntVar.MAX_VALUE;
    IntSet domain =
        switch (width) {
          case BOOLEAN -> IntSet.range(0, 1);
          case SMALL -> IntSet.range(dice.between(-4, 1), dice.between(1, 6));
          case INDICES -> IntSet.range(dice.between(-1, 0), n + dice.between(0, 1));
          case WORD -> IntSet.range(-dice.between(0, 3), dice.between(59, 65));
          case WIDE -> IntSet.range(-dice.between(0, 140), dice.between(60, 140));
          case HUGE ->
              fewValues || dice.chance(0.3)
                  ? IntSet.ofRanges(-far, -far + dice.below(3), -3, 5, far - dice.below(70), far)
                  : IntSet.range(dice.chance(0.5) ? -far : -2, far);
        };
    for (int holes = width == Width.BOOLEAN || dice.chance(0.5) ? 0 : 3; holes > 0; holes--) {
      long from = dice.chance(0.5) ? dice.between(-3, 5) : dice.pick(domain);
      IntSet hole = IntSet.range(from, from + (dice.chance(0.8) ? 0 : dice.below(70)));
      IntSet rest = Ranges.intersection(domain, Ranges.complement(hole));
      domain = rest.isEmpty() ? domain : rest;
    }
    return dice.chance(0.05) ? IntSet.of(dice.pick(domain)) : domain;
  }

  /** As the constructor of an emitted class takes them. */
  Object[] forJava(Model model, List<IntVar> variables) {
    Function<Object, IntVar> variable =
        value ->
            value instanceof Variable x ? variables.get(x.number()) : model.constant((Long) value);
    Object[] java = values.toArray();
    for (int i = 0; i < 2; i++) {
      java[i] = ((List<?>) java[i]).stream().map(variable).toArray(IntVar[]::new);
      java[i + 2] = ((List<?>) java[i + 2]).stream().mapToLong(Long.class::cast).toArray();
    }
    for (int i = NAMES.indexOf("u"); i <= NAMES.indexOf("w"); i++) {
      java[i] = variable.apply(java[i]);
    }
    return java;
  }

  /** Declares the variables as z0, z1 and so on. */
  String variableDeclarations() {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < domains.size(); i++) {
      out.append("var z").append(i).append(" in ").append(source(domains.get(i))).append("; ");
    }
    return out + "\n";
  }

  String call() {
    return "c(" + values.stream().map(Arguments::source).collect(Collectors.joining(", ")) + ");\n";
  }

  /** Statements that give the parameters' names these values, or none if a let cannot type them. */
  Optional<String> asLets() {
    StringBuilder out = new StringBuilder(variableDeclarations());
    for (int i = 0; i < values.size(); i++) {
      String name = NAMES.get(i);
      String text = source(values.get(i));
      if ("xyuvw".contains(name) && !text.contains("z")) {
        return Optional.empty();
      }
      String keyword =
          "km".contains(name) ? "param int " : "ap".contains(name) ? "param int[] " : "let ";
      out.append(keyword).append(name).append(" = ").append(text).append(";\n");
    }
    return Optional.of(out.toString());
  }

  static String source(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Arguments::source).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof IntSet set && set.rangeCount() > 1) {
      return IntStream.range(0, set.rangeCount())
          .mapToObj(i -> IntSet.range(set.rangeMin(i), set.rangeMax(i)).toString())
          .collect(Collectors.joining(" | "));
    }
    return value instanceof Variable x ? "z" + x.number() : value.toString();
  }
}
