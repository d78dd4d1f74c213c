package dev.indexical.lang.internal.tree;

/**
 * The operators of the typed tree, with overloading resolved.
 *
 * <p>An integer operator has type VAR if an operand has, and a comparison or connective has type
 * RELATION if an operand is VAR or RELATION. An INT stands wherever a VAR may, a BOOL wherever a
 * RELATION may, and likewise for arrays, with no node for the conversion. Inside {@code means} the
 * converse holds too, since a variable stands for its value there.
 */
public enum Op {
  ADD,
  SUB,
  MUL,
  DIV,
  MOD,
  FLOOR_DIV,
  CEIL_DIV,
  POW,
  NEG,
  ABS,
  /** The lesser of two terms; longer calls nest. */
  MIN,
  MAX,
  /** The bare {@code min} at the lower end of an interval. */
  MINUS_INFINITY,
  PLUS_INFINITY,
  /** A condition as 0 or 1. */
  INDICATOR,
  /** Condition, then, else; of any type. The condition is a RELATION only if the type is VAR. */
  IF,

  /** {@code min(e)} of a VAR, which may be an expression. */
  LOWER_BOUND,
  UPPER_BOUND,
  /** This and the next three take a plain variable: a name, or an element at INT indices. */
  VAL,
  FIXED,
  DOM,
  SIZE,

  /** Compares two terms, two strings or two sets. Equality of conditions is IFF. */
  EQ,
  NE,
  LT,
  LE,
  GT,
  GE,
  /** Term, set. {@code notin} is NOT of this. */
  MEMBER,
  SUBSET,
  EMPTY,
  NOT,
  AND,
  OR,
  IMPLIES,
  IFF,

  /** {@code a..b}. */
  INTERVAL,
  /** {@code {a, b}}, with any number of elements. */
  SET_OF,
  UNION,
  INTERSECTION,
  COMPLEMENT,
  /** Set, term: {@code R + t}. {@code R - t} shifts by NEG, and {@code t - R} shifts a MIRROR. */
  SHIFT,
  /** {@code -R}. */
  MIRROR,
  /** Set, term: {@code R * t}. */
  SCALE,
  /** {@code R + S}. */
  SET_SUM,
  /** The least element of a set; +infinity if it is empty. */
  SET_MIN,
  SET_MAX,
  /** {@code size(R)} of a set. */
  SET_SIZE,

  /** {@code [a, b]}, with any number of elements. */
  ARRAY_OF,
  CONCAT,
  /** Array, index. A VAR index makes an element expression of type VAR. */
  INDEX,
  LENGTH,
  INDICES
}
