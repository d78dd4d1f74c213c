package dev.indexical;

/**
 * The choices of propagation engine. They change the work done, and never the solutions.
 *
 * @param priorities the number of queues: 1, 3, 7 or 14
 * @param inverted whether the dearest propagators run first
 * @param completeFixpoints whether a queue is emptied before a more urgent one is served
 * @param dynamicPriorities whether a propagator becomes more urgent as its variables are fixed
 * @param stack whether the latest propagator of a queue runs first
 * @param direct whether rules that wait for one variable's value run without being queued
 */
public record Engine(
    Fixpoints fixpoints,
    Events events,
    EventSets eventSets,
    int priorities,
    boolean inverted,
    boolean completeFixpoints,
    boolean dynamicPriorities,
    boolean stack,
    Combination combination,
    boolean direct) {

  /** The fastest choices over the benchmarks. */
  public static final Engine DEFAULT =
      new Engine(
          Fixpoints.DYNAMIC,
          Events.LBC_UBC,
          EventSets.DYNAMIC,
          14,
          false,
          false,
          true,
          false,
          Combination.STAGED,
          true);

  /** Checks the number of priorities. */
  public Engine {
    if (priorities != 1 && priorities != 3 && priorities != 7 && priorities != 14) {
      throw new IllegalArgumentException("an engine has 1, 3, 7 or 14 priorities");
    }
  }

  /** Which reports of a fixpoint keep a propagator from waking itself. */
  public enum Fixpoints {
    NONE,
    STATIC,
    DYNAMIC
  }

  /** The finest events that are told apart; each choice includes those before it. */
  public enum Events {
    NONE,
    FIX,
    BC,
    LBC_UBC
  }

  /** Whether subscriptions stay, only end, or also move. */
  public enum EventSets {
    STATIC,
    MONOTONIC,
    DYNAMIC
  }

  /** How the stages of a constraint work together. */
  public enum Combination {
    SINGLE,
    IMMEDIATE,
    MULTIPLE,
    STAGED
  }

  /** The event that stands in for one which this engine does not tell apart. */
  Event coarsen(Event event) {
    return switch (events) {
      case LBC_UBC -> event;
      case BC -> event == Event.LBC || event == Event.UBC ? Event.BC : event;
      case FIX -> event == Event.FIX ? event : Event.DMC;
      case NONE -> Event.DMC;
    };
  }

  /** The queue, from 1 for the most urgent, that serves the priority of the given ordinal. */
  int queueOf(int rank) {
    int queue = rank;
    if (priorities == 7) {
      queue = rank / 2;
    } else if (priorities == 3) {
      queue = rank < 6 ? 0 : rank < 10 ? 1 : 2;
    } else if (priorities == 1) {
      queue = 0;
    }
    return inverted ? priorities - queue : queue + 1;
  }
}
