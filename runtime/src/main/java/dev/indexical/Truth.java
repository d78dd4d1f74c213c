package dev.indexical;

/** What the current domains say of a constraint. */
public enum Truth {
  /** No remaining assignment satisfies it. */
  FALSE,
  /** It is not known to be either. */
  UNKNOWN,
  /** Every remaining assignment satisfies it. */
  TRUE
}
