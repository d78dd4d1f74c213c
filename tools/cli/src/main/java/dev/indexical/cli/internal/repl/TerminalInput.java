package dev.indexical.cli.internal.repl;

import dev.indexical.StoppedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Line editing on a terminal, with history, highlighting and completion. */
final class TerminalInput implements Input {
  /** Held so that its level lasts. A damaged history file is no reason for a stack trace. */
  private static final Logger LOG = Logger.getLogger("org.jline");

  private final LineReader reader;

  /** {@code history} is the file that keeps entries from one session to the next. */
  TerminalInput(Terminal terminal, Completer completer, boolean colour, @Nullable Path history) {
    LOG.setLevel(Level.OFF);
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .appName("idx")
            .terminal(terminal)
            .parser(new EntryParser())
            .completer(completer)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "...> ")
            .variable(LineReader.INDENTATION, 2)
            .variable(LineReader.HISTORY_SIZE, 2000)
            // Otherwise the ! of != would recall history, as in a shell.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.INSERT_TAB, true)
            .variable(LineReader.ERRORS, 0);
    if (history != null) {
      builder.variable(LineReader.HISTORY_FILE, history);
    }
    if (colour) {
      builder.highlighter(new Highlighting());
    } else {
      builder.variable(LineReader.COMPLETION_STYLE_STARTING, "bold");
      builder.variable(LineReader.COMPLETION_STYLE_DESCRIPTION, "faint");
    }
    reader = builder.build();
  }

  /** The history file in the user's state folder, or null if it cannot be written. */
  static @Nullable Path historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    try {
      Path root =
          state == null || state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state);
      Path file = Files.createDirectories(root.resolve("idx")).resolve("history");
      boolean usable = Files.isWritable(Files.exists(file) ? file : root.resolve("idx"));
      return usable && !Files.isDirectory(file) ? file : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  /** Runs an action once the editor is set up, so that it does not delay the prompt. */
  void onFirstPrompt(Runnable action) {
    reader
        .getWidgets()
        .put(
            LineReader.CALLBACK_INIT,
            () -> {
              reader.getWidgets().remove(LineReader.CALLBACK_INIT);
              action.run();
              return true;
            });
  }

  @Override
  public @Nullable String read(String prompt) {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException e) {
      throw new StoppedException();
    } catch (EndOfFileException | java.io.IOError hungUp) {
      return null;
    }
  }

  @Override
  public boolean splitsEntries() {
    return false;
  }

  @Override
  public boolean hasMore() {
    return false;
  }
}
