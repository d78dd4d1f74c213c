package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Types calls of constraints, extern functions and the functions of the language. */
final class CallChecker {
  private final ExpressionChecker expressions;
  private final FoldChecker folds;
  private final Callables callables;

  CallChecker(ExpressionChecker expressions, FoldChecker folds, Callables callables) {
    this.expressions = expressions;
    this.folds = folds;
    this.callables = callables;
  }

  /**
   * A definition may share its name with a function of the language, as in {@code constraint
   * abs(var x, var y) { means y == abs(x); }}. The arguments and the place then tell them apart.
   */
  Expr call(Term.Call call, Scope scope, boolean asCondition) {
    String name = call.callee().text();
    callables.requireUsable(call.callee());
    Builtin builtin = Builtin.named(name);
    ExternFunction function = callables.function(name);
    if (function != null && (builtin == null || fits(call, function.parameters()))) {
      return new Expr.JavaCall(
          function, arguments(call, function.parameters(), scope), call.span());
    }
    Signature constraint = null;
    if (builtin == null || !builtin.takes(call.items().terms().size())) {
      constraint = callables.constraint(name);
    } else if (asCondition) {
      constraint = callables.userConstraint(name);
    }
    if (constraint != null && (builtin == null || fits(call, constraint.parameters()))) {
      return new Expr.Call(
          constraint, arguments(call, constraint.parameters(), scope), call.span());
    }
    if (builtin == null) {
      throw unknown(call.callee(), scope);
    }
    return builtin(builtin, call, scope);
  }

  private static boolean fits(Term.Call call, List<Signature.Parameter> parameters) {
    return !call.items().isComprehension() && call.items().terms().size() == parameters.size();
  }

  private CompileException unknown(Term.Name name, Scope scope) {
    String text = name.text();
    Symbol symbol = scope.find(text);
    if (symbol != null) {
      return Errors.at(
          name.span(),
          "'" + text + "' is " + Errors.describe(symbol.type()) + ", and cannot be called",
          symbol.type().isArray() ? "index it with brackets, as in " + text + "[i]" : null);
    }
    String repair = Builtin.insteadOf(text);
    if (repair == null) {
      List<String> names = callables.names();
      for (Builtin builtin : Builtin.values()) {
        names.add(builtin.word());
      }
      repair = Wording.didYouMean(text, names);
    }
    return Errors.at(name.span(), "unknown constraint or function '" + text + "'", repair);
  }

  private List<Expr> arguments(Term.Call call, List<Signature.Parameter> parameters, Scope scope) {
    String callee = call.callee().text();
    if (call.items().isComprehension()) {
      String repair = "make an array of them: " + callee + "([e for i in R])";
      throw Errors.at(call.span(), "'" + callee + "' takes no generators", repair);
    } else if (!fits(call, parameters)) {
      throw wrongCount(call, parameters.size(), "it is " + heading(callee, parameters));
    }
    List<Expr> arguments = new ArrayList<>();
    for (Signature.Parameter parameter : parameters) {
      Expr given = expressions.check(call.items().terms().get(arguments.size()), scope);
      Expr converted = Conversions.to(parameter.type(), given, scope.inMeans());
      if (converted == null) {
        String wanted = Errors.describe(parameter.type()) + " for '" + parameter.name() + "'";
        String repair = "it is " + heading(callee, parameters);
        if (parameter.type().is(Type.Base.INT) && Variables.isPlain(given)) {
          repair +=
              "; val(" + Wording.excerpt(given.span()) + ") waits until the variable is fixed";
        }
        throw Errors.expected(wanted, given, repair);
      }
      arguments.add(converted);
    }
    return arguments;
  }

  private static CompileException wrongCount(Term.Call call, int wanted, String repair) {
    String takes = "'" + call.callee().text() + "' takes " + Wording.counted(wanted, "argument");
    return Errors.at(call.span(), takes + ", but is given " + call.items().terms().size(), repair);
  }

  private static String heading(String name, List<Signature.Parameter> parameters) {
    List<String> parts = new ArrayList<>();
    for (Signature.Parameter parameter : parameters) {
      parts.add(parameter.type() + " " + parameter.name());
    }
    return name + "(" + String.join(", ", parts) + ")";
  }

  private Expr builtin(Builtin builtin, Term.Call call, Scope scope) {
    Span span = call.span();
    Term.Items items = call.items();
    Expr.Fold.Kind kind = builtin.fold();
    if (!builtin.takes(items.terms().size())) {
      throw wrongCount(call, builtin.arity(), "write " + builtin.usage());
    }
    if (kind != null
        && items.terms().size() == 1
        && !items.isComprehension()
        && items.terms().get(0).bare() instanceof Term.Brackets array
        && array.items().isComprehension()) {
      // Gathering the elements of a comprehension needs no array.
      items = array.items();
    }
    if (items.isComprehension()) {
      if (kind == null) {
        String message = "'" + builtin.word() + "' takes no generators";
        throw Errors.at(span, message, "write " + builtin.usage());
      }
      return folds.comprehension(kind, builtin == Builtin.COUNT, items, span, scope);
    }
    List<Expr> args = new ArrayList<>();
    for (Term term : items.terms()) {
      args.add(expressions.check(term, scope));
    }
    Expr first = args.get(0);
    if (kind == Expr.Fold.Kind.MIN || kind == Expr.Fold.Kind.MAX) {
      return args.size() > 1
          ? nest(kind == Expr.Fold.Kind.MIN ? Op.MIN : Op.MAX, args, span)
          : extreme(kind, first, span);
    } else if (kind != null) {
      if (!first.type().isArray() && !(builtin == Builtin.SUM && first.type().is(Type.Base.SET))) {
        throw Errors.expected("an array or generators", first, "write " + builtin.usage());
      }
      return FoldChecker.whole(kind, builtin == Builtin.COUNT, first, span);
    }
    return simple(builtin, args, span);
  }

  private static Expr simple(Builtin builtin, List<Expr> args, Span span) {
    Expr first = args.get(0);
    return switch (builtin) {
      case VAL -> Nodes.apply(Op.VAL, Type.INT, span, Variables.plain(first, "val"));
      case FIXED -> Nodes.apply(Op.FIXED, Type.BOOL, span, Variables.plain(first, "fixed"));
      case DOM -> Nodes.apply(Op.DOM, Type.SET, span, Variables.plain(first, "dom"));
      case SIZE ->
          first.type().is(Type.Base.SET)
              ? Nodes.apply(Op.SET_SIZE, Type.INT, span, first)
              : Nodes.apply(Op.SIZE, Type.INT, span, Variables.plain(first, "size"));
      case ABS -> Nodes.integer(Op.ABS, span, Conversions.term(first));
      case POW -> nest(Op.POW, args, span);
      case FLOORDIV -> nest(Op.FLOOR_DIV, args, span);
      case CEILDIV -> nest(Op.CEIL_DIV, args, span);
      case EMPTY -> {
        if (first.type().isArray()) {
          String repair = "write length(" + Wording.excerpt(first.span()) + ") == 0";
          throw Errors.expected("a set", first, repair);
        }
        yield Nodes.apply(Op.EMPTY, Type.BOOL, span, Conversions.set(first));
      }
      case LENGTH -> {
        if (first.type().is(Type.Base.SET)) {
          String repair = "write size(" + Wording.excerpt(first.span()) + ")";
          throw Errors.expected("an array", first, repair);
        }
        yield Nodes.apply(Op.LENGTH, Type.INT, span, Conversions.array(first));
      }
      case INDICES -> Nodes.set(Op.INDICES, span, Conversions.array(first));
      default -> throw new IllegalArgumentException("a fold: " + builtin);
    };
  }

  /** A balanced tree of one binary operator over terms. */
  private static Expr nest(Op op, List<Expr> args, Span span) {
    if (args.size() == 1) {
      return Conversions.term(args.get(0));
    }
    int middle = (args.size() + 1) / 2;
    Expr left = nest(op, args.subList(0, middle), span);
    return Nodes.integer(op, span, left, nest(op, args.subList(middle, args.size()), span));
  }

  /** {@code min} or {@code max} of one argument. */
  private static Expr extreme(Expr.Fold.Kind kind, Expr operand, Span span) {
    boolean least = kind == Expr.Fold.Kind.MIN;
    if (operand.type().isArray()) {
      return FoldChecker.whole(kind, false, operand, span);
    } else if (operand.type().is(Type.Base.SET)) {
      return Nodes.apply(least ? Op.SET_MIN : Op.SET_MAX, Type.INT, span, operand);
    }
    Expr term = Conversions.term(operand);
    if (!Nodes.isOverVariables(term)) {
      return term;
    }
    Variables.requireBounded(term, span);
    Expr read = Variables.isPlain(term) ? Trees.resolve(term) : term;
    return Nodes.apply(least ? Op.LOWER_BOUND : Op.UPPER_BOUND, Type.INT, span, read);
  }
}
