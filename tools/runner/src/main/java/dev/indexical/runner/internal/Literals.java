package dev.indexical.runner.internal;

import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the value in {@code -D name=value} as a Long, Boolean, IntSet, String or List of those: 8,
 * true, 1..5, {1, 3..5}, "text", a bare word, or [1, 2].
 */
final class Literals {
  private static final int MAX_NESTING = 100;

  private final String written;

  /** What was written, with plain spaces and minus signs. */
  private final String text;

  private int at;

  private Literals(String written) {
    this.written = written;
    char[] plain = written.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = PlainPunctuation.plain(plain[i]);
    }
    this.text = new String(plain);
  }

  /** Throws an IllegalArgumentException with a message for the user. */
  static Object parse(String text) {
    Literals reader = new Literals(text);
    Object value = reader.value(0);
    reader.accept(";");
    if (reader.at < text.length()) {
      throw reader.expected("the end");
    }
    return value;
  }

  private Object value(int depth) {
    if (depth > MAX_NESTING) {
      throw new IllegalArgumentException("the brackets nest too deeply");
    }
    if (accept("[")) {
      List<Object> elements = new ArrayList<>();
      while (!accept("]")) {
        elements.add(value(depth + 1));
        separator("]");
      }
      return elements;
    }
    if (accept("{")) {
      return set();
    }
    if (text.startsWith("\"", at)) {
      int end = text.indexOf('"', at + 1);
      if (end < 0) {
        throw new IllegalArgumentException("a string has no closing quote");
      }
      String quoted = written.substring(at + 1, end);
      at = end + 1;
      return quoted;
    }
    if (at < text.length() && Character.isUnicodeIdentifierStart(text.codePointAt(at))) {
      return word();
    }
    long number = integer();
    return accept("..") ? IntSet.range(number, integer()) : number;
  }

  private IntSet set() {
    List<Long> ends = new ArrayList<>();
    while (!accept("}")) {
      long least = integer();
      ends.add(least);
      ends.add(accept("..") ? integer() : least);
      separator("}");
    }
    return IntSet.ofRanges(ends.stream().mapToLong(Long::longValue).toArray());
  }

  private Object word() {
    int start = at;
    while (at < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(at))) {
      at = text.offsetByCodePoints(at, 1);
    }
    String word = written.substring(start, at);
    return word.equals("true") || word.equals("false") ? Boolean.valueOf(word) : word;
  }

  private long integer() {
    skipSpace();
    int start = at;
    int digits = text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    int end = digits;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    if (end == digits) {
      throw expected("a value");
    }
    at = end;
    try {
      return Long.parseLong(text, start, end, 10);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(text.substring(start, end) + " exceeds 64 bits", e);
    }
  }

  private void separator(String closing) {
    if (!accept(",") && !text.startsWith(closing, at)) {
      throw expected("',' or '" + closing + "'");
    }
  }

  /** Takes a token if it is next, and the space around it. */
  private boolean accept(String token) {
    skipSpace();
    if (!text.startsWith(token, at)) {
      return false;
    }
    at += token.length();
    skipSpace();
    return true;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private IllegalArgumentException expected(String what) {
    String found = at == text.length() ? "nothing more" : "'" + text.substring(at) + "'";
    return new IllegalArgumentException("expected " + what + ", but found " + found);
  }
}
