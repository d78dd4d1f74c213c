package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.Report;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;

/** After a syntax error, gives up the statement that holds it and goes on with the next. */
final class Recovery extends DefaultErrorStrategy {
  private final Tokens tokens;
  private final Report report;
  private final IntervalSet statementStarts;
  private boolean failed;
  private boolean failedFirstAtEnd;

  Recovery(Tokens tokens, Report report) {
    this.tokens = tokens;
    this.report = report;
    ATN atn = IdxParser._ATN;
    this.statementStarts = atn.nextTokens(atn.ruleToStartState[IdxParser.RULE_statement]);
  }

  /** Whether the text was in order until it ran out. */
  boolean failedFirstAtEnd() {
    return failedFirstAtEnd;
  }

  /** Skips what cannot start a statement, which would otherwise end the enclosing block. */
  @Override
  public void sync(Parser parser) {
    int rule = parser.getContext().getRuleIndex();
    if (rule != IdxParser.RULE_file && rule != IdxParser.RULE_block) {
      return;
    }
    TokenStream input = parser.getInputStream();
    while (input.LA(1) != Token.EOF
        && !statementStarts.contains(input.LA(1))
        && !(rule == IdxParser.RULE_block && input.LA(1) == IdxParser.RBRACE)) {
      Token first = input.LT(1);
      noteFailure(first);
      report.add(new SyntaxErrors(tokens).badStart(first));
      input.consume();
      if (first.getType() != IdxParser.RBRACE) {
        skipStatement(input, first);
      }
    }
  }

  @Override
  public Token recoverInline(Parser parser) {
    Token found = parser.getCurrentToken();
    if (expectsSemicolon(parser)) {
      if (found.getType() == IdxParser.RBRACE || found.getType() == Token.EOF) {
        return found;
      }
      Token previous = parser.getInputStream().LT(-1);
      if (previous.getLine() < found.getLine() && statementStarts.contains(found.getType())) {
        noteFailure(found);
        // A string that is never closed has swallowed the semicolon, and is reported already.
        if (previous.getType() != IdxParser.STRING || tokens.text(previous).endsWith("\"")) {
          report.add(new SyntaxErrors(tokens).missingSemicolon(previous));
        }
        return found;
      }
    }
    throw new InputMismatchException(parser);
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    // The exception passes through every rule up to the statement, and only the first reports it.
    if (parser.getContext().equals(error.getCtx())) {
      noteFailure(error.getOffendingToken());
      report.add(new SyntaxErrors(tokens).describe(error));
    }
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    ParserRuleContext context = parser.getContext();
    if (!(context instanceof IdxParser.StatementContext)) {
      throw error;
    }
    skipStatement(parser.getInputStream(), context.getStart());
  }

  private static boolean expectsSemicolon(Parser parser) {
    ATN atn = parser.getATN();
    return atn.nextTokens(atn.states.get(parser.getState())).contains(IdxParser.SEMICOLON);
  }

  private void noteFailure(Token at) {
    failedFirstAtEnd |= !failed && at.getType() == Token.EOF;
    failed = true;
  }

  private void skipStatement(TokenStream input, Token first) {
    int openSets = 0;
    for (int i = first.getTokenIndex(); i < input.index(); i++) {
      openSets += tokens.type(i) == IdxParser.LBRACE ? 1 : 0;
      openSets -= tokens.type(i) == IdxParser.RBRACE ? 1 : 0;
    }
    int opened = 0;
    while (input.LA(1) != Token.EOF) {
      Token token = input.LT(1);
      int type = token.getType();
      if (type == IdxParser.RBRACE && opened == 0 && openSets-- <= 0 && !report.isFull()) {
        return;
      }
      input.consume();
      boolean closesBlock = type == IdxParser.RBRACE && opened > 0 && --opened == 0;
      opened += type == IdxParser.LBRACE ? 1 : 0;
      boolean ends =
          (type == IdxParser.SEMICOLON && opened == 0 && !insideForHeader(first, token))
              || (closesBlock && startsAfterBlock(token, input.LT(1)));
      if (ends && !report.isFull()) {
        return;
      }
    }
  }

  /** The semicolons of Java's {@code for (;;)} end no statement. */
  private boolean insideForHeader(Token first, Token semicolon) {
    return first.getType() == IdxParser.FOR
        && first.getLine() == semicolon.getLine()
        && tokens.type(first.getTokenIndex() + 1) == IdxParser.LPAREN;
  }

  /** Tells the end of a block from the end of a set, which an operator or a block follows. */
  private boolean startsAfterBlock(Token brace, Token next) {
    int type = next.getType();
    boolean foreign = type == IdxParser.INT || type == IdxParser.SET || type == IdxParser.FOR;
    return next.getLine() > brace.getLine() && (foreign || statementStarts.contains(type));
  }
}
