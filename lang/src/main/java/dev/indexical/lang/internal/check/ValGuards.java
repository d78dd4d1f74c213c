package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.FixedVariables;
import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a {@code val(x)} that a changing condition or set may skip, unless {@code fixed(x)}
 * guards it. Whether the rule waits would otherwise depend on when it happens to run.
 */
final class ValGuards {
  private final Reads reads;
  private final Span whole;

  /** The binders that run over changing sets. */
  private final Set<Symbol> moving = new HashSet<>();

  /** {@code skipper} is the changing condition or set, if any, that decides whether we get here. */
  private record Context(@Nullable Expr skipper, FixedVariables fixed) {}

  ValGuards(Reads reads, Span whole) {
    this.reads = reads;
    this.whole = whole;
  }

  void check(Expr expr, FixedVariables fixed) {
    visit(expr, new Context(null, fixed));
  }

  /**
   * A guard holds only once all its conjuncts have been read, so it makes no difference whether it
   * is false or waiting until then.
   */
  void checkGuard(Expr guard, FixedVariables fixed) {
    if (!reads.any(guard, Reads.VALUE)) {
      return;
    }
    if (Trees.resolve(guard) instanceof Expr.Apply both && both.op() == Op.AND) {
      checkGuard(both.arg(0), fixed);
      checkGuard(both.arg(1), fixed.assuming(both.arg(0), true, reads));
    } else {
      check(guard, fixed);
    }
  }

  void checkGenerators(List<Generator> generators, FixedVariables fixed) {
    Context unused = enter(generators, new Context(null, fixed));
  }

  private void visit(Expr node, Context context) {
    if (!reads.any(node, Reads.VALUE)) {
      return;
    }
    Expr expr = Trees.resolve(node);
    if (expr instanceof Expr.Fold fold) {
      visit(fold.body(), enter(fold.generators(), context));
      return;
    }
    List<Expr> parts = Trees.parts(expr);
    Op op = expr instanceof Expr.Apply apply ? apply.op() : null;
    if (op == Op.AND || op == Op.OR || op == Op.IMPLIES || op == Op.IF) {
      visit(parts.get(0), context);
      visit(parts.get(1), after(parts.get(0), op != Op.OR, context));
      if (op == Op.IF) {
        visit(parts.get(2), after(parts.get(0), false, context));
      }
      return;
    }
    for (Expr part : parts) {
      visit(part, context);
    }
    if (op == Op.VAL) {
      requireGuarded(expr, parts.get(0), context);
    }
  }

  private Context enter(List<Generator> generators, Context outer) {
    Context context = outer;
    for (Generator generator : generators) {
      Expr over = generator.over();
      visit(over, context);
      if (changes(over)) {
        moving.add(generator.binder());
        // A domain is never empty, so what does not depend on the binder is read in any case.
        if (!Trees.is(Trees.resolve(over), Op.DOM)) {
          context = new Context(over, context.fixed());
        }
      }
      if (over.type().base() == Type.Base.VAR && context.fixed().contains(over)) {
        context = new Context(context.skipper(), context.fixed().with(Nodes.binder(generator)));
      }
      visit(generator.filter(), context);
      context = after(generator.filter(), true, context);
    }
    return context;
  }

  private Context after(Expr condition, boolean truth, Context context) {
    return new Context(
        changes(condition) ? condition : context.skipper(),
        context.fixed().assuming(condition, truth, reads));
  }

  private void requireGuarded(Expr val, Expr variable, Context context) {
    Expr skipper = context.skipper();
    if ((skipper == null && !usesMoving(variable)) || context.fixed().contains(variable)) {
      return;
    }
    String name = Wording.excerpt(variable.span());
    String decider =
        skipper == null ? "a changing set" : Wording.quote(skipper.span()) + ", which changes,";
    throw Errors.within(
        whole,
        val.span(),
        decider + " decides whether val(" + name + ") is read",
        "guard it with fixed(" + name + "), in a 'where' or before an 'and'");
  }

  private boolean changes(Expr expr) {
    return reads.any(expr, Reads.DOMAIN) || usesMoving(expr);
  }

  /** A let is declared outside every fold, so it cannot name a moving binder. */
  private boolean usesMoving(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return moving.contains(ref.symbol());
    }
    for (Expr part : moving.isEmpty() ? List.<Expr>of() : Trees.parts(expr)) {
      if (usesMoving(part)) {
        return true;
      }
    }
    return false;
  }
}
