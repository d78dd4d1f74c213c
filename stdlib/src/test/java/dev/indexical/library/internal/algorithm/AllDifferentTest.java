package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllDifferentTest {
  private static final int TRIALS = Integer.getInteger("trials", 300);

  @Test
  void domainStageKeepsExactlyTheSupportedValues() {
    BruteForce.check(Strength.DOMAIN, draw -> subject(draw, AllDifferentDomain::new));
  }

  @Test
  void boundsStageIsSound() {
    BruteForce.check(Strength.SOUND, draw -> subject(draw, AllDifferentBounds::new));
  }

  @Test
  void boundsStageAgreesWithTryingEveryInterval() {
    agree(AllDifferentBounds::new, AllDifferentTest::pruneEveryInterval);
  }

  @Test
  void domainStageAgreesWithAFlow() {
    for (int seed = 0; seed < TRIALS / 3; seed++) {
      assertThat(walk(seed, AllDifferentDomain::new))
          .as("seed %d", seed)
          .isEqualTo(walk(seed, AllDifferentTest::eachValueAtMostOnce));
    }
  }

  @Test
  void variablesWithEveryValueLoseOnlyTheHallSet() {
    Model model = new Model();
    IntSet pair = IntSet.of(IntVar.MIN_VALUE, 7);
    IntVar[] x = {model.intVar(pair), model.intVar(), model.intVar(pair), model.intVar()};
    model.post(new AllDifferentDomain(x));
    assertThat(model.propagate()).isTrue();
    assertThat(x[1].domain())
        .isEqualTo(IntSet.ofRanges(IntVar.MIN_VALUE + 1, 6, 8, IntVar.MAX_VALUE));
  }

  private static Subject subject(Draw draw, Function<IntVar[], Propagator> stage) {
    IntVar[] x = new IntVar[draw.between(0, 6)];
    long[] values = draw.values(x.length + draw.between(1, 3));
    Arrays.setAll(x, i -> i > 0 && draw.between(0, 40) == 0 ? x[0] : draw.among(values, 6));
    return new Subject(staged(draw, x, stage), v -> new HashSet<>(v).size() == v.size(), x);
  }

  /** Some engines run the stages in the opposite order. */
  private static Constraint staged(Draw draw, IntVar[] x, Function<IntVar[], Propagator> stage) {
    Priority first = draw.random.nextBoolean() ? Priority.UNARY_HIGH : Priority.VERYSLOW_LOW;
    return scope -> {
      scope.post(Naive.distinctValues(x, first));
      scope.post(stage.apply(x));
    };
  }

  private static void agree(Function<IntVar[], Propagator> stage, Predicate<IntVar[]> reference) {
    for (int seed = 0; seed < TRIALS / 3; seed++) {
      assertThat(walk(seed, stage))
          .as("seed %d", seed)
          .isEqualTo(walk(seed, x -> new Naive(x, Priority.CUBIC_LOW, reference)));
    }
  }

  /** The domains along a random walk over a large instance that has a solution at the root. */
  private static List<String> walk(int seed, Function<IntVar[], Propagator> stage) {
    Draw draw = new Draw(seed);
    IntVar[] x = new IntVar[draw.between(3, seed % 4 == 0 ? 90 : 20)];
    int reach = draw.between(1, x.length);
    int[] jumps = {0, 1, 9, 1_000_000};
    int jump = jumps[draw.between(0, 3)];
    int value = draw.between(-100, 100);
    for (int i = 0; i < x.length; i++) {
      value += draw.between(0, 7) == 0 ? 1 + jump : 1;
      x[i] = draw.model.intVar(value - draw.between(0, reach), value + draw.between(0, reach));
      x[i].remove(value + draw.between(1, 3));
    }
    draw.model.post(staged(draw, x, stage));
    List<String> seen = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      draw.model.push();
      for (int changes = draw.between(1, 1 + x.length / 4); changes > 0; changes--) {
        draw.narrow(x[draw.between(0, x.length - 1)]);
      }
      boolean consistent = draw.model.propagate();
      seen.add(consistent ? Arrays.toString(x) : "failed");
      if (!consistent || draw.between(0, 5) == 0) {
        for (int levels = draw.between(1, Math.min(3, draw.model.depth())); levels > 0; levels--) {
          draw.model.pop();
        }
      }
    }
    return seen;
  }

  private static Propagator eachValueAtMostOnce(IntVar[] x) {
    long[] cover =
        Arrays.stream(x)
            .flatMapToInt(variable -> IntStream.rangeClosed(variable.min(), variable.max()))
            .distinct()
            .asLongStream()
            .toArray();
    IntVar[] counts = new IntVar[cover.length];
    IntVar[] limits = new IntVar[cover.length];
    Arrays.fill(counts, new Model().constant(0));
    Arrays.fill(limits, new Model().constant(1));
    return new CardinalityFlow(x, cover, counts, limits);
  }

  private static boolean pruneEveryInterval(IntVar[] x) {
    for (int from : Arrays.stream(x).mapToInt(IntVar::min).distinct().toArray()) {
      for (int to : Arrays.stream(x).mapToInt(IntVar::max).distinct().toArray()) {
        if (from <= to && to - from < x.length && !pruneInterval(x, from, to)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean pruneInterval(IntVar[] x, int from, int to) {
    int room = to - from + 1;
    for (IntVar variable : x) {
      room -= variable.min() >= from && variable.max() <= to ? 1 : 0;
    }
    for (int i = 0; i < x.length && room == 0; i++) {
      if ((x[i].min() >= from) != (x[i].max() <= to)) {
        x[i].removeRange(from, to);
      }
    }
    return room >= 0;
  }
}
