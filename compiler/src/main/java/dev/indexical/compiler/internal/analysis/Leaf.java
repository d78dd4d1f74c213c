package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule or a {@code fail}, with the statements around it, outermost first. */
public record Leaf(List<Stmt> path, Stmt stmt) {
  public static List<Leaf> of(List<Stmt> block) {
    List<Leaf> leaves = new ArrayList<>();
    collect(block, List.of(), leaves);
    return leaves;
  }

  private static void collect(List<Stmt> block, List<Stmt> path, List<Leaf> leaves) {
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail) {
        leaves.add(new Leaf(path, stmt));
      } else if (stmt instanceof Stmt.If choice) {
        Stmt opposite =
            new Stmt.If(Trees.not(choice.condition()), choice.otherwise(), List.of(), stmt.span());
        collect(choice.then(), extended(path, stmt), leaves);
        collect(choice.otherwise(), extended(path, opposite), leaves);
      } else {
        collect(Walk.children(stmt), extended(path, stmt), leaves);
      }
    }
  }

  private static List<Stmt> extended(List<Stmt> path, Stmt last) {
    List<Stmt> longer = new ArrayList<>(path);
    longer.add(last);
    return longer;
  }

  /** The outermost {@code forall} around it, if there is one. */
  public @Nullable Stmt loop() {
    for (Stmt outer : path) {
      if (outer instanceof Stmt.Forall) {
        return outer;
      }
    }
    return null;
  }

  /** A statement that does what this leaf does, and nothing else. */
  public Stmt alone() {
    Stmt inner = stmt;
    for (int i = path.size() - 1; i >= 0; i--) {
      List<Stmt> body = List.of(inner);
      Stmt outer = path.get(i);
      inner =
          outer instanceof Stmt.If choice
              ? new Stmt.If(choice.condition(), body, List.of(), outer.span())
              : Walk.rebuild(outer, expr -> expr, unused -> body);
    }
    return inner;
  }
}
