package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says of each rule whether its pruning can give new work to a rule that has already had its turn
 * in the same run. Different roots are taken to be different variables; posting checks that.
 */
public final class Idempotence {
  /** The reason for {@link Effect#IF_INEXACT}. */
  public static final String PROJECTIONS =
      "the rules project one equation, so a run ends at a fixpoint unless rounding or a hole moves a bound further";

  /** Past this many rules, comparing every pair costs more than the runs that it would save. */
  private static final int MOST_RULES = 200;

  private final IdentityHashMap<Stmt, Effect> effects = new IdentityHashMap<>();
  private String reason = "no rule changes what it or an earlier rule reads";
  private Effect worst = Effect.NONE;

  /** When a rule's pruning leaves the run short of a fixpoint. */
  public enum Effect {
    NONE,
    /** If rounding or a hole moved a bound past the end of the range. */
    IF_INEXACT,
    IF_CHANGED
  }

  private Idempotence() {}

  /** {@code readFirst} is what the run reads before any of the statements. */
  public static Idempotence of(List<Stmt> block, List<Access> readFirst, Collection<Symbol> known) {
    Idempotence result = new Idempotence();
    List<Leaf> leaves = Leaf.of(block);
    List<@Nullable Equation> equations = new ArrayList<>();
    for (Leaf leaf : leaves) {
      equations.add(leaves.size() > MOST_RULES ? null : Equation.of(leaf));
    }
    for (int i = 0; i < leaves.size(); i++) {
      if (leaves.get(i).stmt() instanceof Stmt.Rule rule) {
        if (leaves.size() > MOST_RULES) {
          result.note(rule, Effect.IF_CHANGED, "there are too many rules to compare");
        } else {
          result.noteReads(rule, readFirst, known, Effect.IF_CHANGED);
          result.compare(rule, i, leaves, equations, known);
        }
      }
    }
    return result;
  }

  private void compare(
      Stmt.Rule rule,
      int place,
      List<Leaf> leaves,
      List<@Nullable Equation> equations,
      Collection<Symbol> known) {
    Leaf writer = leaves.get(place);
    Equation equation = equations.get(place);
    for (int i = 0; i < leaves.size(); i++) {
      Leaf reader = leaves.get(i);
      if (i > place && (writer.loop() == null || writer.loop() != reader.loop())) {
        break;
      }
      boolean inverse = equation != null && equation.isSameAs(equations.get(i));
      if ((inverse && Objects.requireNonNull(equation).ofDomains())
          || Mapping.preserves(writer, reader)) {
        continue;
      }
      List<Access> reads = Reads.ofHead(reader.stmt(), known);
      for (int depth = 0; depth < reader.path().size(); depth++) {
        // A guard that let the writer run holds for good, whatever the writer does.
        boolean passed =
            writer.loop() == null
                && depth < writer.path().size()
                && writer.path().get(depth) == reader.path().get(depth)
                && !(reader.path().get(depth) instanceof Stmt.When when && when.trusted());
        if (!passed) {
          reads.addAll(Reads.ofHead(reader.path().get(depth), known));
        }
      }
      noteReads(rule, reads, known, inverse ? Effect.IF_INEXACT : Effect.IF_CHANGED);
    }
  }

  private void noteReads(
      Stmt.Rule rule, List<Access> reads, Collection<Symbol> known, Effect effect) {
    List<Expr> targets = Reads.rootsOf(rule.variable(), known);
    for (Access read : reads) {
      if (Shapes.indexOf(targets, read.root()) >= 0 && disturbs(rule, read)) {
        note(
            rule,
            effect,
            effect == Effect.IF_INEXACT
                ? PROJECTIONS
                : "the rule on line "
                    + rule.span().line()
                    + " may change "
                    + read.term().span().text()
                    + " after it was read; a run ends at a fixpoint if it does not");
      }
    }
  }

  private static boolean disturbs(Stmt.Rule rule, Access read) {
    if (!Trees.is(rule.range(), Op.INTERVAL) || (read.events() & (Access.FIX | Access.DMC)) != 0) {
      return true;
    }
    int moves =
        (Trees.isInfinity(Trees.arg(rule.range(), 0)) ? 0 : Access.LBC)
            | (Trees.isInfinity(Trees.arg(rule.range(), 1)) ? 0 : Access.UBC);
    if (rule.scale() instanceof Expr.Int scale) {
      return (read.possibleEvents() & (scale.value() < 0 ? Reads.swapped(moves) : moves)) != 0;
    }
    boolean sameSign =
        read.isScalar()
            && read.factor() instanceof Expr.Ref factor
            && factor.symbol().kind() != Symbol.Kind.BINDER
            && Shapes.same(factor, rule.scale());
    return !sameSign || (read.events() & moves) != 0;
  }

  private void note(Stmt rule, Effect effect, String why) {
    if (effect.compareTo(effectOf(rule)) > 0) {
      effects.put(rule, effect);
    }
    if (effect.compareTo(worst) > 0) {
      worst = effect;
      reason = why;
    }
  }

  public Effect effectOf(Stmt rule) {
    return effects.getOrDefault(rule, Effect.NONE);
  }

  /** The effect of the most troublesome rule. */
  public Effect worst() {
    return worst;
  }

  public String reason() {
    return reason;
  }

  /** Whether a run can know of a fixpoint in any other way than by having changed nothing. */
  public boolean canReportFixpoint(List<Stmt> block) {
    return Walk.any(
        block, stmt -> stmt instanceof Stmt.Rule && effectOf(stmt) != Effect.IF_CHANGED);
  }

  /** Whether any two rules of a block are projections of one equation from both sides. */
  public static boolean isEquation(List<Stmt> block, Idempotence idempotence) {
    List<Leaf> leaves = Leaf.of(block);
    Equation first = leaves.isEmpty() ? null : Equation.of(leaves.get(0));
    return idempotence.worst == Effect.IF_INEXACT || (first != null && first.ofDomains());
  }
}
