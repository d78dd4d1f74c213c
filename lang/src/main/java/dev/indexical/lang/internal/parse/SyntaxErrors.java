package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words a syntax error for the user. */
final class SyntaxErrors {
  private static final List<String> OPENING_WORDS =
      List.of(
          ("constraint entailed extern fail forall import let means negation output package param"
                  + " priority require solve stage strength trusted var when")
              .split(" ", -1));

  private final Tokens tokens;

  SyntaxErrors(Tokens tokens) {
    this.tokens = tokens;
  }

  Diagnostic missingSemicolon(Token previous) {
    return Diagnostic.at(after(previous), "';' is missing at the end of this statement");
  }

  Diagnostic badStart(Token first) {
    if (first.getType() == IdxParser.RBRACE) {
      return Diagnostic.at(tokens.span(first), "this '}' closes nothing", "remove it");
    }
    String repair = Habits.opening(tokens.text(first), textAfter(first));
    return Diagnostic.at(
        tokens.span(first),
        "a statement cannot start with " + name(first),
        repair != null ? repair : Habits.stray(tokens.text(first), textAfter(first)));
  }

  Diagnostic describe(RecognitionException error) {
    ParserRuleContext context = (ParserRuleContext) error.getCtx();
    Token found = error.getOffendingToken();
    if (context instanceof IdxParser.BlockContext && !found.equals(context.getStart())) {
      return Diagnostic.at(tokens.span(context.getStart()), "this '{' is never closed");
    }
    IntervalSet expected = error.getExpectedTokens();
    Span place =
        found.getType() == Token.EOF ? after(token(found.getTokenIndex() - 1)) : tokens.span(found);
    if (found.getType() == IdxParser.IF && expected.contains(IdxParser.NUMBER)) {
      return Diagnostic.at(place, "this 'if' has no 'then'", "write 'if c then a else b'");
    }
    String message = "expected " + list(expected) + ", but found " + name(found);
    Diagnostic diagnostic = Diagnostic.at(place, message, repair(context, found, expected));
    Token opener = opener(context, expected);
    return opener != null && opener.getLine() != place.line()
        ? diagnostic.withNote(tokens.span(opener), "to close this")
        : diagnostic;
  }

  private @Nullable String repair(ParserRuleContext context, Token found, IntervalSet expected) {
    ParserRuleContext statement = context;
    while (!(statement instanceof IdxParser.StatementContext)) {
      statement = statement.getParent();
    }
    Token first = statement.getStart();
    String text = tokens.text(found);
    if (first.getType() == IdxParser.CONSTRAINT && !hasBlock(first)) {
      return "'constraint' starts a definition; to post one, write it alone, as in 'x < y;'";
    }
    boolean reserved = found.getType() != IdxParser.NAME && isWord(text);
    if (reserved && expected.size() == 1 && expected.contains(IdxParser.NAME)) {
      if (tokens.type(found.getTokenIndex() + 1) != IdxParser.NAME
          && !textAfter(found).equals(":")) {
        return "'" + text + "' is reserved; choose another name";
      }
    }
    if (tokens.text(first).equals("output") && textAfter(first).equals("[")) {
      return Habits.opening("output", "[");
    }
    String habit = Habits.stray(text, textAfter(found));
    if (habit == null) {
      habit = fromNeighbours(context, found);
    }
    if (habit == null && !holdsExpression(context, statement)) {
      habit = Habits.opening(tokens.text(first), textAfter(first));
    }
    if (habit == null && first.getType() == IdxParser.NAME) {
      habit = Habits.opening(tokens.text(first), textAfter(first));
      if (habit == null && found.getTokenIndex() == first.getTokenIndex() + 1) {
        List<String> others = new ArrayList<>(OPENING_WORDS);
        others.remove(tokens.text(first));
        habit = Wording.didYouMean(tokens.text(first), others);
      }
    }
    return habit;
  }

  private @Nullable String fromNeighbours(ParserRuleContext context, Token found) {
    Token previous = token(found.getTokenIndex() - 1);
    int type = found.getType();
    boolean comma = type == IdxParser.COMMA;
    if (context instanceof IdxParser.ParameterContext
        || context instanceof IdxParser.TypeContext
        || (context instanceof IdxParser.ParametersContext && type == IdxParser.LBRACKET)) {
      return "write each type before its name, as in 'var x', 'int[] a' or 'set s'";
    } else if (context instanceof IdxParser.IndexContext && comma) {
      return "give each index its own brackets, as in m[i][j]";
    } else if (context instanceof IdxParser.GeneratorContext && comma) {
      return "give each name its own set, as in 'i in R, j in R'";
    } else if (context instanceof IdxParser.BlockContext) {
      return "put the body in braces";
    } else if (previous.getType() == IdxParser.NUMBER
        && previous.getStopIndex() + 1 == found.getStartIndex()
        && (type == IdxParser.NAME || type == IdxParser.LPAREN)) {
      return (tokens.text(previous) + tokens.text(found)).matches("0[xXbo]\\w+|\\d+[eE]\\d+|\\d+L")
          ? "write a number in decimal digits alone"
          : "write '*' for a product";
    } else if (type == IdxParser.DOTS || previous.getType() == IdxParser.DOTS) {
      return Habits.OPEN_RANGE;
    } else if (previous.getType() == IdxParser.RPAREN && type == IdxParser.LPAREN) {
      return "put generators last, as in sum(a[i] for i in indices(a))";
    } else if (previous.getType() == IdxParser.LBRACKET && type == IdxParser.UNION) {
      return "write a matrix as nested arrays: [[1, 2], [3, 4]]";
    } else if (type == IdxParser.FORALL) {
      return "as a condition, write all(c for i in R)";
    } else if (type == IdxParser.WHERE) {
      return "'where' follows a generator, as in {v for v in R where c}";
    } else if (context instanceof IdxParser.PrefixContext
        || (context instanceof IdxParser.AtomContext && previous.getType() == IdxParser.THEN)) {
      return "write 'if c then a else b' as a term, or 'if c { ... }' as a statement";
    }
    return null;
  }

  /** Advice on a statement's form does not help with an error inside one of its expressions. */
  private static boolean holdsExpression(ParserRuleContext context, ParserRuleContext statement) {
    for (ParserRuleContext c = context; !c.equals(statement); c = c.getParent()) {
      if (c instanceof IdxParser.ExpressionContext) {
        return true;
      }
    }
    return false;
  }

  /** Whether a definition's body follows, rather than the end of a MiniZinc constraint item. */
  private boolean hasBlock(Token first) {
    for (int i = first.getTokenIndex(); tokens.type(i) != Token.EOF; i++) {
      if (tokens.type(i) == IdxParser.SEMICOLON || tokens.type(i) == IdxParser.LBRACE) {
        return tokens.type(i) == IdxParser.LBRACE;
      }
    }
    return true;
  }

  private @Nullable Token opener(ParserRuleContext context, IntervalSet expected) {
    boolean closing =
        expected.contains(IdxParser.RPAREN)
            || expected.contains(IdxParser.RBRACKET)
            || expected.contains(IdxParser.RBRACE);
    if (!closing || expected.size() > 1) {
      return null;
    }
    Token start = context.getStart();
    return start.getType() == IdxParser.NAME ? token(start.getTokenIndex() + 1) : start;
  }

  private static String list(IntervalSet expected) {
    if (expected.contains(IdxParser.FORALL)) {
      return "a statement";
    } else if (expected.contains(IdxParser.NUMBER)) {
      return "an expression";
    } else if (expected.contains(IdxParser.INT)) {
      return "a type";
    }
    List<String> names = new ArrayList<>();
    for (int type : expected.toArray()) {
      names.add(
          switch (type) {
            case IdxParser.NAME -> "a name";
            case IdxParser.STRING -> "a string";
            case IdxParser.IN -> "'in'";
            default -> IdxParser.VOCABULARY.getDisplayName(type);
          });
    }
    return String.join(" or ", names);
  }

  private String name(Token token) {
    if (token.getType() == Token.EOF) {
      return "the end of the text";
    }
    int c = tokens.text(token).codePointAt(0);
    if (token.getType() != IdxParser.FOREIGN || (c > ' ' && c < 0x7F)) {
      return Wording.quote(tokens.span(token));
    }
    String code = String.format(Locale.ROOT, "U+%04X", c);
    String name = Character.getName(c);
    return "the character "
        + code
        + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  private Span after(Token token) {
    Span span = tokens.span(token);
    return new Span(span.source(), span.end(), span.end());
  }

  private String textAfter(Token token) {
    return tokens.text(token(token.getTokenIndex() + 1));
  }

  private Token token(int index) {
    return tokens.list().get(Math.max(0, Math.min(index, tokens.list().size() - 1)));
  }
}
