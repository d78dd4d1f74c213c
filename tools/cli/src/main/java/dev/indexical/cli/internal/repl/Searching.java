package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.StoppedException;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.internal.Values;
import dev.indexical.search.Search;
import dev.indexical.search.Solution;
import dev.indexical.search.Statistics;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The commands that search. They print as {@code idx run} does, and change no domain. */
final class Searching {
  private static final String EXHAUSTED = "==========";
  private static final String UNSATISFIABLE = "=====UNSATISFIABLE=====";

  private final Screen screen;
  private @Nullable Search latest;
  private @Nullable Cursor cursor;

  /** A search that {@code :next} can go on with while the session stays at a version. */
  private record Cursor(long version, Problem problem, Search search, Iterator<Solution> rest) {}

  Searching(Screen screen) {
    this.screen = screen;
  }

  /** The figures of the latest search. */
  @Nullable Statistics statistics() {
    return latest == null ? null : latest.statistics();
  }

  void solve(Session session) {
    cursor = null;
    Problem problem = session.board().problem(true);
    if (problem.objective() == null) {
      next(session);
      return;
    }
    Search search = start(problem);
    search.best().ifPresent(best -> print(problem, best));
    end(search);
    cursor = new Cursor(session.version(), problem, search, Collections.emptyIterator());
  }

  void next(Session session) {
    Cursor current = cursor;
    if (current == null || current.version != session.version()) {
      Problem problem = session.board().problem(true);
      Search search = start(problem);
      current = new Cursor(session.version(), problem, search, search.solutions().iterator());
    }
    cursor = null;
    latest = current.search;
    if (current.rest.hasNext()) {
      print(current.problem, current.rest.next());
    } else {
      end(current.search);
    }
    cursor = current;
  }

  void all(Session session) {
    Problem problem = session.board().problem(true);
    Search search = start(problem);
    search.onSolution(solution -> print(problem, solution)).run();
    end(search);
  }

  void count(Session session) {
    Statistics statistics = start(session.board().problem(false)).run();
    long count = statistics.solutions();
    screen.line(
        (statistics.isComplete() ? "" : "at least ")
            + count
            + (count == 1 ? " solution" : " solutions"));
    requireComplete(statistics);
  }

  private Search start(Problem problem) {
    latest = Searches.of(problem);
    return latest;
  }

  private void end(Search search) {
    Statistics statistics = search.statistics();
    requireComplete(statistics);
    screen.line(screen.faint(statistics.solutions() == 0 ? UNSATISFIABLE : EXHAUSTED));
  }

  /** These searches have no limits, so only an interrupt ends one early. */
  private static void requireComplete(Statistics statistics) {
    if (!statistics.isComplete()) {
      throw new StoppedException();
    }
  }

  private void print(Problem problem, Solution solution) {
    StringBuilder out = new StringBuilder();
    problem
        .shown()
        .forEach((name, value) -> out.append(name + " = " + show(value, solution) + ";\n"));
    screen.line(out + screen.faint("----------"));
  }

  private static String show(Object value, Solution solution) {
    if (value instanceof Object[] array) {
      return Arrays.stream(array)
          .map(element -> show(element, solution))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof IntVar x ? Integer.toString(solution.value(x)) : Values.show(value);
  }
}
