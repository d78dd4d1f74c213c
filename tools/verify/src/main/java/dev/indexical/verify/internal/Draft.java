package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Arguments made from recipes, each variable distinct, and the range that suits each variable. */
final class Draft {
  final List<Value> arguments = new ArrayList<>();
  final List<IntSet> ranges = new ArrayList<>();

  private final Outline outline;
  private final Options options;
  private final Scale scale;
  private final SplittableRandom random;
  private final int n;
  private final int m;
  private final int many;
  private final int landmarkLength;

  /** Variables with few values between them get in each other's way more. */
  private final int smallRadius;

  Draft(Subject subject, Options options, Scale scale, int n, SplittableRandom random) {
    this.outline = subject.outline();
    this.options = options;
    this.scale = scale;
    this.random = random;
    this.n = n;
    this.m = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(Math.min(n, 3) + 1);
    this.many = scale == Scale.SMALL ? random.nextInt(9) : 1 + random.nextInt(140);
    this.smallRadius = random.nextBoolean() ? 2 : Scale.SMALL.radius;
    long landmark = landmark();
    this.landmarkLength = landmark >= 0 && landmark <= options.maxLength() ? (int) landmark : n;
  }

  void add(Type type, Recipe recipe) {
    boolean variables = type.base() == Type.Base.VAR;
    boolean large = scale.radius > Scale.SMALL.radius && random.nextInt(4) < (variables ? 3 : 1);
    IntSet range = range(recipe.spread(), large ? scale.radius : smallRadius);
    if (variables) {
      IntSet given = options.values();
      IntSet allowed = given != null ? given : IntSet.range(IntVar.MIN_VALUE, IntVar.MAX_VALUE);
      range = Sets.intersection(range, allowed);
      range =
          range.isEmpty() || (given != null && recipe.spread() == Recipe.Spread.ANY)
              ? allowed
              : range;
    }
    arguments.add(make(type, recipe, recipe.rows(), range));
  }

  private Value make(Type type, Recipe recipe, Recipe.Length level, IntSet range) {
    if (!type.isArray()) {
      return scalar(type, recipe, range);
    }
    int length = length(level, type.base() == Type.Base.VAR);
    if (type.rank() > 1 && type.base() == Type.Base.VAR && length(recipe.columns(), true) > 8) {
      length = Math.min(length, 3);
    }
    List<Value> elements = new ArrayList<>();
    if (type.element().is(Type.Base.INT) && recipe.order() != Recipe.Order.ANY) {
      for (long value : distinct(length, range, recipe.order() == Recipe.Order.RISING)) {
        elements.add(new Value.Literal(value));
      }
    }
    while (elements.size() < length) {
      elements.add(make(type.element(), recipe, recipe.columns(), range));
    }
    return new Value.Array(elements);
  }

  private Value scalar(Type type, Recipe recipe, IntSet range) {
    return switch (type.base()) {
      case VAR, RELATION -> {
        ranges.add(range);
        yield new Value.Variable(ranges.size() - 1);
      }
      case INT ->
          new Value.Literal(
              recipe.spread() == Recipe.Spread.LANDMARK ? landmark() : Sets.pick(range, random));
      case BOOL -> new Value.Literal(random.nextBoolean());
      case STRING -> new Value.Literal(outline.strings.get(random.nextInt(outline.strings.size())));
      case SET -> new Value.Literal(set(range));
    };
  }

  private IntSet set(IntSet range) {
    long pivot = Sets.pick(range, random);
    return switch (random.nextInt(30)) {
      case 0 -> IntSet.EMPTY;
      case 1 -> Sets.outside(pivot, pivot);
      default -> Shapes.within(range, pivot, random);
    };
  }

  private List<Long> distinct(int length, IntSet range, boolean rising) {
    long width = Math.max(Sets.size(range), length);
    Set<Long> values = rising ? new TreeSet<>() : new LinkedHashSet<>();
    while (values.size() < length) {
      values.add(range.min() + random.nextLong(width));
    }
    return new ArrayList<>(values);
  }

  private int length(Recipe.Length level, boolean variables) {
    int length =
        switch (level) {
          case N -> n;
          case M -> m;
          case PRODUCT -> n * m;
          case N_PLUS_ONE -> n + 1;
          case N_MINUS_ONE -> Math.max(0, n - 1);
          case LANDMARK -> landmarkLength;
          case MANY -> variables ? n : many;
        };
    return variables ? Math.min(length, options.maxLength()) : length;
  }

  private IntSet range(Recipe.Spread spread, int radius) {
    return switch (spread) {
      case ANY -> IntSet.range(1 - radius, radius);
      case NOT_NEGATIVE -> IntSet.range(0, radius);
      case POSITIVE -> IntSet.range(1, radius);
      case NEGATIVE -> IntSet.range(-radius, -1);
      case BOOLEAN -> IntSet.range(0, 1);
      case UNIT -> IntSet.range(-1, 1);
      case AROUND_N -> IntSet.range(-1, n + 1L);
      case BELOW_N -> IntSet.range(0, Math.max(0, n - 1));
      case BELOW_M -> IntSet.range(0, Math.max(0, m - 1));
      case ONE_TO_N -> IntSet.range(1, Math.max(1, n));
      case ONE_TO_M -> IntSet.range(1, Math.max(1, m));
      case EXACTLY_N -> IntSet.of(n);
      case EXACTLY_M -> IntSet.of(m);
      case LANDMARK -> {
        long middle = landmark();
        yield IntSet.range(middle - 2, middle + 2);
      }
    };
  }

  private long landmark() {
    return outline.landmarks.get(random.nextInt(outline.landmarks.size()));
  }
}
