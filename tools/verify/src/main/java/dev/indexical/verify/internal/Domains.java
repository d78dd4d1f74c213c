package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable domain for each variable of a case, or the mark of failure. */
final class Domains {
  static final Domains FAILED = new Domains(new IntSet[] {IntSet.EMPTY});

  private static final int MAX_VALUES_TRIED = 1_024;

  private final IntSet[] sets;
  private int hash;

  private Domains(IntSet[] sets) {
    this.sets = sets;
  }

  static Domains of(List<IntSet> sets) {
    return sets.contains(IntSet.EMPTY) ? FAILED : new Domains(sets.toArray(new IntSet[0]));
  }

  static Domains fixedTo(long[] values) {
    IntSet[] sets = new IntSet[values.length];
    Arrays.setAll(sets, i -> IntSet.range(values[i], values[i]));
    return new Domains(sets);
  }

  /** The variables' present domains, which lie within these. */
  Domains now(IntVar[] variables) {
    IntSet[] present = sets;
    for (int i = 0; i < sets.length; i++) {
      if (variables[i].size() != Sets.size(sets[i])
          || variables[i].min() != sets[i].min()
          || variables[i].max() != sets[i].max()) {
        present = present == sets ? sets.clone() : present;
        present[i] = variables[i].domain();
      }
    }
    return present == sets ? this : new Domains(present);
  }

  @SuppressWarnings("ReferenceEquality") // There is one failed instance.
  boolean isFailed() {
    return this == FAILED;
  }

  int count() {
    return sets.length;
  }

  IntSet get(int variable) {
    return sets[variable];
  }

  List<IntSet> toList() {
    return new ArrayList<>(Arrays.asList(sets));
  }

  Domains with(int variable, IntSet set) {
    if (set.isEmpty()) {
      return FAILED;
    }
    IntSet[] changed = sets.clone();
    changed[variable] = set;
    return new Domains(changed);
  }

  Domains narrow(List<Trial.Cut> cuts) {
    Domains result = this;
    for (int i = 0; i < cuts.size() && !result.isFailed(); i++) {
      int variable = cuts.get(i).variable();
      result = result.with(variable, Sets.intersection(result.get(variable), cuts.get(i).kept()));
    }
    return result;
  }

  /** The cuts that lead to smaller domains. */
  List<Trial.Cut> cutsTo(Domains smaller) {
    List<Trial.Cut> cuts = new ArrayList<>();
    for (int i = 0; i < sets.length; i++) {
      if (!sets[i].equals(smaller.sets[i])) {
        cuts.add(new Trial.Cut(i, smaller.sets[i]));
      }
    }
    return cuts;
  }

  /** The same bounds without the holes. */
  Domains hull() {
    IntSet[] ranges = new IntSet[sets.length];
    Arrays.setAll(ranges, i -> IntSet.range(sets[i].min(), sets[i].max()));
    return new Domains(ranges);
  }

  boolean isWithin(Domains larger) {
    if (isFailed() || larger.isFailed()) {
      return isFailed();
    }
    for (int i = 0; i < sets.length; i++) {
      if (!Sets.isSubset(sets[i], larger.sets[i])) {
        return false;
      }
    }
    return true;
  }

  boolean contains(long[] assignment) {
    for (int i = 0; i < assignment.length && !isFailed(); i++) {
      if (!sets[i].contains(assignment[i])) {
        return false;
      }
    }
    return !isFailed();
  }

  /** The number of assignments. */
  double volume() {
    double volume = 1;
    for (IntSet set : sets) {
      volume *= (double) Sets.size(set);
    }
    return volume;
  }

  /** Whether it is cheap to try every assignment. */
  boolean isSmall() {
    return volume() * sets.length <= MAX_VALUES_TRIED;
  }

  long[] least() {
    long[] least = new long[sets.length];
    Arrays.setAll(least, i -> sets[i].min());
    return least;
  }

  /** Every assignment; there must be few. */
  List<long[]> assignments() {
    List<long[]> all = new ArrayList<>();
    all.add(least());
    for (int i = 0; i < sets.length; i++) {
      int known = all.size();
      for (long rank = 1, size = Sets.size(sets[i]); rank < size; rank++) {
        long value = Sets.element(sets[i], rank);
        for (int k = 0; k < known; k++) {
          long[] next = all.get(k).clone();
          next[i] = value;
          all.add(next);
        }
      }
    }
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domains domains && Arrays.equals(sets, domains.sets);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int mixed = 1;
      for (IntSet set : sets) {
        mixed = (mixed + set.hashCode()) * 0x9E3779B1;
      }
      hash = mixed;
    }
    return hash;
  }
}
