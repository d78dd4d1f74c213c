package dev.indexical;

/** A kind of change to a domain, which a propagator can wait for. */
public enum Event {
  /** One value is left. */
  FIX(Event.FIXED),
  /** The lower bound rose. */
  LBC(Event.RAISED),
  /** The upper bound fell. */
  UBC(Event.LOWERED),
  /** Either bound moved. */
  BC(Event.RAISED | Event.LOWERED),
  /** Any value went. */
  DMC(Event.CHANGED);

  static final int FIXED = 1;
  static final int RAISED = 2;
  static final int LOWERED = 4;
  static final int CHANGED = 8;

  /** The width of a mask of events, which a wake list packs below a propagator's number. */
  static final int BITS = 5;

  static final int ALL = FIXED | RAISED | LOWERED | CHANGED;

  /** In a mask, marks a watch whose advice is needless while its propagator is queued. */
  static final int WHILE_IDLE = 16;

  final int mask;

  Event(int mask) {
    this.mask = mask;
  }

  /**
   * The mask for changes to one of the two values of a domain. One leaves as the other remains, and
   * either way one bound moves. Signs of literals are mixed, so a branch on which would be
   * mispredicted.
   *
   * @param changes as for {@link Propagator#watchValue}
   * @param upper 1 for the greater value, and 0 for the lesser
   */
  static int ofTwoValues(int changes, int upper) {
    return changes == Propagator.VALUE_LEAVES + Propagator.VALUE_REMAINS
        ? FIXED
        : RAISED << (upper ^ (changes >> 1));
  }
}
