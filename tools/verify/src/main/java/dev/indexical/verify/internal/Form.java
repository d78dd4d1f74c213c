package dev.indexical.verify.internal;

/** The ways to post a constraint. */
enum Form {
  PLAIN,
  REIFIED,
  NEGATED,
  IMPLIED;

  boolean hasBoolean() {
    return this == REIFIED || this == IMPLIED;
  }
}
