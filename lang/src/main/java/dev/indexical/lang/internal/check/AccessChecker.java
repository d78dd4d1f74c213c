package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides where a typed expression may read domains, seeing through lets. */
final class AccessChecker {
  private final Reads reads;

  AccessChecker(Reads reads) {
    this.reads = reads;
  }

  /** For what is computed once, when posting. {@code what} is the subject of the message. */
  void requireStatic(Expr expr, String what, @Nullable String repair) {
    refuse(expr, expr, Reads.ACCESS, what + " cannot read a domain", repair);
    requireReifiable(expr, expr, false);
  }

  /** For a relation or a call, which waits for its val terms and is then posted once. */
  void checkPost(Expr relation) {
    refuse(
        relation,
        relation,
        Reads.DOMAIN,
        "what is posted reads domains through val alone",
        relation.type().is(Type.Base.BOOL)
            ? "to test domains, write 'fail when c;' with the opposite condition"
            : "use the variable itself; or write a rule, as in 'x in min..max(y);', or 'fail when c;'");
    requireReifiable(relation, relation, true);
  }

  void checkMeans(Expr condition) {
    refuse(
        condition,
        condition,
        Reads.ACCESS,
        "'means' speaks of values, and cannot read a domain",
        "write the variable alone, which stands for its value; of two values, write min(a, b)");
    refuse(
        condition,
        condition,
        Reads.DECLARED,
        "'means' cannot name a local variable",
        "quantify over its values, as in exists(c for v in R)");
  }

  /** For a part of a rule's target. */
  void checkTarget(Expr part, Expr target) {
    refuse(
        target,
        part,
        Reads.DOMAIN,
        "the target of a rule reads domains through val alone",
        "move the term into the range, or read it with val");
    new Walk(target, false).visit(part);
  }

  /**
   * For what is read again as domains shrink: a range, a guard or a generator. A {@code free}
   * expression need not be monotone, so it may also choose elements and branches by what it reads.
   */
  void checkReread(Expr expr, boolean free) {
    new Walk(expr, free).visit(expr);
  }

  /** Refuses a call that must be reified and cannot be. */
  void requireReifiable(Expr whole, Expr expr, boolean posted) {
    Expr definition = reads.inlined(expr);
    if (definition != null) {
      requireReifiable(whole, definition, posted);
      return;
    }
    if (!posted && expr instanceof Expr.Call call && !call.callee().reifiable()) {
      throw Errors.within(
          whole.span(),
          call.span(),
          "'"
              + call.callee().name()
              + "' cannot be reified, because it declares variables or posts a constraint that does",
          "post it on its own, or define it without 'var' statements");
    }
    boolean conjunction =
        Trees.is(expr, Op.AND)
            || (expr instanceof Expr.Fold fold && fold.kind() == Expr.Fold.Kind.ALL);
    for (Expr part : Trees.parts(expr)) {
      requireReifiable(whole, part, posted && conjunction);
    }
  }

  private void refuse(Expr whole, Expr part, int kinds, String message, @Nullable String repair) {
    Expr culprit = reads.first(part, kinds);
    if (culprit != null) {
      throw Errors.within(whole.span(), culprit.span(), message, repair);
    }
  }

  private final class Walk {
    private final Expr whole;
    private final boolean free;

    Walk(Expr whole, boolean free) {
      this.whole = whole;
      this.free = free;
    }

    void visit(Expr expr) {
      Expr definition = reads.inlined(expr);
      if (definition != null) {
        visit(definition);
        return;
      }
      if (expr instanceof Expr.Apply apply) {
        operands(apply);
      } else if (expr instanceof Expr.Fold fold) {
        if (fold.kind() == Expr.Fold.Kind.SET && !free) {
          steady(fold.body(), "an element of a set");
        }
        if (fold.type().base() == Type.Base.VAR) {
          overVariables(fold);
        }
      }
      for (Expr part : Trees.parts(expr)) {
        visit(part);
      }
    }

    private void operands(Expr.Apply apply) {
      if (apply.type().base() == Type.Base.VAR) {
        overVariables(apply);
      }
      if (free) {
        return;
      }
      switch (apply.op()) {
        case SET_OF -> {
          for (Expr element : apply.args()) {
            steady(element, "an element of a set");
          }
        }
        case INDEX -> steady(apply.arg(1), "an index");
        case SHIFT, SCALE -> steady(apply.arg(1), "a term that shifts or scales a set");
        case IF -> steady(apply.arg(0), "the condition of 'if ... then'");
        default -> {}
      }
    }

    /** Which variables an access term reads is settled once its val terms are. */
    private void overVariables(Expr expr) {
      List<Expr> parts = Trees.parts(expr);
      for (int i = 0; i < parts.size(); i++) {
        Expr part = parts.get(i);
        if (!Nodes.isOverVariables(part)) {
          steady(
              part,
              Trees.is(expr, Op.INDEX) ? "an index" : "a part of an expression over variables");
        }
        boolean holdsElements =
            expr instanceof Expr.Fold ? i == parts.size() - 1 : i > 0 || !Trees.is(expr, Op.IF);
        if (expr.type().isArray() && !Trees.is(expr, Op.INDEX) && holdsElements) {
          requireVariables(part);
        }
      }
    }

    private void requireVariables(Expr part) {
      boolean plain = part.type().isArray() ? Nodes.isOverVariables(part) : Variables.isPlain(part);
      boolean empty = Trees.is(part, Op.ARRAY_OF) && Trees.parts(part).isEmpty();
      if (!plain && !empty) {
        throw Errors.within(
            whole.span(),
            part.span(),
            "an array in a rule or guard holds only variables, and "
                + Wording.quote(part.span())
                + " is none",
            "name the array first, as in 'let a = [x + 1, y];', which makes a variable of each element");
      }
    }

    private void steady(Expr part, String what) {
      Expr culprit = reads.first(part, Reads.DOMAIN);
      if (culprit != null) {
        Expr variable = Trees.parts(culprit).get(0);
        throw Errors.within(
            whole.span(),
            culprit.span(),
            what + " reads domains through val alone",
            Variables.isPlain(variable)
                ? "write val("
                    + Wording.excerpt(variable.span())
                    + "), or state the cases with 'when'"
                : "read each variable with val, or state the cases with 'when'");
      }
    }
  }
}
