package dev.indexical.cli.internal.repl;

import java.nio.file.Path;
import java.util.List;

/** What the user asked the session to take in. {@code :reload} compiles these again. */
sealed interface Request {
  /** Text from the prompt. */
  record Typed(String text) implements Request {}

  /** A file, with the {@code --data} files and {@code -D} settings for its parameters. */
  record Loaded(Path file, List<String> dataFiles, List<String> defines) implements Request {}
}
