package dev.indexical.lang.internal.source;

import java.text.Normalizer;
import java.util.Arrays;

/** The text of one file or REPL entry, under the name that messages give it. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** Lines of {@code text} end in a line feed alone. */
  public Source(String name, String text) {
    this.name = name;
    this.text = text;
    int[] starts = new int[16];
    int lines = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (lines == starts.length) {
        starts = Arrays.copyOf(starts, 2 * lines);
      }
      starts[lines++] = end + 1;
    }
    this.lineStarts = Arrays.copyOf(starts, lines);
  }

  /** A name or a string such that an accent counts the same however it was typed. */
  public static String composed(String written) {
    for (int i = 0; i < written.length(); i++) {
      if (written.charAt(i) > 0x7F) {
        return Normalizer.normalize(written, Normalizer.Form.NFC);
      }
    }
    return written;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The line, from 1, that holds a character offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column, from 1 and in code points, of a character offset. */
  public int columnOf(int offset) {
    return text.codePointCount(lineStarts[lineOf(offset) - 1], offset) + 1;
  }

  /** The text of a line, without its end. */
  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return text.substring(lineStarts[line - 1], end);
  }
}
