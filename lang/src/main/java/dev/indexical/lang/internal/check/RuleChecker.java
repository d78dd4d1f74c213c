package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Operator;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;

/** Tells a rule from a relation, and checks each; also guards. */
final class RuleChecker {
  private final ExpressionChecker expressions;
  private final AccessChecker access;
  private final Reads reads;

  RuleChecker(ExpressionChecker expressions, AccessChecker access, Reads reads) {
    this.expressions = expressions;
    this.access = access;
    this.reads = reads;
  }

  static CompileException misplacedTrust(Span span) {
    return Errors.at(span, "'trusted' stands only before a rule or a 'when'", "remove it");
  }

  Stmt bare(Statement.Bare statement, Place place, boolean trusted) {
    Span span = statement.span();
    Expr expr = expressions.checkAsCondition(statement.term(), place.scope());
    if (statement.term().bare() instanceof Term.Binary binary
        && (binary.operator() == Operator.IN || binary.operator() == Operator.NOTIN)) {
      boolean excludes = binary.operator() == Operator.NOTIN;
      Expr.Apply member = (Expr.Apply) (excludes ? Trees.parts(expr).get(0) : expr);
      Affine target = Affine.of(member.arg(0));
      Expr set = member.arg(1);
      if (target != null) {
        Expr range = excludes ? Nodes.set(Op.COMPLEMENT, set.span(), set) : set;
        return rule(target, member.arg(0), range, place, trusted, span);
      } else if (Nodes.isOverVariables(member) && reads.any(set, Reads.DOMAIN)) {
        throw Errors.at(
            member.arg(0).span(),
            "this range reads domains, so the target must be one variable, or affine in one",
            "write the target as a*x + b or x[val(k)], and move other variables into the range");
      } else if (!place.isDirectlyIn(Place.Region.ENTRY) && reads.any(set, Reads.DOMAIN)) {
        throw Errors.at(
            member.arg(0).span(),
            "a rule prunes a variable, and " + Wording.quote(member.arg(0).span()) + " is a number",
            "declare it as a 'var', or test it with 'fail when'");
      }
    }
    if (trusted) {
      throw misplacedTrust(span);
    }
    if (place.isDirectlyIn(Place.Region.ENTRY) && !expr.type().is(Type.Base.RELATION)) {
      return show(expr, span);
    }
    boolean variable = Variables.isPlain(expr) || Trees.is(expr, Op.INDEX);
    if (!Nodes.isCondition(expr) && !(variable && expr.type().is(Type.Base.VAR))) {
      throw Errors.expected(
          "a rule, a relation or a call", expr, "compare it with something, or name it with 'let'");
    }
    Expr relation = Conversions.condition(expr);
    access.checkPost(relation);
    return new Stmt.Post(relation, span);
  }

  /** A condition on domains. A {@code free} one need not be monotone. */
  Expr guard(Term term, Place place, boolean free) {
    Expr guard = expressions.condition(term, place.scope());
    if (Nodes.isOverVariables(guard)) {
      throw Conversions.bareVariable(guard, "in a guard", null);
    }
    access.checkReread(guard, free);
    new ValGuards(reads, guard.span()).checkGuard(guard, place.fixed());
    return guard;
  }

  private Stmt rule(
      Affine target, Expr written, Expr range, Place place, boolean trusted, Span span) {
    for (Expr part : List.of(target.variable(), target.scale(), target.offset())) {
      access.checkTarget(part, written);
    }
    access.checkReread(range, trusted);
    new ValGuards(reads, span).check(range, place.fixed());
    return new Stmt.Rule(target.scale(), target.variable(), target.offset(), range, trusted, span);
  }

  private Stmt show(Expr value, Span span) {
    access.requireReifiable(value, value, false);
    if (reads.any(value, Reads.ACCESS)) {
      access.checkReread(value, true);
    }
    return new Stmt.Show(value, span);
  }
}
