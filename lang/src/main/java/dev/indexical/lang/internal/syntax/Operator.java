package dev.indexical.lang.internal.syntax;

/** The operators as written, before overloading is resolved. A higher level binds tighter. */
public enum Operator {
  IFF(1),
  IMPLIES(2),
  OR(3),
  AND(4),
  NOT(5),
  EQ(6),
  NE(6),
  LT(6),
  LE(6),
  GT(6),
  GE(6),
  IN(6),
  NOTIN(6),
  SUBSET(6),
  UNION(7),
  INTERSECT(8),
  DOTS(9),
  PLUS(10),
  MINUS(10),
  CONCAT(10),
  TIMES(11),
  DIV(11),
  MOD(11),
  NEGATE(12),
  COMPLEMENT(12);

  private final int level;

  Operator(int level) {
    this.level = level;
  }

  public int level() {
    return level;
  }
}
