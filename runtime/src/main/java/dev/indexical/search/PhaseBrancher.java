package dev.indexical.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.internal.search.Brancher;
import dev.indexical.internal.search.Conflicts;
import dev.indexical.internal.search.Decisions;
import java.util.SplittableRandom;

/** Branches on an array of variables by a variable choice and a value choice. */
final class PhaseBrancher extends Brancher {
  private final IntVar[] variables;
  private final VariableChoice variableChoice;
  private final ValueChoice valueChoice;
  private final Conflicts conflicts;
  private final SplittableRandom random;
  private final int[] degrees;
  private final Impacts impacts;

  PhaseBrancher(
      Model model,
      IntVar[] variables,
      VariableChoice variableChoice,
      ValueChoice valueChoice,
      Conflicts conflicts,
      SplittableRandom random) {
    this.variables = variables;
    this.variableChoice = variableChoice;
    this.valueChoice = valueChoice;
    this.conflicts = conflicts;
    this.random = random;
    boolean byDegree =
        variableChoice == VariableChoice.OCCURRENCE
            || variableChoice == VariableChoice.MOST_CONSTRAINED;
    degrees = byDegree ? model.degrees() : new int[0];
    impacts =
        new Impacts(variableChoice == VariableChoice.IMPACT ? variables : new IntVar[0], conflicts);
    if (variableChoice == VariableChoice.DOM_W_DEG) {
      conflicts.weigh();
    }
  }

  @Override
  protected long choose() {
    int first = settled;
    while (first < variables.length && variables[first].isFixed()) {
      first++;
    }
    if (first == variables.length) {
      return Decisions.NONE;
    }
    settled = first;
    if (variableChoice == VariableChoice.INPUT_ORDER) {
      return decide(variables[first]);
    }
    return decide(variableChoice == VariableChoice.FIRST_FAIL ? fewestValues() : bestScore());
  }

  private IntVar fewestValues() {
    int best = settled;
    // Less two, a fixed variable's size is the greatest unsigned int, which saves a branch.
    long fewest = variables[best].size() - 2;
    for (int i = best + 1; i < variables.length && fewest != 0; i++) {
      long size = (variables[i].size() - 2) & 0xFFFF_FFFFL;
      if (size < fewest) {
        fewest = size;
        best = i;
      }
    }
    return variables[best];
  }

  private IntVar bestScore() {
    if (variableChoice == VariableChoice.IMPACT) {
      return impacts.choose(settled);
    }
    IntVar best = variables[settled];
    long greatest = score(best);
    for (int i = settled + 1; i < variables.length; i++) {
      IntVar x = variables[i];
      if (!x.isFixed()) {
        long score = score(x);
        if (score > greatest) {
          greatest = score;
          best = x;
        }
      }
    }
    return best;
  }

  private long score(IntVar x) {
    return switch (variableChoice) {
      case ANTI_FIRST_FAIL -> x.size();
      case SMALLEST -> -x.min();
      case LARGEST -> x.max();
      case OCCURRENCE -> degrees[x.index()];
      case MOST_CONSTRAINED -> degrees[x.index()] - (x.size() << 31);
      case MAX_REGRET -> (long) x.next(x.min()) - x.min();
      // Doubles that are not negative are ordered as their bits are.
      case DOM_W_DEG -> Double.doubleToRawLongBits(conflicts.urgency(x));
      case INPUT_ORDER, FIRST_FAIL, IMPACT -> throw new AssertionError(variableChoice);
    };
  }

  private long decide(IntVar x) {
    return switch (valueChoice) {
      case INDOMAIN, INDOMAIN_MIN -> Decisions.equal(x, x.min());
      case INDOMAIN_MAX -> Decisions.equal(x, x.max());
      case INDOMAIN_MIDDLE -> Decisions.equal(x, middle(x));
      case INDOMAIN_MEDIAN -> Decisions.equal(x, median(x));
      case INDOMAIN_RANDOM -> Decisions.equal(x, anyValue(x));
      case INDOMAIN_SPLIT -> Decisions.lowerHalf(x);
      case INDOMAIN_REVERSE_SPLIT -> Decisions.upperHalf(x);
      case INDOMAIN_SPLIT_RANDOM ->
          random.nextBoolean() ? Decisions.lowerHalf(x) : Decisions.upperHalf(x);
      case INDOMAIN_INTERVAL -> firstRun(x);
      case OUTDOMAIN_MIN -> Decisions.notEqual(x, x.min());
      case OUTDOMAIN_MAX -> Decisions.notEqual(x, x.max());
      case OUTDOMAIN_MEDIAN -> Decisions.notEqual(x, median(x));
      case OUTDOMAIN_RANDOM -> Decisions.notEqual(x, anyValue(x));
    };
  }

  private static long firstRun(IntVar x) {
    int end = x.runEnd(x.min());
    return end < x.max() ? Decisions.atMost(x, end) : Decisions.lowerHalf(x);
  }

  private static int middle(IntVar x) {
    long twiceMean = (long) x.min() + x.max();
    int below = x.previous((twiceMean >> 1) + 1);
    int above = x.next(twiceMean >> 1);
    return twiceMean - 2L * below <= 2L * above - twiceMean ? below : above;
  }

  private static int median(IntVar x) {
    return valueAt(x, (x.size() - 1) / 2);
  }

  private int anyValue(IntVar x) {
    return valueAt(x, random.nextLong(x.size()));
  }

  private static int valueAt(IntVar x, long rank) {
    long left = rank;
    int first = x.min();
    for (int last = x.runEnd(first); first + left > last; last = x.runEnd(first)) {
      left -= (long) last - first + 1;
      first = x.next(last);
    }
    return (int) (first + left);
  }
}
