package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Refuses rules whose result would depend on the order they run in. As domains shrink, a range may
 * only shrink, a guard may only turn true, and a {@code forall} may only gain bindings.
 */
public final class Monotonicity {
  private final Report report = new Report();
  private final Reads reads = new Reads();
  private final Binders binders = new Binders();
  private final Directions directions = new Directions(reads, binders);

  private Monotonicity() {}

  /** The errors in a program's own definitions and statements; its imports are not visited. */
  public static List<Diagnostic> check(Program program) {
    Monotonicity check = new Monotonicity();
    for (Definition definition : program.definitions()) {
      if (definition instanceof Definition.Rules rules) {
        check.block(rules.body(), new Facts(check.binders));
      }
    }
    check.block(program.statements(), new Facts(check.binders));
    return check.report.errors();
  }

  private void block(List<Stmt> statements, Facts outer) {
    Facts facts = outer;
    for (Stmt stmt : statements) {
      if (stmt instanceof Stmt.Require require) {
        facts = directions.assume(require.condition(), true, facts);
      } else {
        statement(stmt, facts);
      }
    }
  }

  private void statement(Stmt stmt, Facts facts) {
    if (stmt instanceof Stmt.Rule rule) {
      if (!rule.trusted()) {
        refuse(motion(rule.range(), facts).up(), "the range of this rule could grow", stmt);
      }
    } else if (stmt instanceof Stmt.When when) {
      if (!when.trusted()) {
        guard(when.guard(), facts, stmt);
      }
      block(when.body(), directions.assume(when.guard(), true, facts));
    } else if (stmt instanceof Stmt.Forall forall) {
      forall(forall, facts);
    } else if (stmt instanceof Stmt.If choice) {
      block(choice.then(), directions.assume(choice.condition(), true, facts));
      block(choice.otherwise(), directions.assume(choice.condition(), false, facts));
    } else if (stmt instanceof Stmt.Let let) {
      reads.meet(let.symbol());
    } else if (stmt instanceof Stmt.Declare declare) {
      binders.declare(declare.symbol(), directions.of(declare.domain(), facts).range());
    } else if (stmt instanceof Stmt.Entailed entailed) {
      guard(entailed.condition(), facts, stmt);
    } else if (stmt instanceof Stmt.Negation negation) {
      block(negation.body(), facts);
    } else if (stmt instanceof Stmt.Stage stage) {
      block(stage.body(), facts);
    }
  }

  private void guard(Expr guard, Facts facts, Stmt stmt) {
    refuse(motion(guard, facts).down(), "this guard could stop holding", stmt);
  }

  private void forall(Stmt.Forall forall, Facts facts) {
    String effect = "this 'forall' could lose a binding";
    Directions.Bindings bindings = directions.bind(forall.generators(), facts);
    refuse(bindings.motion().down(), effect, forall);
    for (Generator generator : forall.generators()) {
      Expr over = generator.over();
      if (over.type().isArray() && reads.any(over, Reads.DOMAIN)) {
        String repair = "run over indices, and move what reads domains into 'where' or the body";
        refuse(new Cause.Erratic(over, repair), effect, forall);
      }
    }
    block(forall.body(), bindings.facts());
  }

  private Motion motion(Expr expr, Facts facts) {
    return reads.any(expr, Reads.DOMAIN) ? directions.of(expr, facts).motion() : Motion.NONE;
  }

  private void refuse(@Nullable Cause cause, String effect, Stmt stmt) {
    if (cause != null) {
      report.add(cause.explain(effect).usedAt(stmt.span()));
    }
  }
}
