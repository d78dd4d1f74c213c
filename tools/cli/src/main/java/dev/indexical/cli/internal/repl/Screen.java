package dev.indexical.cli.internal.repl;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.runner.internal.Console;

/** Where the REPL prints, and in which colours. */
final class Screen {
  private static final String ERROR = "error:";

  private final Console console;
  private final boolean isTerminal;
  private final boolean hasColour;

  Screen(Console console, boolean isTerminal, boolean hasColour) {
    this.console = console;
    this.isTerminal = isTerminal;
    this.hasColour = hasColour;
  }

  /** Whether a person is reading, who wants hints and no endless lists. */
  boolean isTerminal() {
    return isTerminal;
  }

  void line(String text) {
    console.println(text);
    if (isTerminal) {
      console.flush();
    }
  }

  /** A remark of the REPL's own, as against an answer. */
  void note(String text) {
    line(faint("// " + text));
  }

  void interrupted() {
    // The note covers the ^C that the terminal has echoed.
    console.print(isTerminal ? "\r" : "");
    note("stopped; the session is as it was");
  }

  void error(String message) {
    console.flush();
    String text = message.startsWith("idx: ") ? message.substring("idx: ".length()) : message;
    console.printError(text.replace(ERROR, alarm(ERROR)) + "\n");
  }

  void warning(String report) {
    console.flush();
    console.printError(report + "\n");
  }

  void flush() {
    console.flush();
  }

  String strong(String text) {
    return styled("1", text);
  }

  String faint(String text) {
    return styled("2", text);
  }

  String alarm(String text) {
    return styled("1;31", text);
  }

  String present(String text) {
    return styled("32", text);
  }

  String code(String text) {
    return hasColour ? Highlighting.of(text).toAnsi() : text;
  }

  String place(String place) {
    return faint("  [" + place + "]");
  }

  /** A statement, and where it stands. */
  String cite(Span span) {
    return code(Phrases.of(span)) + place(Phrases.placeOf(span));
  }

  private String styled(String attributes, String text) {
    return hasColour ? "\u001b[" + attributes + "m" + text + "\u001b[0m" : text;
  }
}
