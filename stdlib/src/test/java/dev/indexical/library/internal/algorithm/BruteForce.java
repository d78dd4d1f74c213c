package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Holds propagators to an enumeration of all assignments, along random walks that backtrack. */
final class BruteForce {
  private static final int TRIALS = Integer.getInteger("trials", 300);
  private static final int STEPS = 16;

  enum Strength {
    SOUND,
    DOMAIN
  }

  /** {@code post} makes new propagators at each call, and {@code holds} takes values by place. */
  @SuppressWarnings("ArrayRecordComponent") // Subjects are never compared.
  record Subject(Constraint post, Predicate<List<Integer>> holds, IntVar... scope) {}

  private final Draw draw;
  private final Subject subject;
  private final List<IntVar> distinct;
  private final Strength strength;
  private final String name;

  private BruteForce(int seed, Strength strength, Function<Draw, Subject> maker) {
    draw = new Draw(seed);
    subject = maker.apply(draw);
    distinct = Arrays.stream(subject.scope()).distinct().toList();
    this.strength = VarArrays.hasRepeats(subject.scope()) ? Strength.SOUND : strength;
    name = "seed " + seed;
  }

  static void check(Strength strength, Function<Draw, Subject> maker) {
    for (int seed = 0; seed < TRIALS; seed++) {
      new BruteForce(seed, strength, maker).walk();
    }
  }

  /** Odd walks start the propagators anew through reification, and take that back again. */
  private void walk() {
    Model model = draw.model;
    IntVar active = draw.random.nextBoolean() ? model.constant(1) : model.boolVar();
    model.post(active.isFixed() ? subject.post() : subject.post().impliedBy(active));
    if (active.isFixed() && !propagate()) {
      return;
    }
    for (int step = 0; step < STEPS; step++) {
      List<IntVar> open = distinct.stream().filter(x -> !x.isFixed()).toList();
      model.push();
      if (!open.isEmpty()) {
        draw.narrow(open.get(draw.random.nextInt(open.size())));
      }
      active.fix(1);
      if (!propagate() || open.isEmpty() || draw.between(0, 5) == 0) {
        for (int levels = draw.between(1, model.depth()); levels > 0; levels--) {
          model.pop();
        }
      }
    }
  }

  private boolean propagate() {
    String context = name + " from " + Arrays.toString(subject.scope());
    List<Set<Integer>> supports = new ArrayList<>();
    distinct.forEach(x -> supports.add(new HashSet<>()));
    boolean solvable = enumerate(new int[distinct.size()], 0, supports);
    if (!draw.model.propagate()) {
      assertThat(solvable).as("a solution is lost, %s", context).isFalse();
      return false;
    }
    if (strength == Strength.DOMAIN || distinct.stream().allMatch(IntVar::isFixed)) {
      assertThat(solvable).as("should fail, %s", context).isTrue();
    }
    for (int i = 0; i < distinct.size(); i++) {
      assertThat(supports.get(i)).as(context).allMatch(distinct.get(i)::contains);
      if (strength == Strength.DOMAIN) {
        assertThat(distinct.get(i).size()).as(context).isEqualTo(supports.get(i).size());
      }
    }
    String fixpoint = distinct.toString();
    draw.model.push();
    draw.model.post(subject.post());
    assertThat(draw.model.propagate()).as("posted afresh, %s", context).isTrue();
    assertThat(distinct.toString()).as("posted afresh, %s", context).isEqualTo(fixpoint);
    draw.model.pop();
    return true;
  }

  private boolean enumerate(int[] values, int next, List<Set<Integer>> supports) {
    if (next == values.length) {
      List<Integer> byPlace = new ArrayList<>();
      for (IntVar x : subject.scope()) {
        byPlace.add(values[distinct.indexOf(x)]);
      }
      boolean holds = subject.holds().test(byPlace);
      for (int i = 0; holds && i < values.length; i++) {
        supports.get(i).add(values[i]);
      }
      return holds;
    }
    boolean any = false;
    IntVar x = distinct.get(next);
    for (int value = x.min(); value != Integer.MAX_VALUE; value = x.next(value)) {
      values[next] = value;
      any |= enumerate(values, next + 1, supports);
    }
    return any;
  }
}
