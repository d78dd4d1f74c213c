package dev.indexical.search;

/** Where a search stands. */
public enum Status {
  /** It has not begun, or not ended. */
  UNFINISHED,
  /** Nothing is left to search: every solution has been found, or the last one is the best. */
  COMPLETE,
  /** It found as many solutions as were asked for. */
  SOLUTION_LIMIT,
  /** It reached its limit on nodes. */
  NODE_LIMIT,
  /** Its time ran out. */
  TIME_LIMIT,
  /** It was cancelled or interrupted, or it threw an exception. */
  CANCELLED
}
