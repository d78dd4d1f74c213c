package dev.indexical;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Hears of each step of propagation as it happens; see {@link Model#trace}. It may read domains,
 * and must change nothing. A traced model does the same steps as an untraced one.
 */
@Internal
public interface Tracer {
  /** Why a propagator does not run although an event that it waits for has happened. */
  enum Skip {
    /** It raised the event itself, and is at its fixpoint. */
    IDEMPOTENT,
    /** An earlier stage has left it nothing to add. */
    STAGE_DONE
  }

  /** A propagator is being posted. The stack shows the statement that posts it. */
  default void posted(Propagator propagator) {}

  /** {@link Model#fail} is being called. The stack shows by what. */
  default void contradicted() {}

  /**
   * A domain is about to change. This is called from within the pruning, so the stack shows the
   * rule; one rule may make several changes.
   */
  default void willChange(IntVar x) {}

  /** A pruning would leave no value. This too is called from within it. */
  default void wouldEmpty(IntVar x) {}

  /** The events of a variable's latest changes are being passed on. {@code BC} is never listed. */
  default void raised(IntVar x, Set<Event> events) {}

  /** An event has put a propagator in a queue. */
  default void scheduled(Propagator propagator, Priority priority) {}

  /**
   * A propagator is about to run: from its queue, for the first time, or directly on a variable's
   * being fixed.
   *
   * @param waiting gives, during this call, the queued propagators in order at each priority
   */
  default void running(
      Propagator propagator,
      Priority priority,
      Supplier<Map<Priority, List<Propagator>>> waiting) {}

  /** A run has ended. A direct run ends only as {@code FIXPOINT} or {@code FAILED}. */
  default void ran(Propagator propagator, Outcome outcome) {}

  /** A run has been saved. */
  default void skipped(Propagator propagator, Skip reason) {}
}
