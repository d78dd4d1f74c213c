package dev.indexical.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.fixtures.AtMost;
import dev.indexical.fixtures.Queens;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelSearchTest {
  private static Search queens(int n) {
    Model model = new Model();
    return Search.of(model)
        .branch(Queens.post(model, n), VariableChoice.FIRST_FAIL, ValueChoice.INDOMAIN_MIN);
  }

  private static Search on(int workers, Supplier<Search> copies) {
    return copies.get().parallel(workers, copies);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void workersShareOneTree(int workers) {
    List<String> found = new ArrayList<>();
    Statistics statistics = on(workers, () -> queens(11)).onSolution(s -> found.add("" + s)).run();
    assertThat(found).hasSize(2680).doesNotHaveDuplicates();
    assertThat(statistics).hasToString(queens(11).run().toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void freeWorkersRepeatNoProjection(int workers) {
    Supplier<Search> copies =
        () -> {
          Model model = new Model();
          IntVar[] q = Queens.post(model, 11);
          return Search.of(model).show(Arrays.copyOf(q, 4)).restarts(Restarts.luby(1));
        };
    List<String> found = new ArrayList<>();
    on(workers, copies).onSolution(s -> found.add(firstFour(s))).run();
    assertThat(found.stream().sorted().toList())
        .isEqualTo(
            queens(11).solutions().map(ParallelSearchTest::firstFour).distinct().sorted().toList());
  }

  private static String firstFour(Solution solution) {
    return Arrays.asList(solution.toString().split(",", -1)).subList(0, 4).toString();
  }

  private static Search cheapestQueens(boolean free) {
    Model model = new Model();
    IntVar[] terms = Arrays.copyOf(Queens.post(model, 10), 11);
    terms[10] = model.intVar(0, 9999);
    long[] weights = LongStream.range(0, 11).map(i -> i < 10 ? i * i % 7 + 1 : -1).toArray();
    model.post(new AtMost(weights, terms, 0));
    Search search = Search.of(model).minimize(terms[10]);
    return free
        ? search
        : search.branch(terms, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MIN);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void workersAgreeOnTheOptimum(int workers) {
    int optimum = cheapestQueens(false).run().objective().getAsInt();
    for (boolean free : new boolean[] {false, true}) {
      Statistics statistics = on(workers, () -> cheapestQueens(free)).run();
      assertThat(statistics.isComplete()).isTrue();
      assertThat(statistics.objective()).hasValue(optimum);
    }
    assertThat(cheapestQueens(true).betterThan(optimum).best()).isEmpty();
  }

  @Test
  void workersStopTogether() {
    assertThat(on(3, () -> queens(30)).solutionLimit(500).run().solutions()).isEqualTo(500);
    assertThat(on(3, () -> queens(30)).nodeLimit(9000).run().nodes()).isBetween(8000L, 9000L);
    assertThat(on(3, () -> queens(30)).timeLimit(Duration.ofMillis(20)).run().status())
        .isEqualTo(Status.TIME_LIMIT);
    Search search = on(3, () -> queens(30));
    CompletableFuture<Statistics> running = CompletableFuture.supplyAsync(search::run);
    while (search.statistics().progress() == 0) {
      Thread.onSpinWait();
    }
    search.cancel();
    assertThat(running.join().status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void anExceptionInAWorkerEndsTheRun() {
    Search search =
        queens(30)
            .parallel(
                2,
                () ->
                    queens(30)
                        .onSolution(
                            solution -> {
                              throw new IdxException("overflow");
                            }));
    assertThatThrownBy(search::run).isInstanceOf(IdxException.class).hasMessage("overflow");
    assertThat(search.statistics().status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void workersMayNotShareAModel() {
    Search search = queens(4);
    assertThatThrownBy(search.parallel(2, () -> search)::run).hasMessageContaining("of its own");
    assertThat(search.statistics().isComplete()).isFalse();
  }

  @Test
  void workersMayNotHaveDifferentModels() {
    assertThatThrownBy(queens(30).parallel(2, () -> queens(31))::run)
        .hasMessageContaining("differ");
  }

  @Test
  void subproblemsSurviveSerialisation() throws IOException, ClassNotFoundException {
    List<Subproblem> parts = queens(9).split(40);
    assertThat(parts).hasSize(40);
    long solutions = 0;
    for (Subproblem part : parts) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(part);
      }
      Object read =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      solutions += queens(9).within((Subproblem) read).run().solutions();
    }
    assertThat(solutions).isEqualTo(352);
  }
}
