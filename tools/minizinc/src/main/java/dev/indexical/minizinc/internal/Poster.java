package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.internal.Faults;
import dev.indexical.library.internal.relation.Formula;
import dev.indexical.library.internal.relation.Relations;

/** Posts the constraints of a file on one model, each as the library's relation for it. */
final class Poster {
  private final FlatModel flat;
  private final Arguments arguments;
  private final Relations relations;

  Poster(FlatModel flat, Instance instance) {
    this.flat = flat;
    arguments = new Arguments(flat.calls, instance);
    relations = new Relations(instance.model.scope(), "");
  }

  void postAll() {
    Calls calls = flat.calls;
    for (int call = 0; call < calls.end(); call = calls.next(call)) {
      Faults.poll();
      arguments.moveTo(call);
      try {
        post(calls.callee(call));
      } catch (IdxException | ArithmeticException e) {
        throw locate(e, call);
      }
    }
  }

  private void post(Callee callee) {
    Formula formula = callee.predicate().formula(arguments);
    if (callee.form() == Callee.Form.REIFIED) {
      relations.postIff(arguments.variable(callee.arity() - 1), formula);
    } else if (callee.form() == Callee.Form.IMPLIED) {
      relations.postIf(arguments.variable(callee.arity() - 1), formula);
    } else if (arguments.consistency() == Consistency.DOMAIN) {
      relations.postDomain(formula);
    } else {
      relations.post(formula);
    }
  }

  /** A fault in a user's own rules keeps its place there; any other is blamed on the call. */
  private RuntimeException locate(RuntimeException thrown, int call) {
    Callee callee = flat.calls.callee(call);
    RuntimeException located = Faults.locate(thrown, "");
    if (!(located instanceof IdxException fault)
        || (callee.predicate() instanceof Extension && !fault.place().isEmpty())) {
      return located;
    }
    return flat.places.error(flat.calls.place(call), callee.name() + ": " + fault.reason());
  }
}
