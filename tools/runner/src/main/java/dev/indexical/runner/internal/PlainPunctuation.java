package dev.indexical.runner.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Reads JSON with plain spaces and minus signs in place of typographic ones, outside strings. */
final class PlainPunctuation extends FilterReader {
  private boolean inString;
  private boolean escaped;

  PlainPunctuation(Reader text) {
    super(text);
  }

  /** The ASCII for a space or a minus that a word processor writes; any other character as is. */
  static char plain(char c) {
    if (c < 0x80) {
      return c;
    }
    if (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
      return ' ';
    }
    return c == '\u2212' || (c >= '\u2010' && c <= '\u2013') ? '-' : c;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char c = buffer[i];
      inString ^= c == '"' && !escaped;
      inString &= c != '\n';
      escaped = inString && c == '\\' && !escaped;
      buffer[i] = inString ? c : plain(c);
    }
    return count;
  }
}
