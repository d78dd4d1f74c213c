package dev.indexical.cli.internal.repl;

import dev.indexical.Engine;
import dev.indexical.Model;
import dev.indexical.runner.internal.UsageException;
import dev.indexical.search.Statistics;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The figures and settings of a session's engine: {@code :stats} and {@code :engine}. */
final class Dashboard {
  private final Session session;
  private final Screen screen;

  /** What one entry took, compiling included. */
  record Work(long propagations, Duration time) {}

  Dashboard(Session session, Screen screen) {
    this.session = session;
    this.screen = screen;
  }

  void stats(@Nullable Work lastEntry, @Nullable Statistics lastSearch) {
    Model model = session.board().model;
    row("entries", session.entries().size());
    row("variables", model.variableCount());
    row("propagators", model.propagatorCount());
    if (lastEntry != null) {
      screen.line(screen.strong("last entry"));
      row("  propagations", lastEntry.propagations);
      row("  time", lastEntry.time.toMillis() + " ms");
    }
    if (lastSearch != null) {
      screen.line(screen.strong("last search"));
      row("  solutions", lastSearch.solutions());
      lastSearch.objective().ifPresent(best -> row("  objective", best));
      row("  nodes", lastSearch.nodes());
      row("  failures", lastSearch.failures());
      row("  propagations", lastSearch.propagations());
      row("  time", lastSearch.time().toMillis() + " ms");
    }
  }

  /** Changes some settings, or shows them all if none is given. */
  void engine(String argument) {
    if (argument.isEmpty()) {
      Engine.choices().forEach(this::setting);
      return;
    }
    String settings = argument.replaceAll("[\\s,]+", ",");
    Engine engine;
    try {
      boolean isWhole = settings.startsWith("default") || settings.startsWith("naive");
      engine = isWhole ? Engine.parse(settings) : session.engine().with(settings);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    session.use(engine);
    screen.note("engine: " + engine);
  }

  private void setting(String key, List<String> values) {
    StringJoiner line = new StringJoiner(" ");
    for (String value : values) {
      boolean chosen = session.engine().with(key + "=" + value).equals(session.engine());
      line.add(chosen ? screen.strong("[" + value + "]") : value);
    }
    row(key, line);
  }

  private void row(String name, Object value) {
    screen.line(name + " ".repeat(Math.max(1, 20 - name.length())) + value);
  }
}
