package dev.indexical.lang.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error in a user's file.
 *
 * @param span the place, or null if the error concerns the file as a whole
 * @param repair what to write or do instead
 */
public record Diagnostic(
    String file, @Nullable Span span, String message, @Nullable String repair, List<Note> notes) {
  /** Longer source lines are cut to this many characters around the caret. */
  private static final int SHOWN_WIDTH = 160;

  /** Another place that bears on the error. */
  public record Note(Span span, String message) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public static Diagnostic at(Span span, String message) {
    return at(span, message, null);
  }

  public static Diagnostic at(Span span, String message, @Nullable String repair) {
    return new Diagnostic(span.source().name(), span, message, repair, List.of());
  }

  /** An error with no place inside its file. */
  public static Diagnostic in(String file, String message) {
    return new Diagnostic(file, null, message, null, List.of());
  }

  public Diagnostic withRepair(@Nullable String text) {
    return new Diagnostic(file, span, message, text, notes);
  }

  public Diagnostic withNote(Span place, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(place, text));
    return new Diagnostic(file, span, message, repair, more);
  }

  /** Notes the statement at fault, if the error lies outside it, in a let that it uses. */
  public Diagnostic usedAt(Span statement) {
    boolean inside =
        span != null
            && span.source() == statement.source()
            && span.start() >= statement.start()
            && span.end() <= statement.end();
    return inside ? this : withNote(statement, "used here");
  }

  /** The place, message, source line, caret, repair and notes, with no line feed at the end. */
  public String render() {
    StringBuilder out = new StringBuilder();
    if (span == null) {
      out.append(file).append(": error: ").append(message);
    } else {
      appendPlace(out, span, "error", message);
    }
    if (repair != null) {
      out.append("\n  help: ").append(repair);
    }
    for (Note note : notes) {
      appendPlace(out.append('\n'), note.span(), "note", note.message());
    }
    return out.toString();
  }

  private static void appendPlace(StringBuilder out, Span place, String kind, String text) {
    out.append(place.source().name()).append(':').append(place.line()).append(':');
    out.append(place.column()).append(": ").append(kind).append(": ").append(text);
    String line = place.source().line(place.line());
    int caret = line.offsetByCodePoints(0, place.column() - 1);
    int from = line.length() > SHOWN_WIDTH ? boundary(line, caret - SHOWN_WIDTH / 2) : 0;
    int to = boundary(line, from + SHOWN_WIDTH);
    out.append(from > 0 ? "\n  ..." : "\n  ");
    for (int i = from; i < to; i++) {
      char c = line.charAt(i);
      out.append(c != '\t' && Character.isISOControl(c) ? '\uFFFD' : c);
    }
    out.append(to < line.length() ? "..." : "").append(from > 0 ? "\n     " : "\n  ");
    for (int i = from; i < caret; i = line.offsetByCodePoints(i, 1)) {
      out.append(line.charAt(i) == '\t' ? "\t" : " ".repeat(cells(line.codePointAt(i))));
    }
    int end = Math.min(to, caret + place.end() - place.start());
    int width = 0;
    for (int i = caret; i < end; i = line.offsetByCodePoints(i, 1)) {
      width += cells(line.codePointAt(i));
    }
    out.append('^').append("~".repeat(Math.max(0, width - 1)));
  }

  /** The nearest offset in the line that splits no surrogate pair. */
  private static int boundary(String line, int offset) {
    int inside = Math.max(0, Math.min(offset, line.length()));
    boolean splits =
        inside > 0 && inside < line.length() && Character.isLowSurrogate(line.charAt(inside));
    return splits ? inside - 1 : inside;
  }

  /** How many terminal cells a character takes. */
  private static int cells(int c) {
    if (c < 0x300) {
      return 1;
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean kanaOrHangul = (c >= 0x3000 && c <= 0x30FF) || (c >= 0xAC00 && c <= 0xD7A3);
    boolean fullWidth = c >= 0xFF01 && c <= 0xFF60;
    return kanaOrHangul || fullWidth || Character.isIdeographic(c) ? 2 : 1;
  }
}
