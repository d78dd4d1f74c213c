package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Resolves the names of a term and types it, from the leaves up. */
final class ExpressionChecker {
  private final Callables callables;
  private final Extents extents;
  private final OperatorChecker operators = new OperatorChecker(this);
  private final FoldChecker folds = new FoldChecker(this);
  private final CallChecker calls;
  private int depth;

  ExpressionChecker(Callables callables, Reads reads) {
    this.callables = callables;
    this.extents = new Extents(reads);
    this.calls = new CallChecker(this, folds, callables);
  }

  Expr check(Term term, Scope scope) {
    return check(term, scope, false);
  }

  /** Like {@link #check}, but a constraint wins over a built-in function of its name. */
  Expr checkAsCondition(Term term, Scope scope) {
    return check(term, scope, true);
  }

  /** A BOOL or a RELATION. */
  Expr condition(Term term, Scope scope) {
    return Conversions.condition(checkAsCondition(term, scope));
  }

  /** Declares the binders in {@code scope}. */
  List<Generator> generators(List<Term.Binding> bindings, Scope scope) {
    return folds.generators(bindings, scope);
  }

  private Expr check(Term term, Scope scope, boolean asCondition) {
    if (depth == Limits.DEPTH) {
      throw Extents.tooDeep(term.span());
    }
    Expr expr;
    depth++;
    try {
      expr = dispatch(term.bare(), scope, asCondition);
    } finally {
      depth--;
    }
    if (depth == 0) {
      extents.check(expr);
    }
    return expr;
  }

  private Expr dispatch(Term term, Scope scope, boolean asCondition) {
    if (term instanceof Term.Name name) {
      return new Expr.Ref(symbol(name, scope), name.span());
    } else if (term instanceof Term.Numeral numeral) {
      return new Expr.Int(numeral.value(), numeral.span());
    } else if (term instanceof Term.Binary binary) {
      return operators.binary(binary, scope);
    } else if (term instanceof Term.Call call) {
      return calls.call(call, scope, asCondition);
    } else if (term instanceof Term.Index index) {
      return index(index, scope);
    } else if (term instanceof Term.Unary unary) {
      return operators.unary(unary, scope);
    } else if (term instanceof Term.Braces braces) {
      return set(braces.items(), braces.span(), scope);
    } else if (term instanceof Term.Brackets brackets) {
      return array(brackets.items(), brackets.span(), scope);
    } else if (term instanceof Term.Conditional conditional) {
      return conditional(conditional, scope);
    } else if (term instanceof Term.Truth truth) {
      return new Expr.Bool(truth.value(), truth.span());
    }
    return new Expr.Text(((Term.Quoted) term).value(), term.span());
  }

  Symbol symbol(Term.Name name, Scope scope) {
    String text = name.text();
    Symbol symbol = scope.find(text);
    if (symbol != null) {
      return symbol;
    }
    String repair = scope.explainUnknown(text);
    if (List.of("min", "max", "inf", "sup", "infinity").contains(text)) {
      repair = "a bare min or max is an end of a range, as in 'min..5' or '0..max'";
    } else if (text.equals("bool") || text.equals("boolean")) {
      repair = "a Boolean variable is declared with 'var b in 0..1;'";
    } else if (repair == null
        && (callables.constraint(text) != null || Builtin.named(text) != null)) {
      repair = "call it with its arguments, as in " + text + "(x)";
    } else if (repair == null) {
      repair = "declare it first, with 'var', 'let' or 'param'";
    }
    throw Errors.at(name.span(), "unknown name '" + text + "'", repair);
  }

  private Expr index(Term.Index term, Scope scope) {
    Expr array = Conversions.array(check(term.array(), scope));
    Expr index = Conversions.term(check(term.index(), scope));
    Type element = array.type().element();
    if (!Nodes.isOverVariables(index)) {
      return Nodes.apply(Op.INDEX, element, term.span(), array, index);
    }
    if (element.base() == Type.Base.INT || element.base() == Type.Base.VAR) {
      Type type = new Type(Type.Base.VAR, element.rank());
      return Nodes.apply(Op.INDEX, type, term.span(), array, index);
    } else if (scope.inMeans()) {
      return Nodes.apply(Op.INDEX, element, term.span(), array, index);
    }
    Expr numbers = Conversions.to(Type.INT.array(), array, false);
    if (numbers == null) {
      throw Conversions.bareVariable(index, "as an index into " + array.type(), null);
    }
    return Conversions.condition(Nodes.apply(Op.INDEX, Type.VAR, term.span(), numbers, index));
  }

  private Expr set(Term.Items items, Span span, Scope scope) {
    if (items.isComprehension()) {
      return folds.comprehension(Expr.Fold.Kind.SET, false, items, span, scope);
    }
    List<Expr> elements = new ArrayList<>();
    for (Term term : items.terms()) {
      Expr element = check(term, scope);
      if (element.type().is(Type.Base.SET)) {
        throw Errors.expected("a number", element, "join sets with '|', as in {1} | 3..5");
      }
      elements.add(Conversions.value(element, scope));
    }
    return new Expr.Apply(Op.SET_OF, elements, Type.SET, span);
  }

  private Expr array(Term.Items items, Span span, Scope scope) {
    if (items.isComprehension()) {
      return folds.comprehension(Expr.Fold.Kind.ARRAY, false, items, span, scope);
    }
    List<Expr> elements = new ArrayList<>();
    for (Term term : items.terms()) {
      elements.add(check(term, scope));
    }
    Type element = elements.isEmpty() ? Type.INT : Conversions.unify(elements);
    Type type = Headers.ofRank(element.base(), element.rank() + 1, span);
    return new Expr.Apply(Op.ARRAY_OF, elements, type, span);
  }

  private Expr conditional(Term.Conditional term, Scope scope) {
    Span span = term.span();
    Expr condition = condition(term.condition(), scope);
    Expr then = check(term.then(), scope);
    Expr otherwise = check(term.otherwise(), scope);
    boolean open = Nodes.isOverVariables(condition);
    if (Nodes.isCondition(then) && Nodes.isCondition(otherwise)) {
      if (!open) {
        return Nodes.condition(Op.IF, span, condition, then, otherwise);
      }
      extents.checkCopy(condition);
      return Nodes.condition(
          Op.AND,
          span,
          Nodes.condition(Op.IMPLIES, span, condition, then),
          Nodes.condition(Op.OR, span, condition, otherwise));
    }
    List<Expr> branches = Arrays.asList(then, otherwise);
    Type type = Conversions.unify(branches);
    if (open && type.is(Type.Base.INT)) {
      type = Type.VAR;
    } else if (open && !type.is(Type.Base.VAR) && !scope.inMeans()) {
      String place = "in the condition of an 'if' that gives " + Errors.describe(type);
      throw Conversions.bareVariable(condition, place, "read it with val, or use 'when'");
    }
    return Nodes.apply(Op.IF, type, span, condition, branches.get(0), branches.get(1));
  }
}
