package dev.indexical.cli.internal.repl;

import dev.indexical.IdxException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** A script of a session, read line by line without prompts. */
final class PipedInput implements Input {
  private final BufferedReader lines;

  PipedInput(Reader text) {
    lines = new BufferedReader(text);
  }

  @Override
  public @Nullable String read(String prompt) {
    try {
      String line = lines.readLine();
      return line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public boolean splitsEntries() {
    return true;
  }

  @Override
  public boolean hasMore() {
    try {
      return lines.ready();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static IdxException unreadable(IOException cause) {
    return new IdxException("cannot read the input: " + cause.getMessage());
  }
}
