package dev.indexical.compiler.internal.backend;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.AllButOne;
import dev.indexical.compiler.internal.analysis.Prefix;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Plan;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Names the optimisations that a plan holds. */
final class Optimisations {
  private Optimisations() {}

  static List<String> of(Plan plan) {
    List<String> found = new ArrayList<>();
    RuleSet rules = plan.rules();
    if (!rules.once().isEmpty()) {
      found.add("run once: rules that read no domain run only at the start");
    }
    if (!plan.reflexes().isEmpty()) {
      found.add("unqueued: the rules run as soon as a variable that they wait for is fixed");
      if (plan.reflexes().stream().anyMatch(reflex -> reflex.exclusion() != null)) {
        found.add("mutual exclusion: an element that has reacted leaves the others' loop");
      }
      return found;
    }
    if (Walk.anyExpression(rules.repeated(), Optimisations::leavesOneOut)) {
      found.add("all but one: one total less one term, in linear time");
    }
    if (Walk.any(rules.repeated(), stmt -> Prefix.of(stmt) != null)) {
      found.add("monotonic event set: one scan along the prefix, which decided elements leave");
    }
    if (Walk.any(
        rules.repeated(),
        stmt -> stmt instanceof Stmt.Rule rule && Traits.isFilter(rule.range()))) {
      found.add("filter: it walks the target's domain, a word at a time");
    }
    List<Access> reads = rules.reads();
    for (Expr root : Reads.roots(reads)) {
      Expr guide = Plan.guideOf(root, reads);
      if (guide != null) {
        found.add(
            "monotonic event set: an element of "
                + root.span().text()
                + " leaves with its index in dom("
                + Trees.arg(guide, 0).span().text()
                + ")");
      }
    }
    if (plan.family() != null) {
      family(plan.family(), rules, found);
    }
    if (plan.watches() != null) {
      found.add(
          "dynamic event set: only as many elements are watched as keep every guard false, and the watches move");
    }
    if (Trees.isFalse(rules.entailed())
        && !Trees.isFalse(plan.subsumed())
        && !rules.repeated().isEmpty()) {
      found.add("entailment: derived from the rules, and tested after each run");
    }
    return found;
  }

  private static boolean leavesOneOut(Expr expr) {
    return expr instanceof Expr.Fold fold
        && !fold.type().is(Type.Base.SET)
        && AllButOne.of(fold) != null;
  }

  private static void family(Family family, RuleSet rules, List<String> found) {
    found.add(
        "monotonic event set: decided elements are folded into a constant, and leave the loop and the subscriptions");
    if (family.slack() != null) {
      found.add(
          "slack: only a term wider than the slack is pruned, with no division for the others");
    }
    if (!family.gates().isEmpty()) {
      found.add("gate: the loop is skipped unless its guard can hold for some element");
    }
    if (family.canTrack()) {
      String when = family.counts() != null ? "" : " on long arrays,";
      found.add("incremental:" + when + " an event updates the totals in constant time");
    }
    if (!family.aggregates().all().stream().allMatch(Aggregate::isSum)) {
      found.add(
          "dynamic event set: a least or greatest wakes only for the element that gives it, or one that overtakes it");
    }
    if (family.counts() == null && rules.statedRank() < 0) {
      found.add("dynamic priority: ternary, then binary, as elements are decided");
    }
  }
}
