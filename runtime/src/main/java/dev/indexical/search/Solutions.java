package dev.indexical.search;

import dev.indexical.internal.search.Explorer;
import dev.indexical.internal.search.Run;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The solutions of a run, found on demand. */
final class Solutions implements Spliterator<Solution> {
  static final int TRAITS = ORDERED | NONNULL;

  private final Settings settings;
  private final Run run;
  private final Explorer explorer;

  Solutions(Settings settings, Run run) {
    this.settings = settings;
    this.run = run;
    explorer = new Explorer(settings, run);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Solution> action) {
    return explore(action, true);
  }

  @Override
  public void forEachRemaining(Consumer<? super Solution> action) {
    explore(action, false);
  }

  private boolean explore(Consumer<? super Solution> action, boolean pausing) {
    settings.collector = action;
    boolean paused = false;
    try {
      paused = run.end() == null && explorer.explore(pausing);
      return paused;
    } finally {
      if (!paused || run.end() != null) {
        run.finish();
      }
    }
  }

  @Override
  public @Nullable Spliterator<Solution> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return TRAITS;
  }
}
