package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Checks {@code param}, {@code solve} and {@code output}, which stand only at the top level. */
final class ModelChecker {
  private static final List<String> VARIABLE_CHOICES =
      List.of(
          "input_order",
          "first_fail",
          "anti_first_fail",
          "smallest",
          "largest",
          "occurrence",
          "most_constrained",
          "max_regret",
          "dom_w_deg",
          "impact");
  private static final List<String> VALUE_CHOICES =
      List.of(
          "indomain",
          "indomain_min",
          "indomain_max",
          "indomain_middle",
          "indomain_median",
          "indomain_random",
          "indomain_split",
          "indomain_reverse_split",
          "indomain_split_random",
          "indomain_interval",
          "outdomain_min",
          "outdomain_max",
          "outdomain_median",
          "outdomain_random");
  private static final String SEARCH_USAGE = "write, say, search(x, first_fail, indomain_min)";

  private final ExpressionChecker expressions;
  private final AccessChecker access;
  private final Reads reads;

  ModelChecker(ExpressionChecker expressions, AccessChecker access, Reads reads) {
    this.expressions = expressions;
    this.access = access;
    this.reads = reads;
  }

  /** Adds one of the three to the file's statements so far; false if it is none, or misplaced. */
  boolean check(Statement statement, Place place, List<Stmt> file) {
    if (!place.isTopLevel()) {
      return false;
    } else if (statement instanceof Statement.Param param) {
      file.add(param(param, place.scope()));
    } else if (statement instanceof Statement.Solve solve) {
      ClauseChecker.requireFirst("solve", Stmt.Solve.class, solve.span(), file);
      file.add(solve(solve, place.scope()));
    } else if (statement instanceof Statement.Output output) {
      file.add(output(output, place.scope()));
    } else {
      return false;
    }
    return true;
  }

  private Stmt param(Statement.Param param, Scope scope) {
    Type type = Headers.type(param.type());
    if (type.base() == Type.Base.VAR) {
      throw Errors.at(
          param.type().base().span(), "a parameter of a model is no variable", "remove 'param'");
    }
    Term written = param.fallback();
    Expr fallback = null;
    if (written != null) {
      Expr given = expressions.check(written, scope);
      fallback = Conversions.to(type, given, false);
      if (fallback == null) {
        throw Errors.expected(Errors.describe(type), given, null);
      }
      access.requireStatic(fallback, "the value of a parameter", null);
    }
    Symbol symbol = scope.declare(param.name(), type, Symbol.Kind.PARAMETER, null);
    return new Stmt.Param(symbol, fallback, param.span());
  }

  private Stmt solve(Statement.Solve solve, Scope scope) {
    int goal = Headers.choice(solve.goal(), "goal", List.of("satisfy", "minimize", "maximize"));
    Term written = solve.objective();
    Expr objective = null;
    if (written == null && goal != 0) {
      String repair = "write 'solve " + solve.goal().text() + " e;'";
      throw Errors.at(solve.goal().span(), "the objective is missing", repair);
    } else if (written != null && goal == 0) {
      throw Errors.at(written.span(), "'satisfy' has no objective", "write 'by' before a search");
    } else if (written != null) {
      objective = Conversions.term(expressions.check(written, scope));
      access.requireStatic(
          objective, "the objective", "use the variable itself; the greater of two is max(x, y)");
    }
    List<Term> searches = solve.searches();
    if (searches.size() == 1
        && searches.get(0) instanceof Term.Brackets list
        && !list.items().isComprehension()) {
      searches = list.items().terms();
    }
    List<Stmt.Solve.Phase> phases = new ArrayList<>();
    for (Term search : searches) {
      phases.add(phase(search, scope));
    }
    return new Stmt.Solve(goal == 2, objective, phases, solve.span());
  }

  private Stmt.Solve.Phase phase(Term term, Scope scope) {
    if (!(term instanceof Term.Call call)
        || !call.callee().text().equals("search")
        || call.items().terms().size() != 3) {
      throw Errors.at(
          term.span(), "expected search(variables, variable choice, value choice)", SEARCH_USAGE);
    }
    List<Term> args = call.items().terms();
    Expr variables = expressions.check(args.get(0), scope);
    if (variables.type().base() != Type.Base.VAR && variables.type().base() != Type.Base.INT) {
      throw Errors.expected("variables", variables, SEARCH_USAGE);
    }
    access.requireStatic(variables, "a search", null);
    return new Stmt.Solve.Phase(
        variables,
        choice(args.get(1), "variable choice", VARIABLE_CHOICES),
        choice(args.get(2), "value choice", VALUE_CHOICES),
        term.span());
  }

  private static String choice(Term term, String kind, List<String> choices) {
    if (!(term instanceof Term.Name name)) {
      throw Errors.at(term.span(), "expected the name of a " + kind, SEARCH_USAGE);
    }
    return choices.get(Headers.choice(name, kind, choices));
  }

  private Stmt output(Statement.Output output, Scope scope) {
    List<Symbol> symbols = new ArrayList<>();
    for (Term.Name name : output.names()) {
      Symbol symbol = expressions.symbol(name, scope);
      Expr use = new Expr.Ref(symbol, name.span());
      if (symbol.type().is(Type.Base.RELATION)) {
        throw Errors.expected("a variable or a value", use, "post 'b <-> c;' and show b");
      } else if (reads.any(use, Reads.ACCESS)) {
        String message = "'" + name.text() + "' reads a domain, and cannot be shown";
        throw Errors.at(name.span(), message, "define it with the variables themselves");
      }
      access.requireReifiable(use, use, false);
      symbols.add(symbol);
    }
    return new Stmt.Output(symbols, output.span());
  }
}
