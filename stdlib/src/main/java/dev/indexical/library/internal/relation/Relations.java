package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Scope;
import dev.indexical.internal.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Posts formulas into a scope. Hidden variables are total functions of the others, and are defined
 * in the model whatever becomes of the scope. One instance may post many formulas.
 */
public final class Relations {
  private final Poster poster;
  private final Flattener flattener;
  private @Nullable Definedness arguments;

  /** Faults are blamed on the site; see {@link Faults}. */
  public Relations(Scope scope, String site) {
    poster = new Poster(scope, site);
    flattener = new Flattener(poster);
  }

  /** Posts that the formula holds. */
  public void post(Formula formula) {
    try {
      flattener.flattenRequired(formula).post(poster);
    } catch (ArithmeticException overflow) {
      throw Faults.locate(overflow, poster.site());
    } finally {
      poster.endStatement();
    }
  }

  /** As {@link #post}, but equations, products and absolute values reason on domains. */
  public void postDomain(Formula formula) {
    poster.wantDomains();
    post(formula);
  }

  /** Posts that b is 1 where the formula holds, and 0 elsewhere. */
  public void postIff(IntVar b, Formula formula) {
    post(isOne(b) ? formula : Formulas.iff(Formulas.isTrue(Terms.variable(b)), formula));
  }

  /** Posts that b is 0 or 1, and that the formula holds where it is 1. */
  public void postIf(IntVar b, Formula formula) {
    post(isOne(b) ? formula : Formulas.implies(Formulas.isTrue(Terms.variable(b)), formula));
  }

  private static boolean isOne(IntVar b) {
    return b.index() < 0 && b.min() == 1;
  }

  /**
   * A variable that equals the term wherever that has a value. What the term needs for this is
   * remembered for the next {@link #call} or {@link #postDefinedness}.
   */
  public IntVar variable(Term term) {
    if (arguments == null) {
      arguments = new Definedness(poster, false);
    }
    try {
      return poster.handOut(flattener.variable(term, arguments));
    } catch (ArithmeticException overflow) {
      throw Faults.locate(overflow, poster.site());
    }
  }

  /** The formula that the constraint holds, and that the remembered terms have values. */
  public Formula call(Constraint constraint) {
    return andRemembered(new Call(constraint));
  }

  /** Posts that the remembered terms have values. */
  public void postDefinedness() {
    post(andRemembered(Decided.TRUE));
  }

  private Condition andRemembered(Condition condition) {
    Condition whole = arguments == null ? condition : arguments.and(condition);
    arguments = null;
    return whole;
  }
}
