package dev.indexical.bench.micro;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.library.Comparison;
import dev.indexical.library.Indexing;
import dev.indexical.library.Linear;
import dev.indexical.library.Logic;
import dev.indexical.search.Search;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.Arrays;
import java.util.Random;

/** A model made of one kind of constraint, from the library or in direct Java. */
public enum Workload {
  /** Colours a random graph. */
  DISEQUALITY {
    @Override
    IntVar[] post(Model model, Random random, boolean emitted) {
      IntVar[] x = model.intVars(70, 0, 9);
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < i; j++) {
          if (random.nextBoolean()) {
            model.post(emitted ? Comparison.notEqual(x[i], x[j]) : new Disequality(x[i], x[j]));
          }
        }
      }
      return x;
    }
  },

  /** Solves random equations of twelve terms each. */
  LINEAR {
    @Override
    IntVar[] post(Model model, Random random, boolean emitted) {
      IntVar[] x = model.intVars(24, 0, 9);
      for (int equation = 0; equation < 10; equation++) {
        long[] a = random.longs(12, 1, 20).toArray();
        IntVar[] terms = pick(x, a.length, random);
        long c = Arrays.stream(a).sum() * 9 / 2;
        model.post(emitted ? Linear.linearEq(a, terms, c) : new LinearEquation(a, terms, c));
      }
      return x;
    }
  },

  /** Solves random lookups in arrays of twelve, all among the same variables. */
  ELEMENT {
    @Override
    IntVar[] post(Model model, Random random, boolean emitted) {
      IntVar[] x = model.intVars(40, 0, 11);
      for (int constraint = 0; constraint < 50; constraint++) {
        IntVar[] picked = pick(x, 14, random);
        IntVar[] array = Arrays.copyOf(picked, 12);
        IntVar k = picked[12];
        IntVar y = picked[13];
        model.post(emitted ? Indexing.element(k, array, y) : new Element(k, array, y));
      }
      // Without these, giving all variables one value would be a solution.
      for (IntVar variable : x) {
        random.ints(4, 0, 12).forEach(variable::remove);
      }
      return x;
    }
  },

  /** Satisfies random clauses of five literals. */
  CLAUSE {
    @Override
    IntVar[] post(Model model, Random random, boolean emitted) {
      IntVar[] x = model.intVars(50, 0, 1);
      for (int clause = 0; clause < 1050; clause++) {
        IntVar[] b = pick(x, 5, random);
        int p = Integer.bitCount(random.nextInt(1 << b.length));
        model.post(
            emitted
                ? Logic.clause(Arrays.copyOf(b, p), Arrays.copyOfRange(b, p, b.length))
                : new Clause(b, p));
      }
      return x;
    }
  };

  private static final int NODES = 5_000;

  /** Posts the constraints, and returns the variables to search. */
  abstract IntVar[] post(Model model, Random random, boolean emitted);

  /** A search of the first nodes of the tree, with the cheapest branching. */
  Search search(boolean emitted) {
    Model model = new Model();
    IntVar[] x = post(model, new Random(1), emitted);
    return Search.of(model)
        .branch(x, VariableChoice.INPUT_ORDER, ValueChoice.INDOMAIN_MIN)
        .nodeLimit(NODES);
  }

  private static IntVar[] pick(IntVar[] x, int count, Random random) {
    return random
        .ints(0, x.length)
        .distinct()
        .limit(count)
        .mapToObj(i -> x[i])
        .toArray(IntVar[]::new);
  }
}
