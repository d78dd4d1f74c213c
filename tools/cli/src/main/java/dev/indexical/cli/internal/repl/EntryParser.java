package dev.indexical.cli.internal.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor when an entry needs another line, and which word is being completed. */
final class EntryParser implements Parser {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    // Two empty lines hand over an entry as it is, so that its error can be read.
    if (context == ParseContext.ACCEPT_LINE
        && !line.replace(" ", "").endsWith("\n\n")
        && Splitter.endsIncomplete(line)) {
      throw new EOFError(-1, -1, "incomplete entry", "", Math.max(0, depth(line, cursor)), null);
    }
    return Word.at(line, cursor);
  }

  /** The number of brackets that are open at a place. */
  private static int depth(String line, int cursor) {
    int depth = 0;
    for (Token token : Token.code(line.substring(0, cursor))) {
      if (token.kind() == Token.Kind.SYMBOL) {
        depth += "{[(".contains(token.text()) ? 1 : "}])".contains(token.text()) ? -1 : 0;
      }
    }
    return depth;
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** The part of a word that lies before the cursor. */
  record Word(String line, int cursor, int start) implements CompletingParsedLine {
    static Word at(String line, int cursor) {
      int lineStart = line.lastIndexOf('\n', cursor - 1) + 1;
      boolean inCommand = Splitter.isCommand(line.substring(lineStart, cursor));
      int start = cursor;
      while (start > lineStart
          && (inCommand
              ? line.charAt(start - 1) != ' '
              : Token.isWordPart(line.charAt(start - 1)))) {
        start--;
      }
      return new Word(line, cursor, start);
    }

    /** The text of its line before it. */
    String lead() {
      return line.substring(line.lastIndexOf('\n', start - 1) + 1, start);
    }

    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}
