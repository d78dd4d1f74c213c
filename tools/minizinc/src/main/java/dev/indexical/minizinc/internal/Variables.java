package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The variables of a file, numbered from 0. Those that are known to be equal form a class, which
 * has one domain and is posted as one variable.
 */
final class Variables {
  static final IntSet BOOLEAN = IntSet.range(0, 1);
  static final IntSet UNBOUNDED = IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE);

  /** A forest in which a parent always comes before its child. */
  private final IntList parents = new IntList();

  private final List<IntSet> domains = new ArrayList<>();
  private boolean contradictory;

  /** A new variable, as an operand. */
  int add(IntSet domain) {
    parents.add(domains.size());
    domains.add(domain);
    contradictory |= domain.isEmpty();
    return Operands.variable(domains.size() - 1);
  }

  /** The values that a variable's class has left. */
  IntSet domain(int operand) {
    return domains.get(root(Operands.variableOf(operand)));
  }

  private int root(int variable) {
    int node = variable;
    while (parents.get(node) != node) {
      parents.set(node, parents.get(parents.get(node)));
      node = parents.get(node);
    }
    return node;
  }

  /** Confines a variable or an integer to a set. */
  void restrict(int operand, IntSet values, Operands operands) {
    if (Operands.isVariable(operand)) {
      narrow(root(Operands.variableOf(operand)), values);
    } else {
      contradictory |= !values.contains(operands.integerOf(operand));
    }
  }

  /** Makes two variables or integers equal. */
  void equate(int first, int second, Operands operands) {
    if (!Operands.isVariable(second)) {
      restrict(first, IntSet.of(operands.integerOf(second)), operands);
    } else if (!Operands.isVariable(first)) {
      equate(second, first, operands);
    } else {
      int one = root(Operands.variableOf(first));
      int other = root(Operands.variableOf(second));
      parents.set(Math.max(one, other), Math.min(one, other));
      narrow(Math.min(one, other), domains.get(Math.max(one, other)));
    }
  }

  private void narrow(int root, IntSet values) {
    IntSet common = intersection(domains.get(root), values);
    domains.set(root, common);
    contradictory |= common.isEmpty();
  }

  private static IntSet intersection(IntSet first, IntSet second) {
    if (second.rangeCount() == 1 && second.min() <= first.min() && first.max() <= second.max()) {
      return first;
    }
    long[] ends = new long[2 * (first.rangeCount() + second.rangeCount())];
    int count = 0;
    for (int i = 0, j = 0; i < first.rangeCount() && j < second.rangeCount(); ) {
      ends[count++] = Math.max(first.rangeMin(i), second.rangeMin(j));
      ends[count++] = Math.min(first.rangeMax(i), second.rangeMax(j));
      if (first.rangeMax(i) < second.rangeMax(j)) {
        i++;
      } else {
        j++;
      }
    }
    return IntSet.ofRanges(Arrays.copyOf(ends, count));
  }

  /** Whether a domain has a bound that no IntVar can take. */
  static boolean isTooWide(IntSet domain) {
    return !domain.isEmpty() && (isBeyond(domain.min()) || isBeyond(domain.max()));
  }

  private static boolean isBeyond(long bound) {
    boolean infinite = bound == Long.MIN_VALUE || bound == Long.MAX_VALUE;
    return !infinite && (bound < IntVar.MIN_VALUE || bound > IntVar.MAX_VALUE);
  }

  /** Makes an IntVar for each class, and lists them by variable. It changes nothing here. */
  IntVar[] create(Model model) {
    IntVar[] made = new IntVar[domains.size()];
    for (int i = 0; i < made.length; i++) {
      IntSet domain = domains.get(i);
      if (parents.get(i) != i) {
        made[i] = made[parents.get(i)];
      } else {
        made[i] =
            domain.min() == domain.max() ? model.constant(domain.min()) : model.intVar(domain);
      }
    }
    if (contradictory) {
      model.fail();
    }
    return made;
  }
}
