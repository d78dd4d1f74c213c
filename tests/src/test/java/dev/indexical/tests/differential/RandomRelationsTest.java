package dev.indexical.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.tests.Compiled;
import dev.indexical.tests.oracle.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A posted relation has exactly the solutions that evaluating it on every assignment gives. */
class RandomRelationsTest {
  static LongStream seeds() {
    long first = Long.getLong("idx.seed", 0);
    return LongStream.range(first, first + Long.getLong("idx.programs", 400));
  }

  @Test
  void solutionsAreThoseOfBruteForce() {
    assertThat(seeds().mapToObj(RandomRelationsTest::fault).flatMap(Optional::stream).limit(10))
        .isEmpty();
  }

  static Optional<String> fault(long seed) {
    Dice dice = new Dice(seed);
    RandomRelation.Condition relation = new RandomRelation(dice).condition(dice.below(3));
    List<IntSet> domains = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (String name : RandomRelation.VARIABLES) {
      IntSet domain = name.equals("b") ? IntSet.range(0, 1) : domain(dice);
      domains.add(domain);
      source.append("var " + name + " in " + Arguments.source(domain) + "; ");
    }
    boolean late = dice.chance(0.2);
    source.append(RandomRelation.PRELUDE);
    source.append(late ? "when fixed(x) { " + relation.text() + "; }" : relation.text() + ";");
    source.append("\nsolve satisfy;\n");

    List<String> expected = new ArrayList<>();
    enumerate(domains, new long[domains.size()], 0, relation.holds(), expected);
    List<String> found;
    try {
      found = solve(source.toString());
    } catch (RuntimeException | LinkageError e) {
      return Optional.of("// seed " + seed + "\n" + source + "// throws " + e);
    }
    return found.equals(expected.stream().sorted().toList())
        ? Optional.empty()
        : Optional.of(
            "// seed %d\n%s// gives %d solutions, not %d"
                .formatted(seed, source, found.size(), expected.size()));
  }

  private static IntSet domain(Dice dice) {
    return switch (dice.below(6)) {
      case 0 -> IntSet.range(0, 1);
      case 1 -> IntSet.of(dice.between(-4, 4), dice.between(-4, 4), dice.between(-1, 1));
      default -> IntSet.range(dice.between(-3, 1), dice.between(1, 4));
    };
  }

  private static List<String> solve(String source) {
    Problem problem = Compiled.of(source).build(new Model());
    List<String> found = new ArrayList<>();
    Searches.of(problem)
        .onSolution(solution -> found.add(problem.shown().values().toString()))
        .run();
    return found.stream().sorted().toList();
  }

  private static void enumerate(
      List<IntSet> domains, long[] values, int place, Predicate<long[]> holds, List<String> found) {
    if (place == values.length) {
      if (holds.test(values)) {
        found.add(Arrays.toString(values));
      }
      return;
    }
    for (long rank = 0; rank < Ranges.size(domains.get(place)); rank++) {
      values[place] = Ranges.element(domains.get(place), rank);
      enumerate(domains, values, place + 1, holds, found);
    }
  }
}
