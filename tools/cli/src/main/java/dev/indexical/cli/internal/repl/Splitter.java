package dev.indexical.cli.internal.repl;

import dev.indexical.lang.internal.FrontEnd;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts lines into commands and entries. An entry ends with the first line that completes it. */
final class Splitter {
  /** No statement starts with one of these, so a line that does continues the one before. */
  private static final Set<String> CONTINUATIONS =
      Set.of(
          "else", "then", "and", "or", "in", "notin", "subset", "div", "mod", "where", "for", ".",
          "+", "*", "&", "|", "<", ">", "=", "!", ",");

  private final Input input;
  private final Deque<String> lines = new ArrayDeque<>();

  Splitter(Input input) {
    this.input = input;
  }

  static boolean isCommand(String line) {
    return line.stripLeading().startsWith(":");
  }

  /** Whether the last entry in a text needs more lines. */
  static boolean endsIncomplete(String text) {
    Splitter splitter = new Splitter(new PipedInput(new StringReader(text)));
    String last = "";
    for (String piece = ""; piece != null; piece = splitter.next("")) {
      last = piece;
    }
    return isIncomplete(last);
  }

  private static boolean isIncomplete(String piece) {
    return !piece.isBlank() && !isCommand(piece) && FrontEnd.isIncomplete(piece);
  }

  /** The next command or entry, which may be blank; null at the end. */
  @Nullable String next(String prompt) {
    if (lines.isEmpty() && !fetch(prompt)) {
      return null;
    }
    StringBuilder piece = new StringBuilder(lines.removeFirst());
    while (goesOn(piece.toString())) {
      piece.append('\n').append(lines.removeFirst());
    }
    return piece.toString();
  }

  private boolean goesOn(String piece) {
    if (piece.isBlank() || isCommand(piece)) {
      return false;
    }
    boolean incomplete = isIncomplete(piece);
    if (lines.isEmpty()
        && !(input.splitsEntries() && (incomplete || input.hasMore()) && fetch(""))) {
      return false;
    }
    String next = lines.getFirst();
    return incomplete ? !isCommand(next) : continues(piece, next);
  }

  private static boolean continues(String piece, String line) {
    List<Token> before = Token.code(piece);
    List<Token> after = Token.code(line);
    if (before.isEmpty() || after.isEmpty() || before.get(before.size() - 1).is(";")) {
      return false;
    }
    Token first = after.get(0);
    return CONTINUATIONS.contains(first.text())
        || line.startsWith("->", first.start())
        || (first.is("by") && before.get(0).is("solve"));
  }

  private boolean fetch(String prompt) {
    String text = input.read(prompt);
    if (text != null) {
      Collections.addAll(lines, text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1));
      while (lines.size() > 1 && lines.getLast().isBlank()) {
        lines.removeLast();
      }
    }
    return text != null;
  }

  /** Makes a piece the next again. */
  void putBack(String piece) {
    List<String> again = piece.lines().toList();
    for (int i = again.size() - 1; i >= 0; i--) {
      lines.addFirst(again.get(i));
    }
  }

  /** Drops the rest of what was pasted. */
  void discard() {
    if (!input.splitsEntries()) {
      lines.clear();
    }
  }
}
