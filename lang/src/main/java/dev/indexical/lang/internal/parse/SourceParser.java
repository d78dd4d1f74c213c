package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.syntax.Statement;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** From text to statements as written. */
public final class SourceParser {
  private final Report report = new Report();
  private final Tokens tokens;
  private final Recovery recovery;
  private final TermBuilder terms;

  private SourceParser(Source source) {
    this.tokens = new Tokens(source, report);
    this.recovery = new Recovery(tokens, report);
    this.terms = new TermBuilder(tokens, report);
  }

  /**
   * Parses a file or a REPL entry.
   *
   * @throws CompileException with its syntax errors
   */
  public static List<Statement> parse(Source source) {
    SourceParser parser = new SourceParser(source);
    IdxParser.FileContext file = parser.run();
    parser.report.throwIfAny();
    return new StatementBuilder(parser.tokens, parser.terms).statements(file.statement());
  }

  /** Whether a text has no fault but that it stops too soon. */
  public static boolean isIncomplete(String text) {
    try {
      SourceParser parser = new SourceParser(new Source("", text));
      List<Diagnostic> lexical = parser.report.errors();
      if (!lexical.isEmpty()) {
        return parser.tokens.endsInComment();
      }
      parser.run();
      return parser.recovery.failedFirstAtEnd()
          || (parser.report.errors().isEmpty() && parser.tokens.endsInDocumentation());
    } catch (CompileException pastALimit) {
      return false;
    }
  }

  private IdxParser.FileContext run() {
    IdxParser parser = new IdxParser(new CommonTokenStream(new ListTokenSource(tokens.list())));
    parser.removeErrorListeners();
    parser.setErrorHandler(recovery);
    // The grammar is LL(1), so full LL could decide nothing that SLL does not.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.addParseListener(new Condenser());
    return parser.file();
  }

  /**
   * Bounds the nesting, and turns each expression into a Term as soon as it is parsed: a parse tree
   * takes ten times the memory.
   */
  private final class Condenser implements ParseTreeListener {
    private int nesting;

    @Override
    public void enterEveryRule(ParserRuleContext context) {
      if (nests(context) && ++nesting > Limits.NESTING) {
        throw abandon(
            context,
            "this is nested more than " + Limits.NESTING + " deep",
            "name inner parts with 'let', or move them into a constraint");
      } else if (context instanceof IdxParser.InfixContext
          && context.getParent().getChildCount() > 2 * Limits.CHAIN) {
        throw abandon(
            context,
            "this expression has more than " + Limits.CHAIN + " operators in a row",
            "put the operands in an array, and write sum(...), all(...) or exists(...)");
      }
    }

    private CompileException abandon(ParserRuleContext context, String message, String repair) {
      // No rule that is now open can finish, so none is condensed.
      for (ParserRuleContext open = context; open != null; open = open.getParent()) {
        open.children = null;
      }
      return new CompileException(Diagnostic.at(tokens.span(context.getStart()), message, repair));
    }

    @Override
    public void exitEveryRule(ParserRuleContext context) {
      nesting -= nests(context) ? 1 : 0;
      if (context instanceof IdxParser.ExpressionContext expression
          && context.exception == null
          && context.children != null) {
        expression.term = terms.build(expression);
        expression.children = null;
      }
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}

    private static boolean nests(ParserRuleContext context) {
      return context instanceof IdxParser.ExpressionContext
          || context instanceof IdxParser.StatementContext
          || (context instanceof IdxParser.ChoiceContext
              && context.getParent() instanceof IdxParser.ChoiceContext);
    }
  }
}
