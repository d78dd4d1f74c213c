package dev.indexical;

/** How one run of a propagator ended. */
public enum Outcome {
  /** No solution is left. */
  FAILED,
  /** Another run would change nothing, so the run's own changes do not wake the propagator. */
  FIXPOINT,
  /** The run's own changes wake the propagator like anyone else's. Always a safe answer. */
  UNFINISHED,
  /** The propagator will never prune or fail again, and rests until search backtracks. */
  SUBSUMED
}
