package dev.indexical.minizinc.internal;

import static dev.indexical.library.internal.relation.Operator.EQ;
import static dev.indexical.library.internal.relation.Operator.LE;
import static dev.indexical.library.internal.relation.Operator.NE;
import static dev.indexical.minizinc.internal.Kind.BOOLS;
import static dev.indexical.minizinc.internal.Kind.BOOL_VAR;
import static dev.indexical.minizinc.internal.Kind.BOOL_VARS;
import static dev.indexical.minizinc.internal.Kind.INT;
import static dev.indexical.minizinc.internal.Kind.INTS;
import static dev.indexical.minizinc.internal.Kind.SET;
import static dev.indexical.minizinc.internal.Kind.VAR;
import static dev.indexical.minizinc.internal.Kind.VARS;

import dev.indexical.IntVar;
import dev.indexical.library.internal.relation.Formula;
import dev.indexical.library.internal.relation.Formulas;
import dev.indexical.library.internal.relation.Operator;
import dev.indexical.library.internal.relation.Term;
import dev.indexical.library.internal.relation.Terms;
import java.util.Arrays;
import java.util.List;

/** FlatZinc's integer and Boolean builtins, with the comparisons of its older versions. */
@SuppressWarnings("ImmutableEnumChecker") // List.of makes immutable lists.
enum Builtin implements Predicate {
  INT_EQ(VAR, VAR),
  INT_NE(VAR, VAR),
  INT_LE(VAR, VAR),
  INT_LT(VAR, VAR),
  INT_GE(VAR, VAR),
  INT_GT(VAR, VAR),
  INT_LIN_EQ(INTS, VARS, VAR),
  INT_LIN_NE(INTS, VARS, VAR),
  INT_LIN_LE(INTS, VARS, VAR),
  INT_LIN_LT(INTS, VARS, VAR),
  INT_LIN_GE(INTS, VARS, VAR),
  INT_LIN_GT(INTS, VARS, VAR),
  INT_ABS(VAR, VAR),
  INT_NEGATE(VAR, VAR),
  INT_PLUS(VAR, VAR, VAR),
  INT_MINUS(VAR, VAR, VAR),
  INT_TIMES(VAR, VAR, VAR),
  INT_DIV(VAR, VAR, VAR),
  INT_MOD(VAR, VAR, VAR),
  INT_POW(VAR, VAR, VAR),
  INT_POW_FIXED(VAR, INT, VAR),
  INT_MIN(VAR, VAR, VAR),
  INT_MAX(VAR, VAR, VAR),
  SET_IN(VAR, SET),
  BOOL2INT(BOOL_VAR, VAR),
  BOOL_EQ(BOOL_VAR, BOOL_VAR),
  BOOL_NE(BOOL_VAR, BOOL_VAR),
  BOOL_NOT(BOOL_VAR, BOOL_VAR),
  BOOL_LE(BOOL_VAR, BOOL_VAR),
  BOOL_LT(BOOL_VAR, BOOL_VAR),
  BOOL_GE(BOOL_VAR, BOOL_VAR),
  BOOL_GT(BOOL_VAR, BOOL_VAR),
  BOOL_AND(BOOL_VAR, BOOL_VAR),
  BOOL_OR(BOOL_VAR, BOOL_VAR),
  BOOL_XOR(BOOL_VAR, BOOL_VAR),
  BOOL_CLAUSE(BOOL_VARS, BOOL_VARS),
  BOOL_LIN_EQ(INTS, BOOL_VARS, VAR),
  BOOL_LIN_NE(INTS, BOOL_VARS, VAR),
  BOOL_LIN_LE(INTS, BOOL_VARS, VAR),
  BOOL_LIN_LT(INTS, BOOL_VARS, VAR),
  BOOL_LIN_GE(INTS, BOOL_VARS, VAR),
  BOOL_LIN_GT(INTS, BOOL_VARS, VAR),
  ARRAY_BOOL_AND(BOOL_VARS),
  ARRAY_BOOL_OR(BOOL_VARS),
  ARRAY_BOOL_XOR(BOOL_VARS),
  ARRAY_INT_MINIMUM(VAR, VARS),
  ARRAY_INT_MAXIMUM(VAR, VARS),
  ARRAY_INT_ELEMENT(VAR, INTS, VAR),
  ARRAY_BOOL_ELEMENT(VAR, BOOLS, BOOL_VAR),
  ARRAY_VAR_INT_ELEMENT(VAR, VARS, VAR),
  ARRAY_VAR_BOOL_ELEMENT(VAR, BOOL_VARS, BOOL_VAR),
  /** An element of an array whose first index is the last argument. */
  IDX_ELEMENT(VAR, VARS, VAR, INT),
  IDX_BOOL_ELEMENT(VAR, BOOL_VARS, BOOL_VAR, INT);

  private final List<Kind> parameters;

  Builtin(Kind... parameters) {
    this.parameters = List.of(parameters);
  }

  @Override
  public List<Kind> parameters() {
    return parameters;
  }

  /** Whether FlatZinc also gives the name without a suffix to the reified form. */
  boolean isGate() {
    return switch (this) {
      case BOOL_AND, BOOL_OR, BOOL_XOR, ARRAY_BOOL_AND, ARRAY_BOOL_OR, ARRAY_BOOL_XOR -> true;
      default -> false;
    };
  }

  @Override
  public Formula formula(Arguments a) {
    return switch (this) {
      case INT_EQ, BOOL_EQ, BOOL2INT -> Formulas.equal(a.term(0), a.term(1));
      case INT_NE, BOOL_NE, BOOL_NOT, BOOL_XOR -> Formulas.notEqual(a.term(0), a.term(1));
      case INT_LE, BOOL_LE -> Formulas.lessOrEqual(a.term(0), a.term(1));
      case INT_LT, BOOL_LT -> Formulas.less(a.term(0), a.term(1));
      case INT_GE, BOOL_GE -> Formulas.lessOrEqual(a.term(1), a.term(0));
      case INT_GT, BOOL_GT -> Formulas.less(a.term(1), a.term(0));
      case INT_LIN_EQ, BOOL_LIN_EQ -> linear(a, EQ, 0);
      case INT_LIN_NE, BOOL_LIN_NE -> linear(a, NE, 0);
      case INT_LIN_LE, BOOL_LIN_LE -> linear(a, LE, 0);
      case INT_LIN_LT, BOOL_LIN_LT -> linear(a, LE, -1);
      case INT_LIN_GE, BOOL_LIN_GE -> Formulas.not(linear(a, LE, -1));
      case INT_LIN_GT, BOOL_LIN_GT -> Formulas.not(linear(a, LE, 0));
      case INT_ABS -> Formulas.equal(Terms.abs(a.term(0)), a.term(1));
      case INT_NEGATE -> Formulas.equal(Terms.negate(a.term(0)), a.term(1));
      case INT_PLUS -> Formulas.equal(Terms.add(a.term(0), a.term(1)), a.term(2));
      case INT_MINUS -> Formulas.equal(Terms.subtract(a.term(0), a.term(1)), a.term(2));
      case INT_TIMES -> Formulas.equal(Terms.multiply(a.term(0), a.term(1)), a.term(2));
      case INT_DIV -> Formulas.equal(Terms.divide(a.term(0), a.term(1)), a.term(2));
      case INT_MOD -> Formulas.equal(Terms.remainder(a.term(0), a.term(1)), a.term(2));
      case INT_POW, INT_POW_FIXED -> Formulas.equal(Terms.power(a.term(0), a.term(1)), a.term(2));
      case INT_MIN -> Formulas.equal(Terms.min(new Term[] {a.term(0), a.term(1)}), a.term(2));
      case INT_MAX -> Formulas.equal(Terms.max(new Term[] {a.term(0), a.term(1)}), a.term(2));
      case SET_IN -> Formulas.member(a.term(0), a.set(1));
      case BOOL_AND -> Formulas.conjunction(new IntVar[] {a.variable(0), a.variable(1)});
      case BOOL_OR -> Formulas.clause(new IntVar[] {a.variable(0), a.variable(1)}, new IntVar[0]);
      case BOOL_CLAUSE -> Formulas.clause(a.variables(0), a.variables(1));
      case ARRAY_BOOL_AND -> Formulas.conjunction(a.variables(0));
      case ARRAY_BOOL_OR -> Formulas.clause(a.variables(0), new IntVar[0]);
      case ARRAY_BOOL_XOR -> Formulas.parity(a.variables(0));
      case ARRAY_INT_MINIMUM -> Formulas.equal(Terms.min(a.terms(1)), a.term(0));
      case ARRAY_INT_MAXIMUM -> Formulas.equal(Terms.max(a.terms(1)), a.term(0));
      case ARRAY_INT_ELEMENT, ARRAY_BOOL_ELEMENT, ARRAY_VAR_INT_ELEMENT, ARRAY_VAR_BOOL_ELEMENT ->
          element(a, 1);
      case IDX_ELEMENT, IDX_BOOL_ELEMENT -> element(a, a.integer(3));
    };
  }

  /** Compares a weighted sum with the third argument plus a gap. */
  private static Formula linear(Arguments a, Operator operator, long gap) {
    long[] weights = a.integers(0);
    IntVar[] terms = a.variables(1);
    if (a.isInteger(2) || weights.length != terms.length) {
      return Formulas.linear(weights, terms, operator, a.isInteger(2) ? a.integer(2) + gap : 0);
    }
    int last = terms.length;
    weights = Arrays.copyOf(weights, last + 1);
    terms = Arrays.copyOf(terms, last + 1);
    weights[last] = -1;
    terms[last] = a.variable(2);
    return Formulas.linear(weights, terms, operator, gap);
  }

  private static Formula element(Arguments a, long first) {
    Term index = Terms.subtract(a.term(0), Terms.constant(first));
    Term chosen =
        a.areIntegers(1) ? Terms.element(index, a.integers(1)) : Terms.element(index, a.terms(1));
    return Formulas.equal(chosen, a.term(2));
  }
}
