package dev.indexical.cli.internal.repl;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.terms.Normaliser;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;

/** A statement that can prune or post, with the statements around it, outermost first. */
record Clause(List<Stmt> around, Stmt stmt) {
  /** The clauses of a body, in the form that the back end compiled them from. */
  static List<Clause> allIn(List<Stmt> body) {
    List<Clause> clauses = new ArrayList<>();
    collect(Normaliser.of(body), List.of(), clauses);
    return clauses;
  }

  private static void collect(List<Stmt> block, List<Stmt> around, List<Clause> clauses) {
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Rule
          || stmt instanceof Stmt.Fail
          || stmt instanceof Stmt.Post
          || stmt instanceof Stmt.Declare) {
        clauses.add(new Clause(around, stmt));
      } else {
        List<Stmt> deeper = new ArrayList<>(around);
        deeper.add(stmt);
        collect(Walk.children(stmt), deeper, clauses);
      }
    }
  }

  boolean isRule() {
    return stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail;
  }

  boolean isInLoop() {
    return around.stream().anyMatch(Stmt.Forall.class::isInstance);
  }

  boolean isOn(int line) {
    return covers(stmt.span(), line);
  }

  /** Whether a statement around it, such as a {@code forall}, is on a line. */
  boolean isWithin(int line) {
    return !around.isEmpty() && covers(around.get(0).span(), line);
  }

  private static boolean covers(Span span, int line) {
    return span.line() <= line && line <= span.source().lineOf(span.end());
  }

  /** The guards that it stands under, apart from that of a {@code fail when}. */
  List<Span> guards() {
    List<Span> guards = new ArrayList<>();
    for (Stmt outer : around) {
      if (outer instanceof Stmt.When when && when.span().start() != stmt.span().start()) {
        guards.add(when.guard().span());
      }
    }
    return guards;
  }

  /** Its domain access terms, and those of its guards and generators. */
  List<Access> accesses() {
    List<Access> accesses = new ArrayList<>();
    for (Stmt head : around) {
      accesses.addAll(Reads.ofHead(head, Walk.free(List.of(head))));
    }
    accesses.addAll(Reads.ofHead(stmt, Walk.free(List.of(stmt))));
    return accesses;
  }

  /** Whether it is {@code x notin {val(y)}}, with or without generators, for the given y. */
  boolean removesValueOf(Expr variable) {
    if (!(stmt instanceof Stmt.Rule rule)
        || !Trees.isNumber(rule.scale(), 1)
        || !Trees.is(rule.range(), Op.COMPLEMENT)) {
      return false;
    }
    Expr set = Trees.arg(rule.range(), 0);
    Expr element = set;
    if (set instanceof Expr.Fold fold && fold.kind() == Expr.Fold.Kind.SET) {
      element = fold.body();
    } else if (set instanceof Expr.Apply list
        && list.op() == Op.SET_OF
        && list.args().size() == 1) {
      element = list.arg(0);
    }
    return Trees.is(element, Op.VAL) && Shapes.same(Trees.arg(element, 0), variable);
  }
}
