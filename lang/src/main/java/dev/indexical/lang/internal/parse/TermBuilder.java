package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Operator;
import dev.indexical.lang.internal.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of an expression, whose inner expressions are done, into a Term. */
final class TermBuilder {
  private final Tokens tokens;
  private final Report report;

  TermBuilder(Tokens tokens, Report report) {
    this.tokens = tokens;
    this.report = report;
  }

  Term build(IdxParser.ExpressionContext expression) {
    OperatorRun run = new OperatorRun(report);
    for (ParseTree child : expression.children) {
      if (child instanceof IdxParser.InfixContext infix) {
        run.infix(infixOperator(infix.getStart().getType()), tokens.span(infix.getStart()));
      } else {
        operand((IdxParser.OperandContext) child, run);
      }
    }
    return run.group();
  }

  Term.Name name(Token token) {
    return new Term.Name(tokens.name(token), tokens.span(token));
  }

  Term.Quoted quoted(Token token) {
    String text = tokens.text(token);
    StringBuilder value = new StringBuilder();
    int i = 1;
    while (i < text.length() - 1) {
      char c = text.charAt(i++);
      // Any other backslash stands for itself, as in a Windows path.
      int escape = c == '\\' ? "\"\\n".indexOf(text.charAt(i)) : -1;
      value.append(escape < 0 ? c : "\"\\\n".charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return new Term.Quoted(value.toString(), tokens.span(token));
  }

  Term.Items items(IdxParser.@Nullable ItemsContext items) {
    if (items == null) {
      return new Term.Items(List.of(), List.of());
    }
    List<Term> terms = new ArrayList<>();
    for (IdxParser.ExpressionContext expression : items.expression()) {
      terms.add(expression.term);
    }
    IdxParser.GeneratorsContext generators = items.generators();
    return new Term.Items(terms, generators == null ? List.of() : bindings(generators));
  }

  List<Term.Binding> bindings(IdxParser.GeneratorsContext generators) {
    List<Term.Binding> bindings = new ArrayList<>();
    for (IdxParser.GeneratorContext generator : generators.generator()) {
      Term over = generator.expression(0).term;
      bindings.add(
          new Term.Binding(name(generator.getStart()), over, optional(generator.expression(1))));
    }
    return bindings;
  }

  static @Nullable Term optional(IdxParser.@Nullable ExpressionContext expression) {
    return expression == null ? null : expression.term;
  }

  private void operand(IdxParser.OperandContext operand, OperatorRun run) {
    for (IdxParser.PrefixContext prefix : operand.prefix()) {
      Span sign = tokens.span(prefix.getStart());
      switch (prefix.getStart().getType()) {
        case IdxParser.MINUS -> run.prefix(Operator.NEGATE, sign);
        case IdxParser.TILDE -> run.prefix(Operator.COMPLEMENT, sign);
        case IdxParser.NOT -> run.prefix(Operator.NOT, sign);
        default -> run.conditional(prefix.expression(0).term, prefix.expression(1).term, sign);
      }
    }
    IdxParser.AtomContext atom = operand.atom();
    Term term = atom(atom);
    for (IdxParser.IndexContext index : operand.index()) {
      Span span = tokens.span(atom.getStart(), index.getStop());
      term = new Term.Index(term, index.expression().term, span);
    }
    run.operand(term);
  }

  private Term atom(IdxParser.AtomContext atom) {
    Token first = atom.getStart();
    Span span = tokens.span(first, atom.getStop());
    return switch (first.getType()) {
      case IdxParser.NUMBER -> numeral(span);
      case IdxParser.STRING -> new Term.Quoted(Source.composed(quoted(first).value()), span);
      case IdxParser.TRUE -> new Term.Truth(true, span);
      case IdxParser.FALSE -> new Term.Truth(false, span);
      case IdxParser.LPAREN -> new Term.Group(atom.expression().term, span);
      case IdxParser.LBRACE -> new Term.Braces(items(atom.items()), span);
      case IdxParser.LBRACKET -> new Term.Brackets(items(atom.items()), span);
      default ->
          atom.getChildCount() == 1
              ? name(first)
              : new Term.Call(name(first), items(atom.items()), span);
    };
  }

  private Term numeral(Span span) {
    try {
      return new Term.Numeral(Long.parseLong(span.text().replace("_", "")), span);
    } catch (NumberFormatException tooLarge) {
      String repair = "the greatest is " + Long.MAX_VALUE + "; 'a..max' is a range without an end";
      report.add(Diagnostic.at(span, "this number does not fit in 64 bits", repair));
      return new Term.Numeral(0, span);
    }
  }

  private static Operator infixOperator(int type) {
    return switch (type) {
      case IdxParser.TIMES -> Operator.TIMES;
      case IdxParser.DIV -> Operator.DIV;
      case IdxParser.MOD -> Operator.MOD;
      case IdxParser.PLUS -> Operator.PLUS;
      case IdxParser.MINUS -> Operator.MINUS;
      case IdxParser.CONCAT -> Operator.CONCAT;
      case IdxParser.DOTS -> Operator.DOTS;
      case IdxParser.INTERSECT -> Operator.INTERSECT;
      case IdxParser.UNION -> Operator.UNION;
      case IdxParser.EQ, IdxParser.ASSIGN -> Operator.EQ;
      case IdxParser.NE -> Operator.NE;
      case IdxParser.LT -> Operator.LT;
      case IdxParser.LE -> Operator.LE;
      case IdxParser.GT -> Operator.GT;
      case IdxParser.GE -> Operator.GE;
      case IdxParser.IN -> Operator.IN;
      case IdxParser.NOTIN -> Operator.NOTIN;
      case IdxParser.SUBSET -> Operator.SUBSET;
      case IdxParser.AND -> Operator.AND;
      case IdxParser.OR -> Operator.OR;
      case IdxParser.IMPLIES -> Operator.IMPLIES;
      case IdxParser.IFF -> Operator.IFF;
      default -> throw new IllegalArgumentException("no infix operator: " + type);
    };
  }
}
