package dev.indexical.lang.internal.source;

/** The bounds on a source that keep every later phase within its stack, heap and time. */
public final class Limits {
  /** Characters in a file. */
  public static final int FILE_LENGTH = 16 << 20;

  /** Names, numbers and operators in a file. */
  public static final int TOKENS = 1_000_000;

  /** Infix operators in a row, outside any brackets. */
  public static final int CHAIN = 100_000;

  /** Characters in a name or a string, well within what a class file can hold. */
  public static final int TOKEN_LENGTH = 10_000;

  /** Brackets, blocks and {@code else if} branches within one another; also chained imports. */
  public static final int NESTING = 200;

  /** Levels of an expression's tree, once its lets are replaced by what they name. */
  public static final int DEPTH = 400;

  /** Operators and operands that lets may add to one expression. */
  public static final int EXPANSION = 100_000;

  /** Levels of array in a type. */
  public static final int RANK = 16;

  /** Parameters of a constraint or a function, within the 255 slots of a JVM method. */
  public static final int PARAMETERS = 100;

  /** Generators in one {@code forall} or fold. */
  public static final int GENERATORS = 50;

  /** Seconds for proving a file's rules monotone, and again for emitting its classes. */
  public static final int SECONDS = 60;

  private Limits() {}
}
