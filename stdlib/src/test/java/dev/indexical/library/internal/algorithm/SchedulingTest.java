package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchedulingTest {
  @Test
  void cumulativeIsSound() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          int n = draw.between(1, 4);
          IntVar[] s = draw.array(n, -2, 3);
          IntVar[] d = draw.mostlyFixed(n, 0, 4);
          IntVar[] r = draw.mostlyFixed(n, 0, 3);
          IntVar[] capacity = draw.mostlyFixed(1, 2, 4);
          return new Subject(
              scope -> {
                scope.post(new Timetable(s, d, r, capacity[0]));
                scope.post(new HeavyTasks(s, d, r, capacity[0]));
                scope.post(new TimetableEdges(s, d, r, capacity[0]));
              },
              v -> IntStream.range(-2, 8).allMatch(time -> load(v, n, time) <= v.get(3 * n)),
              VarArrays.concat(s, d, r, capacity));
        });
  }

  @Test
  void stripsAreSoundForRectanglesOfAnySize() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          int n = draw.between(0, 3);
          IntVar[] x = draw.array(n, -1, 2);
          IntVar[] y = draw.array(n, 0, 1);
          IntVar[] dx = draw.mostlyFixed(n, -1, 3);
          IntVar[] dy = draw.mostlyFixed(n, -1, 3);
          IntVar[] all = VarArrays.concat(x, dx, y, dy);
          Predicate<List<Integer>> holds = v -> areApart(v, n);
          return new Subject(
              scope -> {
                scope.post(Naive.checking(all, holds));
                scope.post(new Timetable(x, y, dx, dy));
                scope.post(new HeavyTasks(x, y, dx, dy));
                scope.post(new TimetableEdges(x, y, dx, dy));
              },
              holds,
              all);
        });
  }

  @Test
  void disjunctiveIsSound() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          int n = draw.between(0, 4);
          boolean strict = draw.random.nextBoolean();
          IntVar[] s = draw.array(n, -3, 4);
          IntVar[] d = draw.mostlyFixed(n, 0, 4);
          return new Subject(
              scope -> scope.post(new Disjunctive(s, d, strict)),
              v -> areDisjoint(v, n, strict),
              VarArrays.concat(s, d));
        });
  }

  @Test
  void disjunctiveLeavesNoRuleThatAnySubsetOfTasksCouldApply() {
    for (int seed = 0; seed < 600; seed++) {
      Draw draw = new Draw(seed);
      IntVar[] s = new IntVar[draw.between(2, 6)];
      IntVar[] d = new IntVar[s.length];
      for (int i = 0; i < s.length; i++) {
        int release = draw.between(0, 12);
        s[i] = draw.model.intVar(release, release + draw.between(0, 18));
        d[i] = draw.model.constant(draw.between(1, 6));
      }
      draw.model.post(new Disjunctive(s, d, false));
      if (draw.model.propagate()) {
        List<Task> tasks =
            IntStream.range(0, s.length)
                .mapToObj(i -> new Task(s[i].min(), s[i].max() + d[i].min(), d[i].min()))
                .toList();
        assertNoRuleApplies(tasks);
        assertNoRuleApplies(
            tasks.stream().map(t -> new Task(-t.deadline(), -t.release(), t.work())).toList());
      }
    }
  }

  /** A task, or several taken as one. */
  private record Task(int release, int deadline, int work) {
    Task with(Task other) {
      return new Task(
          Math.min(release, other.release), Math.max(deadline, other.deadline), work + other.work);
    }
  }

  private static void assertNoRuleApplies(List<Task> tasks) {
    for (int subset = 1; subset < 1 << tasks.size(); subset++) {
      int bits = subset;
      List<Task> inside =
          IntStream.range(0, tasks.size())
              .filter(i -> (bits >> i & 1) != 0)
              .mapToObj(tasks::get)
              .toList();
      Task set = inside.stream().reduce(Task::with).orElseThrow();
      int completion = set.release() + set.work();
      int latestStart = inside.stream().mapToInt(t -> t.deadline() - t.work()).max().orElseThrow();
      assertThat(completion).as("overload in %s", tasks).isLessThanOrEqualTo(set.deadline());
      for (int i = 0; i < tasks.size(); i++) {
        Task task = tasks.get(i);
        boolean outside = (bits >> i & 1) == 0;
        boolean edge = set.with(task).release() + set.with(task).work() > set.deadline();
        if (outside && (edge || task.release() + task.work() > latestStart)) {
          assertThat(task.release()).as("after in %s", tasks).isGreaterThanOrEqualTo(completion);
        }
        if (outside && completion > task.deadline() - task.work()) {
          assertThat(task.deadline()).as("not last in %s", tasks).isLessThanOrEqualTo(latestStart);
        }
      }
    }
  }

  @Test
  void edgeFindingPutsATaskAfterThoseThatFillItsWindow() {
    for (boolean cumulative : new boolean[] {false, true}) {
      Model model = new Model();
      IntVar[] s = {
        model.intVar(1, 7), model.intVar(1, 7), model.intVar(1, 7), model.intVar(0, 30)
      };
      IntVar[] d = model.intVars(4, 3, 3);
      IntVar[] r = model.intVars(4, 2, 2);
      model.post(cumulative ? new TimetableEdges(s, d, r, r[0]) : new Disjunctive(s, d, false));
      assertThat(model.propagate()).isTrue();
      assertThat(s[3].min()).isEqualTo(10);
    }
  }

  @Test
  void timetablingLimitsStartsDurationsDemandsAndTheCapacity() {
    Model model = new Model();
    IntVar[] s = {model.constant(4), model.intVar(3, 9), model.constant(1), model.constant(5)};
    IntVar[] d = {model.constant(3), model.constant(2), model.intVar(1, 9), model.constant(1)};
    IntVar[] r = {model.constant(3), model.constant(2), model.constant(2), model.intVar(0, 9)};
    IntVar capacity = model.intVar(0, 4);
    model.post(new Timetable(s, d, r, capacity));
    assertThat(model.propagate()).isTrue();
    assertThat(List.of(s[1].min(), d[2].max(), r[3].max(), capacity.min()))
        .containsExactly(7, 3, 1, 3);
  }

  private static int load(List<Integer> v, int n, int time) {
    int load = 0;
    for (int i = 0; i < n; i++) {
      load += v.get(i) <= time && time < v.get(i) + v.get(n + i) ? v.get(2 * n + i) : 0;
    }
    return load;
  }

  private static boolean areDisjoint(List<Integer> v, int n, boolean strict) {
    return allPairs(
        n, (i, j) -> !overlap(v, i, j, n) || (!strict && v.get(n + i) * v.get(n + j) == 0));
  }

  private static boolean areApart(List<Integer> v, int n) {
    return allPairs(n, (i, j) -> !overlap(v, i, j, n) || !overlap(v, 2 * n + i, 2 * n + j, n));
  }

  /** Each length is {@code n} places after its start. */
  private static boolean overlap(List<Integer> v, int i, int j, int n) {
    return v.get(i) + v.get(n + i) > v.get(j) && v.get(j) + v.get(n + j) > v.get(i);
  }

  private static boolean allPairs(int n, BiPredicate<Integer, Integer> holds) {
    return IntStream.range(0, n)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> holds.test(i, j)));
  }
}
