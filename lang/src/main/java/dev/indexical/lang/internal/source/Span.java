package dev.indexical.lang.internal.source;

/** The characters of a source from {@code start} up to, but without, {@code end}. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.lineOf(start);
  }

  public int column() {
    return source.columnOf(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }
}
