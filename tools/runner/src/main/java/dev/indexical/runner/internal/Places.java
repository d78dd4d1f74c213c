package dev.indexical.runner.internal;

import dev.indexical.IdxException;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Words what is wrong at a place in a file. A place is a line in the upper half of a long, and a
 * column in the lower. The file was streamed, so it is read again for the text around an error.
 */
public final class Places {
  /** How many characters are quoted on either side of the caret. */
  private static final int REACH = 80;

  private final Path file;

  public Places(Path file) {
    this.file = file;
  }

  public static long of(int line, int column) {
    return ((long) line << Integer.SIZE) | column;
  }

  public static int line(long place) {
    return (int) (place >> Integer.SIZE);
  }

  public static int column(long place) {
    return (int) place;
  }

  public String warning(long place, String message) {
    return name(place) + ": warning: " + message + "\n";
  }

  public IdxException error(long place, String message) {
    return error(place, message, null);
  }

  public IdxException error(long place, String message, @Nullable String repair) {
    String help = repair == null ? "" : "\n  help: " + repair;
    String report = name(place) + ": error: " + message + excerpt(place) + help;
    return new IdxException(message, name(place), report);
  }

  private String name(long place) {
    return file + ":" + line(place) + ":" + column(place);
  }

  private String excerpt(long place) {
    if (!Files.isRegularFile(file)) {
      // A pipe cannot be read twice.
      return "";
    }
    try (Reader text = new BufferedReader(TextFiles.open(file))) {
      int c = text.read();
      for (int line = 1; line < line(place) && c >= 0; c = text.read()) {
        line += c == '\n' ? 1 : 0;
      }
      int caret = column(place);
      StringBuilder quoted = new StringBuilder(caret > REACH + 1 ? "\n  ..." : "\n  ");
      StringBuilder margin = new StringBuilder(caret > REACH + 1 ? "\n     " : "\n  ");
      for (int column = 1; c >= 0 && c != '\n' && column - caret < REACH; column++) {
        if (column >= caret - REACH) {
          quoted.append(c != '\t' && Character.isISOControl(c) ? '\uFFFD' : (char) c);
          margin.append(column >= caret ? "" : c == '\t' ? "\t" : " ");
        }
        c = text.read();
      }
      return quoted + (c >= 0 && c != '\n' ? "..." : "") + margin + "^";
    } catch (IOException | CompileException e) {
      return "";
    }
  }
}
