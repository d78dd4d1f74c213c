package dev.indexical.compiler.internal.ir;

/** How a branch compares; references know only the first two. */
public enum Comparison {
  EQ,
  NE,
  LT,
  GE,
  GT,
  LE;

  public Comparison negated() {
    return switch (this) {
      case EQ -> NE;
      case NE -> EQ;
      case LT -> GE;
      case GE -> LT;
      case GT -> LE;
      case LE -> GT;
    };
  }
}
