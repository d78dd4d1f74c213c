package dev.indexical.tests.verify;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Copies of a constraint's body in which one rule is wrong. */
final class Mutants {
  /** A changed list of statements, and what was changed. */
  record Mutant(String change, List<Stmt> body) {}

  private Mutants() {}

  /** Each rule dropped, and each rule with its target moved by one either way. */
  static List<Mutant> of(List<Stmt> body) {
    List<Mutant> mutants = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      for (Mutant replacement : replacements(body.get(i))) {
        List<Stmt> changed = new ArrayList<>(body.subList(0, i));
        changed.addAll(replacement.body());
        changed.addAll(body.subList(i + 1, body.size()));
        mutants.add(new Mutant(replacement.change(), changed));
      }
    }
    return mutants;
  }

  private static List<Mutant> replacements(Stmt statement) {
    if (statement instanceof Stmt.Rule rule) {
      return List.of(
          new Mutant("drop " + rule.span().text(), List.of()), shifted(rule, 1), shifted(rule, -1));
    }
    if (statement instanceof Stmt.Forall forall) {
      return within(
          forall.body(), body -> new Stmt.Forall(forall.generators(), body, forall.span()));
    }
    if (statement instanceof Stmt.When when) {
      return within(
          when.body(), body -> new Stmt.When(when.guard(), body, when.trusted(), when.span()));
    }
    return List.of();
  }

  private static List<Mutant> within(List<Stmt> body, Function<List<Stmt>, Stmt> rebuild) {
    return of(body).stream()
        .map(inner -> new Mutant(inner.change(), List.of(rebuild.apply(inner.body()))))
        .toList();
  }

  private static Mutant shifted(Stmt.Rule rule, long by) {
    Expr offset =
        new Expr.Apply(
            Op.ADD, List.of(rule.offset(), new Expr.Int(by, rule.span())), Type.INT, rule.span());
    Stmt moved =
        new Stmt.Rule(
            rule.scale(), rule.variable(), offset, rule.range(), rule.trusted(), rule.span());
    return new Mutant("add " + by + " to the target of " + rule.span().text(), List.of(moved));
  }
}
