package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns a parse tree without errors into statements. */
final class StatementBuilder {
  private final Tokens tokens;
  private final TermBuilder terms;

  StatementBuilder(Tokens tokens, TermBuilder terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  List<Statement> statements(List<IdxParser.StatementContext> contexts) {
    List<Statement> statements = new ArrayList<>();
    for (IdxParser.StatementContext context : contexts) {
      if (context.getStart().getType() != IdxParser.SEMICOLON) {
        statements.add(statement(context));
      }
    }
    return statements;
  }

  /** Goes by the first token, since a chain of type tests would load every context class. */
  private Statement statement(IdxParser.StatementContext context) {
    Span span = span(context);
    return switch (context.getStart().getType()) {
      case IdxParser.PACKAGE -> packageName(context, span);
      case IdxParser.IMPORT -> new Statement.Import(string(context), span);
      case IdxParser.CONSTRAINT -> new Statement.Constraint(header(context), body(context), span);
      case IdxParser.EXTERN -> extern((IdxParser.ExternStatementContext) context, span);
      case IdxParser.PARAM -> param((IdxParser.ParamStatementContext) context, span);
      case IdxParser.VAR -> variables((IdxParser.VarStatementContext) context, span);
      case IdxParser.LET -> new Statement.Let(names(context).get(0), term(context), span);
      case IdxParser.REQUIRE -> {
        boolean worded = context.getToken(IdxParser.STRING, 0) != null;
        yield new Statement.Require(term(context), worded ? string(context) : null, span);
      }
      case IdxParser.FORALL -> {
        IdxParser.GeneratorsContext generators =
            ((IdxParser.ForallStatementContext) context).generators();
        yield new Statement.Forall(terms.bindings(generators), body(context), span);
      }
      case IdxParser.IF -> choice(((IdxParser.IfStatementContext) context).choice());
      case IdxParser.WHEN -> new Statement.When(term(context), body(context), span);
      case IdxParser.FAIL ->
          context.getToken(IdxParser.WHEN, 0) == null
              ? new Statement.Fail(span)
              : new Statement.When(term(context), List.of(new Statement.Fail(span)), span);
      case IdxParser.TRUSTED ->
          new Statement.Trusted(
              statement(((IdxParser.TrustedStatementContext) context).statement()), span);
      case IdxParser.ENTAILED -> new Statement.Entailed(term(context), span);
      case IdxParser.DONE -> new Statement.Done(term(context), span);
      case IdxParser.MEANS -> new Statement.Means(term(context), span);
      case IdxParser.STAGE -> new Statement.Stage(body(context), span);
      case IdxParser.NEGATION -> new Statement.Negation(body(context), span);
      case IdxParser.PRIORITY -> new Statement.Priority(names(context), span);
      case IdxParser.STRENGTH -> new Statement.Strength(names(context), span);
      case IdxParser.SOLVE -> solve((IdxParser.SolveStatementContext) context, span);
      case IdxParser.OUTPUT -> new Statement.Output(names(context), span);
      // Only after 'trusted', which the checker then refuses.
      case IdxParser.SEMICOLON -> new Statement.Fail(span);
      default -> new Statement.Bare(term(context), span);
    };
  }

  private Statement packageName(ParserRuleContext context, Span span) {
    List<String> parts = new ArrayList<>();
    for (Term.Name part : names(context)) {
      parts.add(part.text());
    }
    return new Statement.PackageName(String.join(".", parts), span);
  }

  private Statement extern(IdxParser.ExternStatementContext context, Span span) {
    List<Term.Name> names = names(context);
    return new Statement.Extern(
        header(context),
        context.type() == null ? null : type(context.type()),
        names.size() > 1 ? names.get(1) : null,
        string(context),
        span);
  }

  private Statement param(IdxParser.ParamStatementContext context, Span span) {
    Term fallback = TermBuilder.optional(context.expression());
    return new Statement.Param(type(context.type()), names(context).get(0), fallback, span);
  }

  private Statement variables(IdxParser.VarStatementContext context, Span span) {
    List<Statement.Declarator> declarators = new ArrayList<>();
    for (IdxParser.DeclaratorContext declarator : context.declarator()) {
      List<Term> lengths = new ArrayList<>();
      for (IdxParser.IndexContext index : declarator.index()) {
        lengths.add(term(index));
      }
      declarators.add(new Statement.Declarator(terms.name(declarator.getStart()), lengths));
    }
    return new Statement.Var(declarators, TermBuilder.optional(context.expression()), span);
  }

  private Statement choice(IdxParser.ChoiceContext context) {
    List<Statement> otherwise = List.of();
    if (context.choice() != null) {
      otherwise = List.of(choice(context.choice()));
    } else if (context.block(1) != null) {
      otherwise = statements(context.block(1).statement());
    }
    return new Statement.If(term(context), body(context), otherwise, span(context));
  }

  private Statement solve(IdxParser.SolveStatementContext context, Span span) {
    Term.Items items = terms.items(context.items());
    List<Term> searches = items.terms();
    if (items.isComprehension()) {
      searches = List.of(new Term.Brackets(items, span(context.items())));
    }
    Term objective = TermBuilder.optional(context.goal);
    return new Statement.Solve(names(context).get(0), objective, searches, span);
  }

  private Statement.Header header(ParserRuleContext context) {
    List<Statement.Parameter> parameters = new ArrayList<>();
    for (IdxParser.ParameterContext parameter :
        context.getRuleContext(IdxParser.ParametersContext.class, 0).parameter()) {
      parameters.add(new Statement.Parameter(type(parameter.type()), names(parameter).get(0)));
    }
    String documentation = tokens.documentation(context.getStart());
    return new Statement.Header(names(context).get(0), parameters, documentation);
  }

  private Statement.TypeName type(IdxParser.TypeContext context) {
    return new Statement.TypeName(terms.name(context.getStart()), context.LBRACKET().size());
  }

  private List<Statement> body(ParserRuleContext context) {
    return statements(context.getRuleContext(IdxParser.BlockContext.class, 0).statement());
  }

  private static Term term(ParserRuleContext context) {
    return context.getRuleContext(IdxParser.ExpressionContext.class, 0).term;
  }

  private Term.Quoted string(ParserRuleContext context) {
    return terms.quoted(context.getToken(IdxParser.STRING, 0).getSymbol());
  }

  private List<Term.Name> names(ParserRuleContext context) {
    List<Term.Name> names = new ArrayList<>();
    for (TerminalNode name : context.getTokens(IdxParser.NAME)) {
      names.add(terms.name(name.getSymbol()));
    }
    return names;
  }

  private Span span(ParserRuleContext context) {
    Token last = context.getStop();
    if (last.getType() == IdxParser.SEMICOLON && !last.equals(context.getStart())) {
      last = tokens.list().get(last.getTokenIndex() - 1);
    }
    return tokens.span(context.getStart(), last);
  }
}
