package dev.indexical.cli.internal.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A word of Idx text. Unlike the compiler's lexer, this one keeps comments and refuses nothing. */
record Token(Kind kind, String text, int start) {
  static final Set<String> KEYWORDS =
      Set.of(
          "and",
          "constraint",
          "div",
          "else",
          "entailed",
          "extern",
          "fail",
          "false",
          "for",
          "forall",
          "if",
          "import",
          "in",
          "int",
          "let",
          "means",
          "mod",
          "not",
          "notin",
          "or",
          "package",
          "param",
          "require",
          "set",
          "solve",
          "subset",
          "then",
          "true",
          "trusted",
          "var",
          "when",
          "where");

  enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    COMMENT,
    SYMBOL
  }

  int end() {
    return start + text.length();
  }

  boolean is(String wanted) {
    return text.equals(wanted);
  }

  /** The tokens of a text, without its comments. */
  static List<Token> code(String text) {
    List<Token> tokens = all(text);
    tokens.removeIf(token -> token.kind == Kind.COMMENT);
    return tokens;
  }

  static List<Token> all(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (isSpace(text.charAt(at))) {
        at++;
      } else {
        Token token = at(text, at);
        tokens.add(token);
        at = token.end();
      }
    }
    return tokens;
  }

  private static Token at(String text, int start) {
    char first = text.charAt(start);
    int end = start + 1;
    Kind kind = Kind.SYMBOL;
    if (text.startsWith("//", start)) {
      int feed = text.indexOf('\n', start);
      end = feed < 0 ? text.length() : feed;
      kind = Kind.COMMENT;
    } else if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      end = close < 0 ? text.length() : close + 2;
      kind = Kind.COMMENT;
    } else if (first == '"') {
      end = endOfString(text, end);
      kind = Kind.STRING;
    } else if (isWordPart(first)) {
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
      kind = KEYWORDS.contains(text.substring(start, end)) ? Kind.KEYWORD : Kind.NAME;
      kind = first >= '0' && first <= '9' ? Kind.NUMBER : kind;
    }
    return new Token(kind, text.substring(start, end), start);
  }

  private static int endOfString(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  static boolean isWordPart(char c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || Character.isSurrogate(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK
        || Character.getType(c) == Character.OTHER_NUMBER;
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
