package dev.indexical.tests.oracle;

/** Bounds the work of one interpreter, so that no random program holds up the rest. */
final class Budget {
  private long evaluations = 500_000;

  void spend() {
    if (--evaluations < 0) {
      throw NoValue.undecided("too much to interpret");
    }
  }
}
