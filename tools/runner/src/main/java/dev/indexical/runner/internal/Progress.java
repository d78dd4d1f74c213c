package dev.indexical.runner.internal;

import dev.indexical.search.Statistics;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The line that a terminal shows during a long search. It stays within 80 columns. */
final class Progress {
  private static final Duration DELAY = Duration.ofSeconds(2);

  private Progress() {}

  /** The line, or null while the search is young. */
  static @Nullable String line(Statistics statistics) {
    if (statistics.time().compareTo(DELAY) < 0) {
      return null;
    }
    double seconds = statistics.time().toMillis() / 1000.0;
    String best =
        statistics.objective().isPresent() ? ", best " + statistics.objective().getAsInt() : "";
    return String.format(
        Locale.ROOT,
        "%.0f s, %s nodes/s, %s solutions%s, about %.1f%% done",
        seconds,
        brief(Math.round(statistics.nodes() / seconds)),
        brief(statistics.solutions()),
        best,
        Math.min(99.9, 100 * statistics.progress()));
  }

  private static String brief(long count) {
    if (count < 100_000) {
      return Long.toString(count);
    }
    return count < 1_000_000
        ? count / 1000 + "k"
        : String.format(Locale.ROOT, "%.1fM", count / 1e6);
  }
}
