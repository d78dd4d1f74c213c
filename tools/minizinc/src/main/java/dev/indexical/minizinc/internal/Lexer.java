package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.internal.Faults;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.runner.internal.Places;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** Cuts a stream of FlatZinc into tokens, one at a time. It allocates only for new names. */
final class Lexer {
  /** Characters in a name or a number. So many are buffered ahead of each token. */
  static final int MAX_WORD_LENGTH = 10_000;

  /** Characters that are kept of a string. */
  private static final int MAX_STRING_LENGTH = 1 << 20;

  private static final int BUFFER_SIZE = 1 << 16;
  private static final int LOOKAHEAD = MAX_WORD_LENGTH + 8;
  private static final char MINUS_SIGN = '\u2212';

  final Names names = new Names();
  final Places places;

  private final Path file;
  private final Reader in;
  private final Token[] keywords = Token.keywords();
  private final StringBuilder string = new StringBuilder();

  /** The character at the limit is 0, which ends every scan. */
  private final char[] buffer = new char[BUFFER_SIZE + 1];

  private int position;
  private int limit;
  private boolean exhausted;
  private int line = 1;

  /** Where the line starts in the buffer; negative once that has been discarded. */
  private long lineStart;

  private Token token = Token.END;
  private long place;
  private long integer;
  private double real;
  private int name;

  Lexer(Path file, Reader in) {
    this.file = file;
    this.in = in;
    places = new Places(file);
    for (Token keyword : keywords) {
      names.intern(keyword.keyword());
    }
    advance();
  }

  Token token() {
    return token;
  }

  /** Where the token starts, as {@link Places} has it. */
  long place() {
    return place;
  }

  /** The number in {@link #names} of a token that is a name. */
  int name() {
    return name;
  }

  /** The value of a token that is a float. */
  double real() {
    return real;
  }

  /** The value of a token that is a string. */
  String string() {
    return string.toString();
  }

  boolean accept(Token wanted) {
    if (token != wanted) {
      return false;
    }
    advance();
    return true;
  }

  void expect(Token wanted) {
    if (!accept(wanted)) {
      throw expected(wanted.description);
    }
  }

  int expectName() {
    int found = name;
    expect(Token.NAME);
    return found;
  }

  long expectInteger() {
    long found = integer;
    if (token == Token.FLOAT) {
      throw noFloats();
    }
    expect(Token.INTEGER);
    return found;
  }

  /** Reads past the comma after an element of a list, unless the list closes here. */
  void expectCommaOr(Token closing) {
    if (token != closing && !accept(Token.COMMA)) {
      throw expected("',' or " + closing.description);
    }
  }

  IdxException expected(String what) {
    String found = token == Token.NAME ? "'" + names.text(name) + "'" : token.description;
    return error("expected " + what + ", but found " + found);
  }

  IdxException noFloats() {
    return error("floats are not supported; Idx solves over integers and Booleans");
  }

  IdxException error(String message) {
    return places.error(place, message);
  }

  void advance() {
    char c = skipBlanks();
    place = Places.of(line, (int) Math.min(position - lineStart + 1, Integer.MAX_VALUE));
    if (isLetter(c)) {
      token = word();
    } else if (isDigit(c) || c == '-' || c == '+' || c == MINUS_SIGN) {
      token = number();
    } else if (position == limit) {
      token = Token.END;
    } else {
      position++;
      token = symbol(c);
    }
  }

  private char skipBlanks() {
    while (true) {
      if (limit - position < LOOKAHEAD && !exhausted) {
        refill();
      }
      char c = buffer[position];
      if (c > '%' && c < 0x80) {
        return c;
      } else if (c == '\n') {
        line++;
        lineStart = ++position;
      } else if (c == '%') {
        skipComment();
      } else if (c == ' ' || Character.isWhitespace(c) || isInvisible(c)) {
        position++;
      } else {
        return c;
      }
    }
  }

  private static boolean isInvisible(char c) {
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  private void skipComment() {
    while (hasMore() && buffer[position] != '\n') {
      position++;
    }
  }

  private boolean hasMore() {
    if (position == limit && !exhausted) {
      refill();
    }
    return position < limit;
  }

  private void refill() {
    Faults.poll();
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    lineStart -= position;
    position = 0;
    try {
      while (limit < BUFFER_SIZE && !exhausted) {
        int count = in.read(buffer, limit, BUFFER_SIZE - limit);
        exhausted = count < 0;
        limit += Math.max(count, 0);
      }
    } catch (IOException e) {
      // An interrupt closes the channel under the reader.
      Faults.poll();
      throw TextFiles.unreadable(file, e);
    }
    buffer[limit] = 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    if (c < 0x80) {
      return (c >= 'A' && c <= 'Z') || c == '_' || (c >= 'a' && c <= 'z');
    }
    return Character.isSurrogate(c) || (Character.isUnicodeIdentifierPart(c) && !isInvisible(c));
  }

  private Token word() {
    int start = position;
    int end = start;
    int hash = 0;
    for (char c = buffer[end]; isLetter(c) || isDigit(c); c = buffer[++end]) {
      hash = 31 * hash + c;
    }
    endWord(end);
    name = names.intern(buffer, start, end, hash);
    return name < keywords.length ? keywords[name] : Token.NAME;
  }

  private void endWord(int end) {
    if (end - position > MAX_WORD_LENGTH) {
      throw error("a name or a number exceeds the limit of " + MAX_WORD_LENGTH + " characters");
    }
    position = end;
  }

  private Token number() {
    char first = buffer[position];
    boolean negative = first == '-' || first == MINUS_SIGN;
    int start = isDigit(first) ? position : position + 1;
    char mark = buffer[start] == '0' ? buffer[start + 1] : 0;
    int radix = mark == 'x' || mark == 'X' ? 16 : mark == 'o' ? 8 : 10;
    int digits = radix == 10 ? start : start + 2;
    int end = digits;
    long value = 0;
    boolean fits = true;
    for (int digit = digit(buffer[end]); digit < radix; digit = digit(buffer[++end])) {
      fits &= value < Long.MAX_VALUE >> 4 || value <= (Long.MAX_VALUE - 1 - digit) / radix;
      value = value * radix + digit;
    }
    if (end == digits) {
      throw error("a number lacks its digits");
    }
    char next = buffer[end];
    if (radix == 10 && ((next == '.' && isDigit(buffer[end + 1])) || next == 'e' || next == 'E')) {
      return fraction(start, end, negative);
    }
    endWord(end);
    if (!fits) {
      throw error("this number is too large; the limit is " + (Long.MAX_VALUE - 1));
    }
    integer = negative ? -value : value;
    return Token.INTEGER;
  }

  private static int digit(char c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | ' ';
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : Integer.MAX_VALUE;
  }

  private Token fraction(int start, int wholeEnd, boolean negative) {
    int end = buffer[wholeEnd] == '.' ? digitsEnd(wholeEnd + 1) : wholeEnd;
    if (buffer[end] == 'e' || buffer[end] == 'E') {
      int exponent = buffer[end + 1] == '-' || buffer[end + 1] == '+' ? end + 2 : end + 1;
      end = digitsEnd(exponent);
      if (end == exponent) {
        throw error("an exponent lacks its digits");
      }
    }
    endWord(end);
    real = (negative ? -1 : 1) * Double.parseDouble(new String(buffer, start, end - start));
    return Token.FLOAT;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(buffer[end])) {
      end++;
    }
    return end;
  }

  private Token symbol(char c) {
    if ((c == ':' || c == '.') && buffer[position] == c) {
      position++;
      return c == ':' ? Token.COLONS : Token.DOTS;
    }
    return switch (c) {
      case ',' -> Token.COMMA;
      case ';' -> Token.SEMICOLON;
      case ':' -> Token.COLON;
      case '=' -> Token.EQUALS;
      case '(' -> Token.OPEN_PARENTHESIS;
      case ')' -> Token.CLOSE_PARENTHESIS;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '|' -> Token.BAR;
      case '"' -> quoted();
      default -> throw stray(c);
    };
  }

  private IdxException stray(char c) {
    if (Character.isISOControl(c)) {
      return error("this is not text: it has the control character " + (int) c);
    }
    String repair = "a MiniZinc model is run by 'minizinc --solver idx', which flattens it";
    return places.error(
        place, "'" + c + "' has no meaning in FlatZinc", "\\/<>*!".indexOf(c) < 0 ? null : repair);
  }

  private Token quoted() {
    string.setLength(0);
    for (char c = quotedCharacter(); c != '"'; c = quotedCharacter()) {
      if (string.length() == MAX_STRING_LENGTH) {
        throw error("a string exceeds the limit of " + MAX_STRING_LENGTH + " characters");
      }
      char escaped = c == '\\' ? quotedCharacter() : 0;
      string.append(c != '\\' ? c : escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped);
    }
    return Token.STRING;
  }

  private char quotedCharacter() {
    if (!hasMore() || buffer[position] == '\n') {
      throw error("this string has no closing quote on its line");
    }
    return buffer[position++];
  }
}
