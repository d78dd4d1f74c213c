package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.terms.Trees;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The aggregates of a family that has only counts of conditions which change at most once. An
 * element is undecided in a count until its condition has changed.
 */
public record Counts(List<Aggregate> all) {
  static @Nullable Counts of(Family family) {
    List<Aggregate> all = family.aggregates().all();
    return family.canTrack()
            && family.slack() == null
            && all.stream().allMatch(Aggregate::isOneWayCount)
        ? new Counts(all)
        : null;
  }

  private static @Nullable Confinement decided(Aggregate count) {
    return Confinement.of(Trees.not(count.undecided()));
  }

  /** The count in which the gate decides every element that has a share for which it opens. */
  public @Nullable Aggregate decidedBy(Gate gate) {
    Confinement result = gate.isExact() ? Confinement.after(gate.stmt().body()) : null;
    for (Aggregate count : all) {
      if (result != null && result.isSameAs(decided(count))) {
        return count;
      }
    }
    return null;
  }

  /** Whether there are two counts, and an element that is decided in one never is in the other. */
  public boolean areOpposites() {
    Confinement first = decided(all.get(0));
    return all.size() == 2 && first != null && first.opposite().isSameAs(decided(all.get(1)));
  }
}
