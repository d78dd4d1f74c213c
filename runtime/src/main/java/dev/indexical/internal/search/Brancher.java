package dev.indexical.internal.search;

/** Makes the decisions of one stage of a search. A stage ends for good once it has none. */
public abstract class Brancher {
  /**
   * How many of the stage's variables are known to be fixed. The explorer restores it on
   * backtracking, or sets it to 0, which is always safe.
   */
  protected int settled;

  /** The decision to try first, whose opposite is tried next; or {@link Decisions#NONE}. */
  protected abstract long choose();

  /** Hears of a solution while the variables hold it. */
  protected void solved() {}
}
