package dev.indexical.lang.internal.tree;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A base type, under {@code rank} levels of array. */
public record Type(Base base, int rank) {
  public static final Type INT = new Type(Base.INT, 0);
  public static final Type BOOL = new Type(Base.BOOL, 0);
  public static final Type SET = new Type(Base.SET, 0);
  public static final Type STRING = new Type(Base.STRING, 0);
  public static final Type VAR = new Type(Base.VAR, 0);
  public static final Type RELATION = new Type(Base.RELATION, 0);

  /** What is left of a type without its arrays. */
  public enum Base {
    /** An integer, which may read domains through access terms. */
    INT,
    /** A condition, which may read domains through access terms. */
    BOOL,
    SET,
    STRING,
    /** A variable, or an integer expression over variables such as {@code x + 1}. */
    VAR,
    /** A condition over variables, such as {@code x < y} or a call. No array holds one. */
    RELATION
  }

  /** Whether this is the given base type, and no array of it. */
  public boolean is(Base scalar) {
    return rank == 0 && base == scalar;
  }

  public boolean isArray() {
    return rank > 0;
  }

  public Type element() {
    return new Type(base, rank - 1);
  }

  public Type array() {
    return new Type(base, rank + 1);
  }

  // Written out because the generated methods link through invokedynamic, which slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type type && type.base == base && type.rank == rank;
  }

  @Override
  public int hashCode() {
    return 31 * base.name().hashCode() + rank;
  }

  @Override
  public String toString() {
    return base.name().toLowerCase(Locale.ROOT) + "[]".repeat(rank);
  }
}
