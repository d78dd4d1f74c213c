package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * The tokens of a source, ready for the parser: soft keywords are picked out, documentation is set
 * aside, and what other languages would write is reported and replaced, so that parsing goes on.
 */
final class Tokens {
  private final Source source;
  private final Report report;
  private final List<CommonToken> list = new ArrayList<>();
  private final Map<Token, String> documentation = new HashMap<>();
  private final StringBuilder pendingDocumentation = new StringBuilder();
  private int foreignCommentLine;
  private boolean endsInComment;

  Tokens(Source source, Report report) {
    this.source = source;
    this.report = report;
    lex();
    markSoftKeywords();
  }

  List<CommonToken> list() {
    return list;
  }

  /** The {@code ///} text before a token. */
  String documentation(Token token) {
    return documentation.getOrDefault(token, "");
  }

  boolean endsInComment() {
    return endsInComment;
  }

  boolean endsInDocumentation() {
    return documentation.containsKey(list.get(list.size() - 1));
  }

  Span span(Token token) {
    return span(token, token);
  }

  Span span(Token first, Token last) {
    return new Span(source, first.getStartIndex(), last.getStopIndex() + 1);
  }

  String text(Token token) {
    return source.text().substring(token.getStartIndex(), token.getStopIndex() + 1);
  }

  String name(Token token) {
    return Source.composed(text(token));
  }

  static boolean endsOperand(int type) {
    return switch (type) {
      case IdxParser.NAME, IdxParser.NUMBER, IdxParser.STRING, IdxParser.TRUE, IdxParser.FALSE ->
          true;
      default -> type == IdxParser.RPAREN || type == IdxParser.RBRACKET;
    };
  }

  private void lex() {
    String text = source.text();
    IdxLexer lexer = new IdxLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    lexer.setInterpreter(new WideLexerSimulator(lexer));
    // ANTLR counts code points and a Span counts chars.
    int point = 0;
    int offset = 0;
    CommonToken token;
    do {
      token = (CommonToken) lexer.nextToken();
      int start = text.offsetByCodePoints(offset, token.getStartIndex() - point);
      point = token.getStopIndex() + 1;
      offset = text.offsetByCodePoints(start, point - token.getStartIndex());
      token.setStartIndex(start);
      token.setStopIndex(offset - 1);
      if (token.getLine() != foreignCommentLine || token.getType() == Token.EOF) {
        accept(token);
      }
    } while (token.getType() != Token.EOF);
  }

  private void accept(CommonToken token) {
    switch (token.getType()) {
      case IdxParser.DOCUMENTATION -> document(token);
      case IdxParser.OPEN_COMMENT -> {
        error(token, "this comment is never closed", "end it with */");
        endsInComment = true;
      }
      case IdxParser.OPEN_STRING -> {
        error(token, "this string is never closed", "end it with \" on the same line");
        token.setType(IdxParser.STRING);
        add(token);
      }
      case IdxParser.FRACTION -> {
        error(token, "Idx has integers only", "scale the numbers until they are whole");
        token.setType(IdxParser.NUMBER);
        add(token);
      }
      case IdxParser.FOREIGN -> acceptForeign(token);
      case IdxParser.MINUS -> {
        // Else "-- x < y;", which was meant to be left out, would be posted.
        if (source.text().startsWith("-- ", token.getStartIndex())
            && followsBoundary(list.size())) {
          skipForeignComment(token, "--");
        } else {
          add(token);
        }
      }
      case IdxParser.RPAREN, IdxParser.RBRACKET, IdxParser.RBRACE -> {
        int before = type(list.size() - 2);
        if (type(list.size() - 1) == IdxParser.COMMA
            && (endsOperand(before) || before == IdxParser.RBRACE)) {
          list.remove(list.size() - 1);
        }
        add(token);
      }
      default -> add(token);
    }
  }

  private void acceptForeign(CommonToken token) {
    String text = text(token);
    boolean followsOperand =
        endsOperand(type(list.size() - 1))
            && list.get(list.size() - 1).getLine() == token.getLine();
    if (text.equals("#") || (text.equals("%") && !followsOperand)) {
      skipForeignComment(token, text);
      return;
    }
    Habits.Replacement replacement = Habits.operator(text);
    if (replacement != null) {
      error(token, "Idx has no operator '" + text + "'", replacement.repair());
      token.setType(replacement.type());
    }
    add(token);
  }

  private void skipForeignComment(Token token, String opener) {
    if (foreignCommentLine == 0) {
      error(token, "'" + opener + "' does not start a comment", "start comments with //");
    }
    foreignCommentLine = token.getLine();
  }

  private void document(Token token) {
    String line = text(token).substring("///".length());
    // A row of slashes is a ruler, and a comment after code is about that code.
    boolean trails = !list.isEmpty() && list.get(list.size() - 1).getLine() == token.getLine();
    if (!line.startsWith("/") && !trails) {
      pendingDocumentation.append(line.startsWith(" ") ? line.substring(1) : line).append('\n');
    }
  }

  private void add(CommonToken token) {
    if (list.size() > Limits.TOKENS) {
      throw new CompileException(
          Diagnostic.at(
              span(token),
              "the file holds more than " + Limits.TOKENS + " names, numbers and operators",
              "declare large arrays with 'param', and give their values with --data"));
    }
    if (token.getStopIndex() - token.getStartIndex() >= Limits.TOKEN_LENGTH) {
      error(token, "this is longer than " + Limits.TOKEN_LENGTH + " characters", "shorten it");
    }
    if (pendingDocumentation.length() > 0) {
      documentation.put(token, pendingDocumentation.toString().strip());
      pendingDocumentation.setLength(0);
    }
    list.add(token);
  }

  private void markSoftKeywords() {
    Deque<CommonToken> openIfs = new ArrayDeque<>();
    boolean inSolve = false;
    for (int i = 0; i < list.size(); i++) {
      CommonToken token = list.get(i);
      switch (token.getType()) {
        case IdxParser.IF -> openIfs.push(token);
        case IdxParser.THEN -> {
          if (!openIfs.isEmpty()) {
            openIfs.pop().setType(IdxParser.IF_TERM);
          }
        }
        case IdxParser.SOLVE -> inSolve = true;
        case IdxParser.SEMICOLON -> {
          inSolve = false;
          openIfs.clear();
        }
        case IdxParser.NAME -> {
          if (inSolve && type(i + 1) != IdxParser.SEMICOLON && isBy(i)) {
            token.setType(IdxParser.BY);
          } else if (!inSolve && startsStatement(i)) {
            token.setType(softKeyword(text(token), type(i + 1)));
          }
        }
        default -> {}
      }
    }
  }

  /** {@code by} is a name where an operand is due, as in {@code solve minimize by + 1}. */
  private boolean isBy(int i) {
    if (!text(list.get(i)).equals("by")) {
      return false;
    }
    if (type(i - 2) == IdxParser.SOLVE) {
      boolean beforeCall = type(i + 1) == IdxParser.NAME && type(i + 2) == IdxParser.LPAREN;
      return beforeCall
          ? !text(list.get(i + 1)).equals("by")
          : text(list.get(i - 1)).equals("satisfy");
    }
    return endsOperand(type(i - 1));
  }

  private boolean startsStatement(int i) {
    // Also after a forgotten semicolon, so that it is the only error.
    return followsBoundary(i)
        || (endsOperand(type(i - 1)) && list.get(i - 1).getLine() < list.get(i).getLine());
  }

  private boolean followsBoundary(int i) {
    int before = type(i - 1);
    return before == IdxParser.SEMICOLON
        || before == IdxParser.LBRACE
        || before == IdxParser.RBRACE
        || before == Token.EOF;
  }

  private static int softKeyword(String word, int next) {
    return switch (word) {
      case "stage" -> next == IdxParser.LBRACE ? IdxParser.STAGE : IdxParser.NAME;
      case "negation" -> next == IdxParser.LBRACE ? IdxParser.NEGATION : IdxParser.NAME;
      case "done" -> next == IdxParser.WHEN ? IdxParser.DONE : IdxParser.NAME;
      case "output" -> next == IdxParser.NAME ? IdxParser.OUTPUT : IdxParser.NAME;
      case "priority" -> next == IdxParser.NAME ? IdxParser.PRIORITY : IdxParser.NAME;
      case "strength" -> next == IdxParser.NAME ? IdxParser.STRENGTH : IdxParser.NAME;
      default -> IdxParser.NAME;
    };
  }

  /** The type of a token, and EOF on either side of the list. */
  int type(int index) {
    return index >= 0 && index < list.size() ? list.get(index).getType() : Token.EOF;
  }

  private void error(Token token, String message, String repair) {
    report.add(Diagnostic.at(span(token), message, repair));
  }
}
