package dev.indexical.lang.internal.parse;

import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Operator;
import dev.indexical.lang.internal.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Operands and operators in the order written, which it groups by precedence. */
final class OperatorRun {
  /** A longer chain of one associative operator becomes a balanced tree, to keep it shallow. */
  private static final int LONGEST_LEANING_CHAIN = 32;

  private sealed interface Piece {}

  private record Operand(Term term) implements Piece {}

  private record Sign(Operator operator, Span span) implements Piece {}

  private record Head(Term condition, Term then, Span span) implements Piece {}

  private final Report report;
  private final List<Piece> pieces = new ArrayList<>(3);
  private int next;
  private int depth;

  OperatorRun(Report report) {
    this.report = report;
  }

  void operand(Term term) {
    pieces.add(new Operand(term));
  }

  void infix(Operator operator, Span span) {
    pieces.add(new Sign(operator, span));
  }

  void prefix(Operator operator, Span span) {
    pieces.add(new Sign(operator, span));
  }

  /** {@code if condition then then else}, which is a prefix of all that follows. */
  void conditional(Term condition, Term then, Span span) {
    pieces.add(new Head(condition, then, span));
  }

  Term group() {
    return group(0);
  }

  private Term group(int lowestLevel) {
    Term left = prefixed();
    while (nextLevel() >= lowestLevel) {
      int level = nextLevel();
      List<Term> operands = new ArrayList<>();
      List<Sign> signs = new ArrayList<>();
      operands.add(left);
      while (nextLevel() == level) {
        signs.add((Sign) pieces.get(next++));
        operands.add(group(level + 1));
      }
      left = chain(operands, signs);
    }
    return left;
  }

  private int nextLevel() {
    return next < pieces.size() ? ((Sign) pieces.get(next)).operator().level() : -1;
  }

  private Term prefixed() {
    Piece piece = pieces.get(next++);
    if (piece instanceof Operand operand) {
      return operand.term();
    }
    Span start = piece instanceof Head head ? head.span() : ((Sign) piece).span();
    if (depth == Limits.DEPTH) {
      report.add(Diagnostic.at(start, "this is nested more than " + Limits.DEPTH + " deep"));
      next = pieces.size();
      return new Term.Numeral(0, start);
    }
    depth++;
    Term rest = group(piece instanceof Sign sign ? sign.operator().level() : 0);
    depth--;
    Span span = cover(start, rest.span());
    return piece instanceof Head head
        ? new Term.Conditional(head.condition(), head.then(), rest, span)
        : new Term.Unary(((Sign) piece).operator(), rest, span);
  }

  /** Joins operands by operators of one level; sign i stands between operands i and i + 1. */
  private Term chain(List<Term> operands, List<Sign> signs) {
    Operator first = signs.get(0).operator();
    if (first == Operator.IMPLIES) {
      Term right = operands.get(signs.size());
      for (int i = signs.size() - 1; i >= 0; i--) {
        right = join(operands.get(i), signs.get(i), right);
      }
      return right;
    }
    if (signs.size() > 1 && first.level() == Operator.EQ.level()) {
      boolean setOperator =
          operands.get(1) instanceof Term.Binary middle
              && (middle.operator() == Operator.UNION || middle.operator() == Operator.INTERSECT);
      String repair =
          setOperator
              ? "write 'and' or 'or' between conditions; '&' and '|' join sets"
              : "join them with 'and', as in 'a < b and b < c'";
      report.add(Diagnostic.at(signs.get(1).span(), "comparisons do not chain", repair));
    } else if (signs.size() > 1 && first == Operator.DOTS) {
      String repair = "for a step, write {2*i for i in a..b}";
      report.add(Diagnostic.at(signs.get(1).span(), "'..' does not chain", repair));
    }
    return subchain(operands, signs, 0, operands.size(), isAssociative(signs));
  }

  private static Term subchain(
      List<Term> operands, List<Sign> signs, int from, int to, boolean balance) {
    if (balance && to - from > LONGEST_LEANING_CHAIN) {
      int middle = (from + to) >>> 1;
      Sign sign = signs.get(middle - 1);
      return join(
          subchain(operands, signs, from, middle, true),
          sign.operator() == Operator.MINUS ? new Sign(Operator.PLUS, sign.span()) : sign,
          subchain(operands, signs, middle, to, true));
    }
    Term left = operands.get(from);
    if (from > 0 && signs.get(from - 1).operator() == Operator.MINUS) {
      left = new Term.Unary(Operator.NEGATE, left, cover(signs.get(from - 1).span(), left.span()));
    }
    for (int i = from + 1; i < to; i++) {
      left = join(left, signs.get(i - 1), operands.get(i));
    }
    return left;
  }

  private static boolean isAssociative(List<Sign> signs) {
    Operator first = asSum(signs.get(0).operator());
    for (Sign sign : signs) {
      if (asSum(sign.operator()) != first) {
        return false;
      }
    }
    return first != Operator.DIV && first != Operator.MOD;
  }

  private static Operator asSum(Operator operator) {
    return operator == Operator.MINUS ? Operator.PLUS : operator;
  }

  private static Term join(Term left, Sign sign, Term right) {
    Span span = cover(left.span(), right.span());
    return new Term.Binary(sign.operator(), left, right, sign.span(), span);
  }

  private static Span cover(Span first, Span last) {
    return new Span(first.source(), first.start(), last.end());
  }
}
