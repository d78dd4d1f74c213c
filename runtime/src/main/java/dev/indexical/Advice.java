package dev.indexical;

/** What a propagator makes of an event on a variable that it watches under a tag. */
public enum Advice {
  /** A run would change nothing. */
  IGNORE,
  /** Run the propagator. */
  SCHEDULE,
  /** As {@link #IGNORE}, and this watch ends until search backtracks. */
  DROP,
  /** As {@link #SCHEDULE}, and this watch ends until search backtracks. */
  SCHEDULE_AND_DROP
}
