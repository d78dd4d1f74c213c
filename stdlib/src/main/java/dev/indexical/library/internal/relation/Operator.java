package dev.indexical.library.internal.relation;

/** How the two sides of a comparison relate. */
public enum Operator {
  EQ,
  NE,
  LE;

  /** Whether the relation holds of two sides with this difference. */
  boolean holdsOf(long difference) {
    return this == LE ? difference <= 0 : (difference == 0) == (this == EQ);
  }
}
