package dev.indexical;

/** A constraint under reification that counts as true as soon as a witness is. */
final class Shortcut extends Propagator {
  private final Conjunction witness;
  private final Conjunction parts;

  Shortcut(Conjunction witness, Conjunction parts) {
    super(parts.priority());
    this.witness = witness;
    this.parts = parts;
  }

  @Override
  protected IntVar[] variables() {
    return parts.variables().toArray(new IntVar[0]);
  }

  @Override
  protected void subscribe() {
    // Its one run hands over to the parts, so it waits for nothing.
  }

  @Override
  protected Outcome propagate() {
    return parts.start(store().scheduler);
  }

  @Override
  protected void subscribeToTruth() {
    witness.subscribeToTruth(id);
    parts.subscribeToTruth(id);
  }

  @Override
  protected Truth truth() {
    return witness.truth() == Truth.TRUE ? Truth.TRUE : parts.truth();
  }
}
