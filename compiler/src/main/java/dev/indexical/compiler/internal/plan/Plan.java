package dev.indexical.compiler.internal.plan;

import dev.indexical.Priority;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Cost;
import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is decided about one propagator before it is lowered.
 *
 * @param subsumed a condition under which the propagator need never run again; false if none is
 *     worth testing after each run
 * @param reflexes how the rules run unqueued; empty if they do not
 */
public record Plan(
    RuleSet rules,
    Priority priority,
    Idempotence idempotence,
    Expr subsumed,
    List<Reflex> reflexes,
    @Nullable Family family,
    @Nullable Watches watches) {

  /** A derived test for entailment larger than this costs more than the runs that it saves. */
  private static final int LARGEST_DERIVED_TEST = 80;

  /** A variant runs all its rules in one method, which the JIT must still compile. */
  private static final int LARGEST_WITH_VARIANTS = 400;

  public static Plan of(RuleSet rules) {
    Idempotence idempotence = Idempotence.of(rules.repeated(), List.of(), rules.captures());
    List<Reflex> reflexes = Reflex.of(rules);
    boolean folds =
        reflexes.isEmpty()
            && Walk.size(rules.repeated()) <= LARGEST_WITH_VARIANTS
            && Walk.anyExpression(rules.repeated(), Expr.Fold.class::isInstance);
    return new Plan(
        rules,
        Cost.of(rules),
        idempotence,
        subsumed(rules, idempotence),
        reflexes,
        folds ? Family.of(rules) : null,
        folds ? Watches.of(rules) : null);
  }

  private static Expr subsumed(RuleSet rules, Idempotence idempotence) {
    // An equation is entailed only once it is fixed, when nothing wakes it anyway.
    if (!Trees.isFalse(rules.entailed())
        || Walk.size(rules.repeated()) > 2 * LARGEST_DERIVED_TEST
        || Idempotence.isEquation(rules.repeated(), idempotence)) {
      return rules.entailed();
    }
    Expr derived = Entailment.inert(rules.repeated(), rules.span());
    boolean cheap =
        !Walk.any(derived, Expr.Fold.class::isInstance)
            && Walk.size(derived) <= LARGEST_DERIVED_TEST;
    return cheap ? derived : rules.entailed();
  }

  /** Whether one run always reaches the fixpoint, on distinct variables. */
  public boolean isAlwaysIdempotent() {
    return family == null
        ? idempotence.worst() == Idempotence.Effect.NONE
        : family.idempotence().worst() == Idempotence.Effect.NONE
            && family.slackEffect() == Idempotence.Effect.NONE;
  }

  /** The variable whose domain says which elements of an array still matter, if there is one. */
  public static @Nullable Expr guideOf(Expr root, List<Access> reads) {
    Expr guide = null;
    for (Access read : reads) {
      if (Shapes.same(read.root(), root)) {
        if (read.guide() == null || (guide != null && !Shapes.same(guide, read.guide()))) {
          return null;
        }
        guide = read.guide();
      }
    }
    return guide;
  }
}
