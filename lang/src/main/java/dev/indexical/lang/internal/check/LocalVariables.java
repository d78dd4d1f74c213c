package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.syntax.Operator;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the constraints that declare a variable or post one that does, and so cannot be reified. It
 * works on the syntax, because a Signature must be whole before any call of it is checked.
 */
final class LocalVariables {
  private final Callables callables;
  private final Map<String, Statement.Header> headers = new HashMap<>();
  private final Map<String, List<String>> callers = new HashMap<>();
  private final Set<String> declaring = new HashSet<>();

  private LocalVariables(Callables callables) {
    this.callables = callables;
  }

  /** {@code callables} resolves every name that none of the definitions has. */
  static Set<String> declarers(List<Statement> definitions, Callables callables) {
    LocalVariables search = new LocalVariables(callables);
    for (Statement definition : definitions) {
      Statement.Header header = UnitChecker.header(definition);
      search.headers.put(header.name().text(), header);
    }
    for (Statement definition : definitions) {
      if (definition instanceof Statement.Constraint constraint) {
        search.visit(constraint.header().name().text(), constraint.body());
      }
    }
    List<String> pending = new ArrayList<>(search.declaring);
    while (!pending.isEmpty()) {
      for (String caller :
          search.callers.getOrDefault(pending.remove(pending.size() - 1), List.of())) {
        if (search.declaring.add(caller)) {
          pending.add(caller);
        }
      }
    }
    return search.declaring;
  }

  private void visit(String owner, List<Statement> body) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Bare bare) {
        visit(owner, bare.term());
      } else if (statement instanceof Statement.Let let) {
        visit(owner, let.value());
      } else if (statement instanceof Statement.Var) {
        declaring.add(owner);
      } else if (statement instanceof Statement.Forall forall) {
        visit(owner, forall.body());
      } else if (statement instanceof Statement.When when) {
        visit(owner, when.body());
      } else if (statement instanceof Statement.If choice) {
        visit(owner, choice.then());
        visit(owner, choice.otherwise());
      } else if (statement instanceof Statement.Trusted trusted) {
        visit(owner, List.of(trusted.inner()));
      } else if (statement instanceof Statement.Stage stage) {
        visit(owner, stage.body());
      } else if (statement instanceof Statement.Negation negation) {
        visit(owner, negation.body());
      }
    }
  }

  /** Follows only 'and' and 'all': anywhere else a call must be reifiable, or it is an error. */
  private void visit(String owner, Term posted) {
    List<Term> pending = new ArrayList<>(List.of(posted));
    while (!pending.isEmpty()) {
      Term term = pending.remove(pending.size() - 1).bare();
      if (term instanceof Term.Binary binary && binary.operator() == Operator.AND) {
        pending.add(binary.left());
        pending.add(binary.right());
      } else if (term instanceof Term.Call call) {
        if (call.callee().text().equals("all")) {
          pending.addAll(call.items().terms());
        }
        if (!call.items().isComprehension()) {
          noteCall(owner, call.callee().text(), call.items().terms().size());
        }
      } else if (term instanceof Term.Brackets brackets) {
        pending.addAll(brackets.items().terms());
      }
    }
  }

  private void noteCall(String owner, String callee, int arity) {
    Statement.Header header = headers.get(callee);
    if (header == null) {
      Signature known = callables.constraint(callee);
      if (known != null && !known.reifiable() && known.parameters().size() == arity) {
        declaring.add(owner);
      }
    } else if (header.parameters().size() == arity) {
      List<String> known = callers.get(callee);
      if (known == null) {
        known = new ArrayList<>();
        callers.put(callee, known);
      }
      known.add(owner);
    }
  }
}
