package dev.indexical.minizinc.internal;

import static dev.indexical.minizinc.internal.Kind.INT;
import static dev.indexical.minizinc.internal.Kind.INTS;
import static dev.indexical.minizinc.internal.Kind.SET;
import static dev.indexical.minizinc.internal.Kind.VAR;
import static dev.indexical.minizinc.internal.Kind.VARS;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.library.AllDifferent;
import dev.indexical.library.Cardinality;
import dev.indexical.library.Counting;
import dev.indexical.library.Extensional;
import dev.indexical.library.Graph;
import dev.indexical.library.Lex;
import dev.indexical.library.Ordering;
import dev.indexical.library.Packing;
import dev.indexical.library.Scheduling;
import dev.indexical.library.internal.relation.Formula;
import dev.indexical.library.internal.relation.Formulas;
import java.util.List;

/**
 * The library's global constraints. One whose arguments FlatZinc can carry as they are has its
 * standard name; the solver library gives the others their index offsets and flattened matrices.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of makes immutable lists.
enum Global implements Predicate {
  FZN_ALL_DIFFERENT_INT(VARS),
  FZN_ALLDIFFERENT_EXCEPT(VARS, SET),
  FZN_ALLDIFFERENT_EXCEPT_0(VARS),
  FZN_ALL_EQUAL_INT(VARS),
  FZN_AMONG(VAR, VARS, SET),
  FZN_COUNT_EQ(VARS, VAR, VAR),
  FZN_COUNT_GEQ_PAR(VARS, INT, INT),
  FZN_COUNT_LEQ_PAR(VARS, INT, INT),
  FZN_CUMULATIVE(VARS, VARS, VARS, VAR),
  FZN_DECREASING_BOOL(VARS),
  FZN_DECREASING_INT(VARS),
  FZN_DIFFN(VARS, VARS, VARS, VARS),
  FZN_DIFFN_NONSTRICT(VARS, VARS, VARS, VARS),
  FZN_DISJUNCTIVE(VARS, VARS),
  FZN_DISJUNCTIVE_STRICT(VARS, VARS),
  FZN_GLOBAL_CARDINALITY(VARS, INTS, VARS),
  FZN_GLOBAL_CARDINALITY_CLOSED(VARS, INTS, VARS),
  FZN_GLOBAL_CARDINALITY_LOW_UP(VARS, INTS, INTS, INTS),
  FZN_GLOBAL_CARDINALITY_LOW_UP_CLOSED(VARS, INTS, INTS, INTS),
  FZN_INCREASING_BOOL(VARS),
  FZN_INCREASING_INT(VARS),
  FZN_LEX_LESS_BOOL(VARS, VARS),
  FZN_LEX_LESS_INT(VARS, VARS),
  FZN_LEX_LESSEQ_BOOL(VARS, VARS),
  FZN_LEX_LESSEQ_INT(VARS, VARS),
  FZN_MEMBER_BOOL(VARS, VAR),
  FZN_MEMBER_INT(VARS, VAR),
  FZN_NVALUE(VAR, VARS),
  FZN_VALUE_PRECEDE_INT(INT, INT, VARS),
  FZN_VALUE_PRECEDE_CHAIN_INT(INTS, VARS),
  IDX_BIN_PACKING_LOAD(VARS, VARS, INTS, INT),
  IDX_CIRCUIT(VARS, INT),
  IDX_SUBCIRCUIT(VARS, INT),
  IDX_INVERSE(VARS, INT, VARS, INT),
  IDX_REGULAR(VARS, INT, INT, INTS, INT, SET),
  IDX_TABLE(VARS, INTS, INT);

  private final List<Kind> parameters;

  Global(Kind... parameters) {
    this.parameters = List.of(parameters);
  }

  @Override
  public List<Kind> parameters() {
    return parameters;
  }

  @Override
  public Formula formula(Arguments arguments) {
    return Formulas.of(constraint(arguments));
  }

  private Constraint constraint(Arguments a) {
    return switch (this) {
      case FZN_ALL_DIFFERENT_INT -> allDifferent(a.variables(0), a.consistency());
      case FZN_ALLDIFFERENT_EXCEPT -> AllDifferent.allDifferentExcept(a.variables(0), a.set(1));
      case FZN_ALLDIFFERENT_EXCEPT_0 -> AllDifferent.allDifferentExcept0(a.variables(0));
      case FZN_ALL_EQUAL_INT -> Ordering.allEqual(a.variables(0));
      case FZN_AMONG -> Counting.among(a.variables(1), a.set(2), a.variable(0));
      case FZN_COUNT_EQ ->
          a.isInteger(1)
              ? Counting.exactly(a.variables(0), a.integer(1), a.variable(2))
              : Counting.countEqual(a.variables(0), a.variable(1), a.variable(2));
      case FZN_COUNT_GEQ_PAR -> Counting.atMost(a.variables(0), a.integer(1), a.integer(2));
      case FZN_COUNT_LEQ_PAR -> Counting.atLeast(a.variables(0), a.integer(1), a.integer(2));
      case FZN_CUMULATIVE ->
          Scheduling.cumulative(a.variables(0), a.variables(1), a.variables(2), a.variable(3));
      case FZN_DECREASING_BOOL, FZN_DECREASING_INT -> Ordering.decreasing(a.variables(0));
      case FZN_DIFFN ->
          Packing.diffn(a.variables(0), a.variables(1), a.variables(2), a.variables(3));
      case FZN_DIFFN_NONSTRICT ->
          Packing.diffnNonstrict(a.variables(0), a.variables(1), a.variables(2), a.variables(3));
      case FZN_DISJUNCTIVE -> Scheduling.disjunctive(a.variables(0), a.variables(1));
      case FZN_DISJUNCTIVE_STRICT -> Scheduling.disjunctiveStrict(a.variables(0), a.variables(1));
      case FZN_GLOBAL_CARDINALITY ->
          Cardinality.globalCardinality(a.variables(0), a.integers(1), a.variables(2));
      case FZN_GLOBAL_CARDINALITY_CLOSED ->
          Cardinality.globalCardinalityClosed(a.variables(0), a.integers(1), a.variables(2));
      case FZN_GLOBAL_CARDINALITY_LOW_UP ->
          Cardinality.globalCardinalityLowUp(
              a.variables(0), a.integers(1), a.integers(2), a.integers(3));
      case FZN_GLOBAL_CARDINALITY_LOW_UP_CLOSED ->
          Cardinality.globalCardinalityLowUpClosed(
              a.variables(0), a.integers(1), a.integers(2), a.integers(3));
      case FZN_INCREASING_BOOL, FZN_INCREASING_INT -> Ordering.increasing(a.variables(0));
      case FZN_LEX_LESS_BOOL, FZN_LEX_LESS_INT -> Lex.lexLess(a.variables(0), a.variables(1));
      case FZN_LEX_LESSEQ_BOOL, FZN_LEX_LESSEQ_INT -> Lex.lexLesseq(a.variables(0), a.variables(1));
      case FZN_MEMBER_BOOL, FZN_MEMBER_INT -> Cardinality.member(a.variables(0), a.variable(1));
      case FZN_NVALUE -> Cardinality.nvalue(a.variable(0), a.variables(1));
      case FZN_VALUE_PRECEDE_INT ->
          Ordering.valuePrecede(a.integer(0), a.integer(1), a.variables(2));
      case FZN_VALUE_PRECEDE_CHAIN_INT -> Ordering.valuePrecedeChain(a.integers(0), a.variables(1));
      case IDX_BIN_PACKING_LOAD ->
          Packing.binPackingLoadFrom(a.variables(0), a.variables(1), a.integers(2), a.integer(3));
      case IDX_CIRCUIT -> Graph.circuitFrom(a.variables(0), a.integer(1));
      case IDX_SUBCIRCUIT -> Graph.subcircuitFrom(a.variables(0), a.integer(1));
      case IDX_INVERSE ->
          Graph.inverseFrom(a.variables(0), a.integer(1), a.variables(2), a.integer(3));
      case IDX_REGULAR -> regular(a);
      case IDX_TABLE -> table(a);
    };
  }

  private static Constraint allDifferent(IntVar[] x, Consistency consistency) {
    return switch (consistency) {
      case VALUE -> AllDifferent.allDifferent(x);
      case UNSTATED, BOUNDS -> AllDifferent.allDifferentBounds(x);
      case DOMAIN -> AllDifferent.allDifferentDomain(x);
    };
  }

  private static Constraint regular(Arguments a) {
    long states = a.integer(1);
    long symbols = a.integer(2);
    long[][] next = (long[][]) Shapes.nest(a.integers(3), states, symbols);
    return Extensional.regular(a.variables(0), states, symbols, next, a.integer(4), a.set(5));
  }

  private static Constraint table(Arguments a) {
    IntVar[] x = a.variables(0);
    return Extensional.table(x, (long[][]) Shapes.nest(a.integers(1), a.integer(2), x.length));
  }
}
