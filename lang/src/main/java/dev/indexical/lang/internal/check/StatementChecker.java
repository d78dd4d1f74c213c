package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.FixedVariables;
import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Checks the statements that may stand anywhere, and hands the others on. */
final class StatementChecker {
  private final Report report;
  private final Reads reads;
  private final ExpressionChecker expressions;
  private final AccessChecker access;
  private final RuleChecker rules;
  private final ClauseChecker clauses;
  private final ModelChecker model;

  StatementChecker(Callables callables, Reads reads, Report report) {
    this.report = report;
    this.reads = reads;
    this.expressions = new ExpressionChecker(callables, reads);
    this.access = new AccessChecker(reads);
    this.rules = new RuleChecker(expressions, access, reads);
    this.clauses = new ClauseChecker(this, expressions, access, rules);
    this.model = new ModelChecker(expressions, access, reads);
  }

  /** Leaves out the statements that have errors, and reports those. */
  List<Stmt> block(List<Statement> statements, Place place) {
    List<Stmt> out = new ArrayList<>();
    for (Statement statement : statements) {
      if (report.isFull()) {
        break;
      }
      try {
        statement(statement, place, false, out);
      } catch (CompileException error) {
        report.add(error);
        for (Term.Name name : declaredBy(statement)) {
          place.scope().declareBroken(name);
        }
      }
    }
    return List.copyOf(out);
  }

  static List<Term.Name> declaredBy(Statement statement) {
    List<Term.Name> names = new ArrayList<>();
    if (statement instanceof Statement.Let let) {
      names.add(let.name());
    } else if (statement instanceof Statement.Param param) {
      names.add(param.name());
    } else if (statement instanceof Statement.Var variables) {
      for (Statement.Declarator declarator : variables.declarators()) {
        names.add(declarator.name());
      }
    }
    return names;
  }

  private void statement(Statement statement, Place place, boolean trusted, List<Stmt> out) {
    Span span = statement.span();
    if (statement instanceof Statement.Bare bare) {
      out.add(rules.bare(bare, place, trusted));
    } else if (statement instanceof Statement.When when) {
      out.add(when(when, place, trusted));
    } else if (trusted) {
      throw RuleChecker.misplacedTrust(span);
    } else if (statement instanceof Statement.Var variables) {
      declare(variables, place, out);
    } else if (statement instanceof Statement.Let let) {
      out.add(let(let, place));
    } else if (statement instanceof Statement.Forall forall) {
      out.add(forall(forall, place));
    } else if (statement instanceof Statement.If choice) {
      out.add(choice(choice, place));
    } else if (statement instanceof Statement.Fail) {
      out.add(new Stmt.Fail(span));
    } else if (statement instanceof Statement.Require require) {
      out.add(require(require, place));
    } else if (statement instanceof Statement.Trusted wrapper) {
      statement(wrapper.inner(), place, true, out);
    } else if (!model.check(statement, place, out) && !clauses.check(statement, place, out)) {
      throw Errors.at(
          span, "this can stand only at the top level of a file", "move it out of the block");
    }
  }

  private Stmt let(Statement.Let let, Place place) {
    Expr value = expressions.check(let.value(), place.scope());
    if (value.type().isArray()) {
      access.requireReifiable(value, value, false);
    }
    Symbol symbol = place.scope().declare(let.name(), value.type(), Symbol.Kind.LET, value);
    reads.meet(symbol);
    return new Stmt.Let(symbol, let.span());
  }

  private void declare(Statement.Var statement, Place place, List<Stmt> out) {
    Span span = statement.span();
    if (place.guarded() || place.region() == Place.Region.NEGATION) {
      String where = place.guarded() ? "a block that waits on domains" : "a negation";
      throw Errors.at(
          span, "no variable can be declared in " + where, "declare it before the block");
    }
    Scope scope = place.scope();
    Term written = statement.domain();
    Expr domain =
        written != null
            ? Conversions.set(expressions.check(written, scope))
            : Nodes.set(
                Op.INTERVAL,
                span,
                Nodes.apply(Op.MINUS_INFINITY, Type.INT, span),
                Nodes.apply(Op.PLUS_INFINITY, Type.INT, span));
    access.requireStatic(
        domain, "the range of a declaration", "declare the variable, then add a rule 'x in ...;'");
    for (Statement.Declarator declarator : statement.declarators()) {
      List<Expr> lengths = new ArrayList<>();
      for (Term length : declarator.lengths()) {
        lengths.add(length(length, scope));
      }
      Type type = Headers.ofRank(Type.Base.VAR, lengths.size(), declarator.name().span());
      Symbol symbol = scope.declare(declarator.name(), type, Symbol.Kind.VARIABLE, null);
      out.add(new Stmt.Declare(symbol, lengths, domain, span));
    }
  }

  private Expr length(Term term, Scope scope) {
    Expr length = expressions.check(term, scope);
    if (!length.type().is(Type.Base.INT)) {
      String repair = "write the number of elements, as in 'var x[n]'; indices run from 0";
      throw Errors.expected("an int", length, repair);
    }
    access.requireStatic(length, "the length of an array", null);
    return length;
  }

  private Stmt require(Statement.Require require, Place place) {
    String repair = "'require' tests arguments; to fail on domains, write 'fail when c;'";
    Expr condition = staticCondition(require.condition(), place, "'require'", repair);
    Term.Quoted message = require.message();
    String text = message != null ? message.value() : Wording.excerpt(require.condition().span());
    return new Stmt.Require(condition, text, require.span());
  }

  private Stmt choice(Statement.If choice, Place place) {
    Expr condition = new Expr.Bool(true, choice.span());
    try {
      String repair =
          "'if' chooses once, when posting; write 'when' to wait for a condition on domains, or 'c -> d;' for a relation";
      condition = staticCondition(choice.condition(), place, "the condition of 'if'", repair);
    } catch (CompileException error) {
      report.add(error);
    }
    List<Stmt> then = block(choice.then(), place.branch());
    return new Stmt.If(condition, then, block(choice.otherwise(), place.branch()), choice.span());
  }

  private Expr staticCondition(Term term, Place place, String what, String repair) {
    Expr condition = expressions.condition(term, place.scope());
    if (Nodes.isOverVariables(condition)) {
      throw Conversions.bareVariable(condition, "in " + what, repair);
    }
    access.requireStatic(condition, what, repair);
    return condition;
  }

  private Stmt when(Statement.When when, Place place, boolean trusted) {
    Expr guard = new Expr.Bool(true, when.span());
    try {
      guard = rules.guard(when.guard(), place, trusted);
    } catch (CompileException error) {
      report.add(error);
    }
    Place inside = place.underWhen(place.fixed().assuming(guard, true, reads));
    return new Stmt.When(guard, block(when.body(), inside), trusted, when.span());
  }

  private Stmt forall(Statement.Forall forall, Place place) {
    Scope binders = place.scope().inner();
    List<Generator> generators = List.of();
    try {
      generators = expressions.generators(forall.generators(), binders);
      for (Generator generator : generators) {
        if (Nodes.isOverVariables(generator.filter())) {
          String repair = "read its domain, or move the condition into the body, as in 'c -> d;'";
          throw Conversions.bareVariable(generator.filter(), "in the filter of 'forall'", repair);
        }
        checkSource(generator.over());
        checkSource(generator.filter());
      }
      new ValGuards(reads, forall.span()).checkGenerators(generators, place.fixed());
    } catch (CompileException error) {
      report.add(error);
      for (Term.Binding binding : forall.generators()) {
        binders.declareBroken(binding.name());
      }
    }
    boolean readsDomains = false;
    FixedVariables fixed = place.fixed();
    for (Generator generator : generators) {
      readsDomains |= reads.any(generator.over(), Reads.ACCESS);
      readsDomains |= reads.any(generator.filter(), Reads.ACCESS);
      fixed = fixed.assuming(generator.filter(), true, reads);
    }
    List<Stmt> body = block(forall.body(), place.underForall(binders, readsDomains, fixed));
    return new Stmt.Forall(generators, body, forall.span());
  }

  private void checkSource(Expr expr) {
    if (reads.any(expr, Reads.ACCESS)) {
      access.checkReread(expr, false);
    } else {
      access.requireReifiable(expr, expr, false);
    }
  }
}
