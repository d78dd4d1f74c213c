package dev.indexical.library.internal.relation;

/** How the two sides of a comparison relate. */
public enum Operator {
  EQ,
  NE,
  LE
}
