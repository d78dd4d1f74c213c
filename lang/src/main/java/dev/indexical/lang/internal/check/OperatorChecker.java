package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Operator;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.Arrays;
import java.util.List;

/** Resolves each operator by the types of its operands. */
final class OperatorChecker {
  private final ExpressionChecker expressions;

  OperatorChecker(ExpressionChecker expressions) {
    this.expressions = expressions;
  }

  Expr unary(Term.Unary term, Scope scope) {
    Span span = term.span();
    if (term.operator() == Operator.NOT) {
      return Nodes.condition(Op.NOT, span, expressions.condition(term.operand(), scope));
    }
    Expr operand = expressions.check(term.operand(), scope);
    if (term.operator() == Operator.COMPLEMENT) {
      return Nodes.set(Op.COMPLEMENT, span, setOperand(operand, "not"));
    }
    return isSet(operand)
        ? Nodes.set(Op.MIRROR, span, operand)
        : Nodes.negate(Conversions.term(operand), span);
  }

  Expr binary(Term.Binary term, Scope scope) {
    return switch (term.operator()) {
      case AND -> connective(Op.AND, term, scope);
      case OR -> connective(Op.OR, term, scope);
      case IMPLIES -> connective(Op.IMPLIES, term, scope);
      case IFF -> connective(Op.IFF, term, scope);
      case DOTS ->
          Nodes.set(
              Op.INTERVAL,
              term.span(),
              end(term.left(), Op.MINUS_INFINITY, "min", "inf", scope),
              end(term.right(), Op.PLUS_INFINITY, "max", "sup", scope));
      default ->
          strict(
              term,
              expressions.check(term.left(), scope),
              expressions.check(term.right(), scope),
              scope);
    };
  }

  private Expr connective(Op op, Term.Binary term, Scope scope) {
    Expr left = expressions.condition(term.left(), scope);
    return Nodes.condition(op, term.span(), left, expressions.condition(term.right(), scope));
  }

  /** A bare {@code min} is infinite, unless the user has declared a number of that name. */
  private Expr end(Term term, Op infinity, String word, String synonym, Scope scope) {
    if (term.bare() instanceof Term.Name name
        && (name.text().equals(word) || name.text().equals(synonym))) {
      Symbol own = scope.find(name.text());
      if (own == null
          || !(own.type().is(Type.Base.INT) || (scope.inMeans() && own.type().is(Type.Base.VAR)))) {
        return Nodes.apply(infinity, Type.INT, name.span());
      }
    }
    return Conversions.value(expressions.check(term, scope), scope);
  }

  private static Expr strict(Term.Binary term, Expr left, Expr right, Scope scope) {
    Span span = term.span();
    return switch (term.operator()) {
      case PLUS -> plus(left, right, span, scope);
      case MINUS -> minus(term, left, right, scope);
      case TIMES -> times(left, right, span, scope);
      case DIV -> arithmetic(Op.DIV, left, right, span);
      case MOD -> arithmetic(Op.MOD, left, right, span);
      case CONCAT -> concat(left, right, span);
      case UNION -> Nodes.set(Op.UNION, span, setOperand(left, "or"), setOperand(right, "or"));
      case INTERSECT ->
          Nodes.set(Op.INTERSECTION, span, setOperand(left, "and"), setOperand(right, "and"));
      case EQ -> equality(Op.EQ, left, right, span);
      case NE -> equality(Op.NE, left, right, span);
      case LT -> order(Op.LT, left, right, span);
      case LE -> order(Op.LE, left, right, span);
      case GT -> order(Op.GT, left, right, span);
      case GE -> order(Op.GE, left, right, span);
      case IN -> member(left, right, span);
      case NOTIN -> Nodes.condition(Op.NOT, span, member(left, right, span));
      case SUBSET ->
          Nodes.condition(Op.SUBSET, span, Conversions.set(left), Conversions.set(right));
      default -> throw new IllegalArgumentException("no strict operator: " + term.operator());
    };
  }

  private static Expr plus(Expr left, Expr right, Span span, Scope scope) {
    if (isSet(left) && isSet(right)) {
      return Nodes.set(Op.SET_SUM, span, left, right);
    } else if (isSet(left) || isSet(right)) {
      return pointwise(Op.SHIFT, left, right, span, scope);
    } else if (left.type().isArray() && right.type().isArray()) {
      throw Errors.expected("a number", left, "join arrays with '++'");
    }
    return arithmetic(Op.ADD, left, right, span);
  }

  private static Expr minus(Term.Binary term, Expr left, Expr right, Scope scope) {
    Span span = term.span();
    if (isSet(left) && isSet(right)) {
      String r = Wording.excerpt(term.left().span());
      String s = Wording.excerpt(term.right().span());
      throw Errors.at(
          term.sign(),
          "a set minus a set reads two ways",
          "write '"
              + r
              + " & ~"
              + s
              + "' to remove elements, or '"
              + r
              + " + -"
              + s
              + "' to subtract them");
    } else if (isSet(left)) {
      Expr shift = Nodes.negate(Conversions.value(right, scope), right.span());
      return Nodes.set(Op.SHIFT, span, left, shift);
    } else if (isSet(right)) {
      return pointwise(Op.SHIFT, left, Nodes.set(Op.MIRROR, span, right), span, scope);
    }
    return arithmetic(Op.SUB, left, right, span);
  }

  private static Expr times(Expr left, Expr right, Span span, Scope scope) {
    if (isSet(left) && isSet(right)) {
      throw Errors.expected("a number", right, "write {a*b for a in R, b in S}");
    }
    return isSet(left) || isSet(right)
        ? pointwise(Op.SCALE, left, right, span, scope)
        : arithmetic(Op.MUL, left, right, span);
  }

  /** One operand is a set and the other a term, in either order. */
  private static Expr pointwise(Op op, Expr left, Expr right, Span span, Scope scope) {
    Expr term = Conversions.value(isSet(left) ? right : left, scope);
    return Nodes.set(op, span, isSet(left) ? left : right, term);
  }

  private static Expr arithmetic(Op op, Expr left, Expr right, Span span) {
    return Nodes.integer(op, span, Conversions.term(left), Conversions.term(right));
  }

  private static Expr concat(Expr left, Expr right, Span span) {
    List<Expr> parts = Arrays.asList(left, right);
    for (Expr part : parts) {
      if (!part.type().isArray()) {
        throw Errors.expected("an array", part, "write [" + Wording.excerpt(part.span()) + "]");
      }
    }
    Type type = Conversions.unify(parts);
    return Nodes.apply(Op.CONCAT, type, span, parts.get(0), parts.get(1));
  }

  private static Expr equality(Op op, Expr left, Expr right, Span span) {
    if (Nodes.isCondition(left) && Nodes.isCondition(right)) {
      Expr same = Nodes.condition(Op.IFF, span, left, right);
      return op == Op.EQ ? same : Nodes.condition(Op.NOT, span, same);
    } else if (isSet(left)) {
      return Nodes.condition(op, span, left, Conversions.set(right));
    } else if (isSet(right)) {
      throw Errors.expected("a number", right, "write 'in' or 'notin' before a set");
    } else if (left.type().is(Type.Base.STRING)) {
      if (!right.type().is(Type.Base.STRING)) {
        throw Errors.expected("a string", right, null);
      }
      return Nodes.condition(op, span, left, right);
    }
    return order(op, left, right, span);
  }

  private static Expr order(Op op, Expr left, Expr right, Span span) {
    if (left.type().isArray() && right.type().isArray()) {
      String repair = "compare elements, as in all(a[i] == b[i] for i in indices(a)); see lex_less";
      throw Errors.at(span, "arrays cannot be compared whole", repair);
    } else if (isSet(left) && isSet(right)) {
      throw Errors.at(span, "sets have no order", "write 'subset'");
    }
    return Nodes.condition(op, span, Conversions.term(left), Conversions.term(right));
  }

  private static Expr member(Expr element, Expr set, Span span) {
    if (element.type().isArray()) {
      String each = "forall v in " + Wording.excerpt(element.span()) + " { v in ...; }";
      throw Errors.expected("a number", element, "write '" + each + "'");
    } else if (isSet(element)) {
      throw Errors.expected("a number", element, "write 'subset' between sets");
    }
    return Nodes.condition(Op.MEMBER, span, Conversions.term(element), Conversions.set(set));
  }

  private static Expr setOperand(Expr operand, String connective) {
    if (Nodes.isCondition(operand)) {
      throw Errors.expected("a set", operand, "write '" + connective + "' for conditions");
    }
    return Conversions.set(operand);
  }

  private static boolean isSet(Expr expr) {
    return expr.type().is(Type.Base.SET);
  }
}
