package dev.indexical.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntVar;
import dev.indexical.fixtures.RandomModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way of searching, on random models, against trying all assignments. */
class CompletenessTest {
  enum Way {
    CALLBACK,
    STREAM,
    ONE_BY_ONE,
    SPLIT,
    TWO_WORKERS,
    SEVEN_WORKERS
  }

  /** A model and a search for it, both of which depend on the seed alone. */
  private static final class Case {
    final RandomModel random;
    final Search search;
    final IntVar[] shown;
    final int sign;

    Case(int seed, boolean optimizes) {
      random = new RandomModel(seed);
      Random dice = new Random(seed * 7919L);
      IntVar[] x = random.x;
      shown = Arrays.copyOf(x, dice.nextInt(x.length + 1));
      int phased = dice.nextInt(shown.length + 1);
      search = Search.of(random.model).seed(seed).show(Arrays.copyOfRange(x, phased, shown.length));
      if (phased > 0) {
        search.branch(
            Arrays.copyOf(x, phased),
            any(VariableChoice.values(), dice),
            any(ValueChoice.values(), dice));
      }
      if (dice.nextBoolean()) {
        search.restarts(dice.nextBoolean() ? Restarts.constant(1) : Restarts.luby(1));
      }
      sign = dice.nextBoolean() ? 1 : -1;
      if (optimizes && sign > 0) {
        search.minimize(x[2]);
      } else if (optimizes) {
        search.maximize(x[2]);
      }
    }
  }

  private static <T> T any(T[] choices, Random dice) {
    return choices[dice.nextInt(choices.length)];
  }

  private static int seeds(Way way) {
    return way == Way.SEVEN_WORKERS || way == Way.TWO_WORKERS ? 80 : 300;
  }

  private static List<List<Integer>> solve(Way way, int seed, boolean optimizes) {
    Case problem = new Case(seed, optimizes);
    Search search = problem.search;
    List<Solution> found = new ArrayList<>();
    search.onSolution(found::add);
    switch (way) {
      case CALLBACK -> search.run();
      case STREAM -> assertThat(search.solutions().toList()).isEqualTo(found);
      case ONE_BY_ONE -> assertThat(search.solutions().limit(99_999).toList()).isEqualTo(found);
      case SPLIT -> {
        search.nodeLimit(seed % 3).onSolution(solution -> {}).run();
        search.nodeLimit(Long.MAX_VALUE).onSolution(found::add);
        List<Subproblem> parts = new Case(seed, optimizes).search.split(1 + seed % 9);
        for (Subproblem part : parts) {
          search.within(part).run().objective().ifPresent(search::betterThan);
        }
        if (parts.isEmpty()) {
          search.run();
        }
      }
      case TWO_WORKERS, SEVEN_WORKERS ->
          search
              .parallel(way == Way.TWO_WORKERS ? 2 : 7, () -> new Case(seed, optimizes).search)
              .run();
    }
    assertThat(search.statistics().status()).as("seed %d", seed).isEqualTo(Status.COMPLETE);
    assertThat(problem.random.model.depth()).isZero();
    return found.stream()
        .map(solution -> Arrays.stream(solution.values(problem.random.x)).boxed().toList())
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void findsEachProjectedSolutionOnce(Way way) {
    for (int seed = 0; seed < seeds(way); seed++) {
      Case problem = new Case(seed, false);
      int shown = problem.shown.length;
      List<List<Integer>> all = problem.random.solutions();
      List<List<Integer>> found = solve(way, seed, false);
      assertThat(all.containsAll(found)).as("seed %d", seed).isTrue();
      assertThat(found.stream().map(v -> v.subList(0, shown).toString()).sorted().toList())
          .as("seed %d", seed)
          .isEqualTo(
              all.stream().map(v -> v.subList(0, shown).toString()).distinct().sorted().toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void improvesStrictlyUpToTheOptimum(Way way) {
    for (int seed = 0; seed < seeds(way); seed++) {
      Case problem = new Case(seed, true);
      List<List<Integer>> all = problem.random.solutions();
      List<List<Integer>> found = solve(way, seed, true);
      List<Integer> costs = found.stream().map(v -> problem.sign * v.get(2)).toList();
      assertThat(all.containsAll(found)).as("seed %d", seed).isTrue();
      assertThat(costs).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(costs.stream().min(Integer::compare))
          .as("seed %d", seed)
          .isEqualTo(all.stream().map(v -> problem.sign * v.get(2)).min(Integer::compare));
    }
  }
}
