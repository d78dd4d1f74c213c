package dev.indexical.compiler.internal.ir;

import dev.indexical.lang.internal.source.Span;

/** Writes the place of a statement as the runtime's {@code Faults} reads it. */
public final class Sites {
  private static final int LONGEST_EXCERPT = 160;

  private Sites() {}

  public static String of(Span span) {
    String line = span.source().line(span.line());
    int caret = line.offsetByCodePoints(0, span.column() - 1);
    int from = caret < LONGEST_EXCERPT / 2 ? 0 : caret - LONGEST_EXCERPT / 4;
    String shown = line.substring(from, Math.min(line.length(), from + LONGEST_EXCERPT));
    int width = Math.max(1, Math.min(span.end() - span.start(), shown.length() - (caret - from)));
    return span.source().name()
        + ":"
        + span.line()
        + ":"
        + span.column()
        + "\n  "
        + shown.replace('\t', ' ')
        + "\n  "
        + " ".repeat(line.codePointCount(from, caret))
        + "^".repeat(width);
  }
}
