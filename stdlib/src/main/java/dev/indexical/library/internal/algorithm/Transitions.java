package dev.indexical.library.internal.algorithm;

/** The transitions of an automaton, on sets of states and of symbols that are one word each. */
abstract class Transitions {
  /** {@code next} is as for {@link NarrowRegular}. */
  static Transitions of(long[][] next) {
    return ChainTransitions.suits(next) ? new ChainTransitions(next) : new ShiftedTransitions(next);
  }

  /** The states that one of the symbols leads to from one of the given states. */
  abstract long after(long states, long symbols);

  /** The states from which one of the symbols leads to one of the given states. */
  abstract long before(long states, long symbols);

  /** The symbols that lead from a state of one set to a state of another. */
  abstract long between(long from, long to);
}
