package dev.indexical.tests.differential;

/**
 * How an expression may move as domains shrink. UP is a term that rises, a set that grows, or a
 * condition that becomes true.
 */
enum Trend {
  UP,
  DOWN,
  STEADY;

  Trend flip() {
    return this == UP ? DOWN : this == DOWN ? UP : STEADY;
  }

  /** The first for UP, and the second otherwise. */
  String select(String up, String down) {
    return this == UP ? up : down;
  }
}
