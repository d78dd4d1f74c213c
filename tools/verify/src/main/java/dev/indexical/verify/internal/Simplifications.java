package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The trials that are a little simpler than a given one. */
final class Simplifications {
  /** Above this many values, a domain is only halved. */
  private static final int FEW_VALUES = 8;

  /** What to simplify, in the order that pays best. */
  enum Kind {
    FORM,
    STEPS,
    CUTS,
    ELEMENTS,
    DOMAINS,
    LITERALS,
    POSITION
  }

  private final Trial trial;
  private final List<Trial> simpler = new ArrayList<>();

  private Simplifications(Trial trial) {
    this.trial = trial;
  }

  static List<Trial> of(Trial trial, Kind kind) {
    Simplifications found = new Simplifications(trial);
    switch (kind) {
      case FORM -> found.plainerForms();
      case STEPS -> found.fewerSteps();
      case CUTS -> found.fewerCuts();
      case ELEMENTS -> found.shorterArrays();
      case DOMAINS -> found.smallerDomains();
      case LITERALS -> found.smallerLiterals();
      case POSITION -> found.nearerZero();
    }
    return found.simpler;
  }

  private void plainerForms() {
    List<Value> arguments = trial.call().arguments();
    if (trial.call().form() != Form.PLAIN) {
      simpler.add(trial.with(Call.plain(arguments)));
    }
    if (trial.call().form().hasBoolean()) {
      simpler.add(trial.with(new Call(arguments, Form.NEGATED, -1)));
    }
  }

  private void fewerSteps() {
    List<Trial.Step> steps = trial.steps();
    for (int chunk = steps.size(); chunk > 0; chunk /= 2) {
      for (int from = 0; from + chunk <= steps.size(); from += chunk) {
        List<Trial.Step> rest = new ArrayList<>(steps);
        rest.subList(from, from + chunk).clear();
        simpler.add(trial.withSteps(rest));
      }
    }
    for (int i = 0; i < steps.size(); i++) {
      Domains narrowed = trial.domains().narrow(steps.get(i).cuts());
      List<Trial.Step> rest = new ArrayList<>();
      for (int k = 0; k < steps.size(); k++) {
        Trial.Step step = steps.get(k);
        int depth = k > i && step.depth() > steps.get(i).depth() ? step.depth() - 1 : step.depth();
        if (k != i) {
          rest.add(new Trial.Step(depth, step.cuts()));
        }
      }
      if (!narrowed.isFailed()) {
        simpler.add(trial.with(narrowed).withSteps(rest));
      }
    }
  }

  private void fewerCuts() {
    for (int i = 0; i < trial.steps().size(); i++) {
      Trial.Step step = trial.steps().get(i);
      for (int k = 0; k < step.cuts().size() && step.cuts().size() > 1; k++) {
        List<Trial.Cut> cuts = new ArrayList<>(step.cuts());
        cuts.remove(k);
        List<Trial.Step> steps = new ArrayList<>(trial.steps());
        steps.set(i, new Trial.Step(step.depth(), cuts));
        simpler.add(trial.withSteps(steps));
      }
    }
  }

  /** Drops a place from all arrays of one length, which keeps lengths equal, or from one alone. */
  private void shorterArrays() {
    List<Value> arguments = trial.call().arguments();
    Set<Integer> lengths = new TreeSet<>(Comparator.reverseOrder());
    collectLengths(arguments, lengths);
    for (int length : lengths) {
      for (int place = 0; place < length; place++) {
        List<Value> all = dropped(arguments, length, place);
        addArguments(all);
        for (int i = 0; i < arguments.size(); i++) {
          List<Value> one = new ArrayList<>(arguments);
          one.set(i, all.get(i));
          if (!one.equals(arguments) && !one.equals(all)) {
            addArguments(one);
          }
        }
      }
    }
  }

  private static void collectLengths(List<Value> values, Set<Integer> lengths) {
    for (Value value : values) {
      if (value instanceof Value.Array array) {
        lengths.add(array.elements().size());
        collectLengths(array.elements(), lengths);
      }
    }
  }

  private static List<Value> dropped(List<Value> values, int length, int place) {
    List<Value> result = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof Value.Array array) {
        List<Value> elements = dropped(array.elements(), length, place);
        if (elements.size() == length) {
          elements.remove(place);
        }
        result.add(new Value.Array(elements));
      } else {
        result.add(value);
      }
    }
    return result;
  }

  private void smallerDomains() {
    for (int i = 0; i < trial.domains().count(); i++) {
      for (IntSet part : parts(trial.domains().get(i))) {
        simpler.add(trial.with(trial.domains().with(i, part)));
      }
    }
  }

  /** Some proper subsets, none of them empty. */
  private static List<IntSet> parts(IntSet set) {
    List<IntSet> parts = new ArrayList<>();
    long size = Sets.size(set);
    if (size > FEW_VALUES) {
      for (long chunk = size / 2; chunk > 0; chunk /= 2) {
        parts.add(Sets.without(set, Sets.element(set, size - chunk), set.max()));
        parts.add(Sets.without(set, set.min(), Sets.element(set, chunk - 1)));
      }
      parts.add(Sets.without(set, set.min() + 1, set.max() - 1));
    } else if (size > 1) {
      for (long value : Sets.elements(set)) {
        parts.add(Sets.without(set, value, value));
      }
    }
    return parts;
  }

  private void smallerLiterals() {
    List<Value> leaves = Value.leaves(trial.call().arguments());
    for (int i = 0; i < leaves.size(); i++) {
      Object value = leaves.get(i) instanceof Value.Literal literal ? literal.value() : null;
      if (value instanceof Long number) {
        for (long distance : distances(number)) {
          replaceLeaf(i, number - distance);
        }
      } else if (value instanceof IntSet set && isBounded(set)) {
        for (IntSet part : parts(set)) {
          replaceLeaf(i, part);
        }
      }
    }
  }

  private static boolean isBounded(IntSet set) {
    return set.min() != Long.MIN_VALUE && set.max() != Long.MAX_VALUE;
  }

  private void replaceLeaf(int place, Object literal) {
    int[] seen = {0};
    addArguments(
        Value.mapLeaves(
            trial.call().arguments(),
            leaf -> seen[0]++ == place ? new Value.Literal(literal) : leaf));
  }

  private void addArguments(List<Value> arguments) {
    simpler.add(trial.with(trial.call().with(arguments)));
  }

  /** Shifts one variable toward zero, or two together if there are few. */
  private void nearerZero() {
    Domains domains = trial.domains();
    for (int i = 0; i < domains.count(); i++) {
      for (long distance : distances(offset(domains.get(i)))) {
        Trial moved = shifted(trial, i, -distance);
        simpler.add(moved);
        for (int j = i + 1; j < domains.count() && domains.count() <= FEW_VALUES; j++) {
          long other = offset(domains.get(j));
          if (Math.abs(other) >= Math.abs(distance)) {
            simpler.add(shifted(moved, j, -Long.signum(other) * Math.abs(distance)));
          }
        }
      }
    }
  }

  /** How far a domain can move before it touches zero. */
  private static long offset(IntSet domain) {
    return domain.min() > 0 ? domain.min() : Math.min(0, domain.max());
  }

  private static List<Long> distances(long number) {
    List<Long> distances = new ArrayList<>();
    for (long distance = number; distance != 0; distance /= 2) {
      distances.add(distance);
    }
    return distances;
  }

  private static Trial shifted(Trial trial, int variable, long by) {
    List<Trial.Step> steps = new ArrayList<>();
    IntSet domain = trial.domains().get(variable);
    for (Trial.Step step : trial.steps()) {
      List<Trial.Cut> cuts = new ArrayList<>();
      for (Trial.Cut cut : step.cuts()) {
        boolean moves = cut.variable() == variable;
        cuts.add(
            moves
                ? new Trial.Cut(variable, Sets.shift(Sets.intersection(cut.kept(), domain), by))
                : cut);
      }
      steps.add(new Trial.Step(step.depth(), cuts));
    }
    long[] witness = trial.witness() == null ? null : trial.witness().clone();
    if (witness != null) {
      witness[variable] += by;
    }
    return new Trial(
        trial.call(), trial.domains().with(variable, Sets.shift(domain, by)), steps, witness);
  }
}
