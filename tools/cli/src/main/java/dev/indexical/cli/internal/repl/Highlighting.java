package dev.indexical.cli.internal.repl;

import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** The colours of Idx text. */
final class Highlighting implements Highlighter {
  private static final AttributedStyle PLAIN = AttributedStyle.DEFAULT;

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    return of(buffer);
  }

  static AttributedString of(String text) {
    AttributedStringBuilder out = new AttributedStringBuilder();
    int done = 0;
    for (Token token : Token.all(text)) {
      out.append(text, done, token.start());
      out.append(token.text(), styleOf(token, text));
      done = token.end();
    }
    return out.append(text, done, text.length()).toAttributedString();
  }

  private static AttributedStyle styleOf(Token token, String text) {
    if (token.is(":") || text.startsWith(":", token.start() - 1)) {
      return PLAIN.bold();
    }
    return switch (token.kind()) {
      case KEYWORD -> PLAIN.foreground(AttributedStyle.MAGENTA);
      case NUMBER -> PLAIN.foreground(AttributedStyle.YELLOW);
      case STRING -> PLAIN.foreground(AttributedStyle.GREEN);
      case COMMENT -> PLAIN.faint();
      case NAME ->
          text.startsWith("(", token.end()) ? PLAIN.foreground(AttributedStyle.CYAN) : PLAIN;
      case SYMBOL -> PLAIN;
    };
  }
}
