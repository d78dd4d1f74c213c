package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Scope;
import dev.indexical.library.internal.Offsets;
import org.jspecify.annotations.Nullable;

/** Where the constraints of a statement go, and the maker of its hidden variables. */
final class Poster {
  private final Scope scope;
  private final String site;
  private final Poster definitions;
  private final HiddenVariables hidden;

  // Only the poster of definitions uses these.
  private @Nullable Deferral deferral;
  private boolean wantsDomains;

  Poster(Scope scope, String site) {
    this.scope = scope;
    this.site = site;
    this.hidden = HiddenVariables.of(scope.model());
    Scope always = scope.model().scope();
    this.definitions = scope == always ? this : new Poster(always, site);
  }

  Model model() {
    return scope.model();
  }

  String site() {
    return site;
  }

  /** The poster for what holds whatever becomes of the statement. */
  Poster definitions() {
    return definitions;
  }

  boolean isConditional() {
    return scope.isConditional();
  }

  /** Whether a condition on one variable may narrow it now, in place of posting a constraint. */
  boolean prunesAtOnce() {
    return !scope.isConditional() && definitions.deferral == null;
  }

  boolean wantsDomains() {
    return definitions.wantsDomains;
  }

  void wantDomains() {
    definitions.wantsDomains = true;
  }

  void endStatement() {
    definitions.deferral = null;
    definitions.wantsDomains = false;
  }

  void post(Constraint constraint) {
    Deferral waiting = definitions.deferral;
    if (waiting == null) {
      scope.post(constraint);
    } else if (!scope.isConditional()) {
      waiting.post(constraint);
    } else {
      // A conditional scope takes nothing later on, so it gets a Boolean that stands for the rest.
      IntVar holds = model().boolVar();
      waiting.post(constraint.reifiedBy(holds));
      scope.post(Offsets.valueEq(holds, 1));
    }
  }

  /** Holds back the rest of the statement until the bounds fit a variable, or else 64 bits. */
  void awaitBounds(Definition definition, boolean ofVariable) {
    Deferral waiting = definitions.deferral;
    if (waiting == null) {
      waiting = new Deferral(model(), site);
      definitions.deferral = waiting;
      model().post(waiting);
    }
    waiting.awaitBounds(definition, ofVariable);
  }

  /** Notes a variable that outlives the statement, in case its bounds are yet to be checked. */
  IntVar handOut(IntVar x) {
    if (definitions.deferral != null && model().depth() == 0) {
      hidden.addUnchecked(x, definitions.deferral);
    }
    return x;
  }

  /** A statement that uses a variable with unchecked bounds has to wait for the same check. */
  IntVar use(IntVar x) {
    Deferral check = hidden.checkOf(x);
    if (check != null && !check.equals(definitions.deferral)) {
      check.holdBack(this);
    }
    return x;
  }

  Constraint equation(Definition definition, IntVar result) {
    return wantsDomains() ? definition.equalOnDomainsTo(result) : definition.equalTo(result);
  }

  /** A hidden variable with the value of a definition. */
  IntVar define(Definition definition) {
    return define(definition, definition.bounds());
  }

  /** The same, where the caller knows that no solution has a value outside the bounds. */
  IntVar define(Definition definition, Bounds bounds) {
    boolean fits = bounds.fitsVariable();
    if (!fits) {
      awaitBounds(definition, true);
    }
    IntVar result = fits ? model().intVar(bounds.min(), bounds.max()) : model().intVar();
    definitions.post(equation(definition, result));
    return result;
  }

  /** A variable with the value of a merged sum. */
  IntVar variable(LinearSum sum) {
    if (sum.size == 0) {
      return model().constant(sum.constant);
    }
    if (sum.size > 1) {
      return define(new Definition.Sum(sum));
    }
    return sum.isMonomial() && sum.a[0] == 1 ? sum.x[0] : definitions.view(sum);
  }

  private IntVar view(LinearSum sum) {
    IntVar view = hidden.view(sum);
    if (view == null) {
      view = define(new Definition.Sum(sum));
      // Other statements may use only a view that is defined already and for good.
      if (deferral == null && model().depth() == 0) {
        hidden.addView(sum, view);
      }
    }
    return view;
  }
}
