package dev.indexical.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.Truth;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.lang.internal.tree.Signature;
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
    return LongStream.range(first, first + Long.getLong("idx.programs", 250));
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
    source.append(RandomRelation.HELPER);
    source.append(
        "constraint c(var x, var y, var z, var b) { %s %s; means %2$s; }\n"
            .formatted(RandomRelation.NAMES, relation.text()));
    source.append(RandomRelation.NAMES);
    source.append(
        dice.any(
                "%s;",
                "%s;",
                "%s;",
                "when fixed(x) { %s; }",
                "c(x, y, z, b);",
                "var r; r <-> c(x, y, z, b); when fixed(x) and fixed(y) and fixed(z) { r in {1}; }",
                "var r; r <-> not c(x, y, z, b); r in {0};")
            .formatted(relation.text()));
    source.append("\nsolve satisfy; output x, y, z, b;\n");

    List<String> expected = solutions(domains, relation.holds());
    String fault;
    try {
      Compiled compiled = Compiled.of(source.toString());
      List<String> meant = solutions(domains, values -> isMeant(compiled, values));
      List<String> found = solve(compiled);
      if (found.equals(expected) && meant.equals(expected)) {
        return Optional.empty();
      }
      fault =
          "%d solutions, but %d are found and %d meant"
              .formatted(expected.size(), found.size(), meant.size());
    } catch (RuntimeException | LinkageError e) {
      fault = "throws " + e;
    }
    return Optional.of("// seed " + seed + "\n" + source + "// " + fault);
  }

  private static boolean isMeant(Compiled compiled, long[] values) {
    Model model = new Model();
    Object[] arguments = LongStream.of(values).mapToObj(model::constant).toArray();
    Signature signature = compiled.program().definitions().get(1).signature();
    return compiled.create(signature, arguments).meaning(model) == Truth.TRUE;
  }

  private static List<String> solutions(List<IntSet> domains, Predicate<long[]> holds) {
    List<String> found = new ArrayList<>();
    enumerate(domains, new long[domains.size()], 0, holds, found);
    return found.stream().sorted().toList();
  }

  private static IntSet domain(Dice dice) {
    return switch (dice.below(6)) {
      case 0 -> IntSet.range(0, 1);
      case 1 -> IntSet.of(dice.between(-4, 4), dice.between(-4, 4), dice.between(-1, 1));
      default -> IntSet.range(dice.between(-3, 1), dice.between(1, 4));
    };
  }

  private static List<String> solve(Compiled compiled) {
    Problem problem = compiled.build(new Model());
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
