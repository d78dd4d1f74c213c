package dev.indexical.tests.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.compiler.Compilation;
import dev.indexical.compiler.IdxCompiler;
import dev.indexical.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A random relation in a constraint has the solutions of brute force, in each reified form. */
class ReifiedRelationsTest {
  private static final int RELATIONS_PER_SEED = 100;
  private static final int FLAG = 5;

  private enum Form {
    PLAIN,
    NEGATED,
    REIFIED,
    IMPLIED
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("idx.relationSeeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreeWithBruteForce(int seed) {
    Random random = new Random(seed);
    List<RandomRelation> relations = new ArrayList<>();
    StringBuilder source = new StringBuilder(RandomRelation.HELPER);
    for (int i = 0; i < RELATIONS_PER_SEED; i++) {
      relations.add(new RandomRelation(random));
      source.append(
          "constraint r%d(%s) { %s; }\n"
              .formatted(i, RandomRelation.PARAMETERS, relations.get(i).text()));
    }
    Compilation compiled = new IdxCompiler().compile(source.toString());
    for (int i = 0; i < RELATIONS_PER_SEED; i++) {
      for (Form form : Form.values()) {
        check(compiled, "r" + i, relations.get(i), form, random);
      }
    }
  }

  private static void check(
      Compilation compiled, String name, RandomRelation relation, Form form, Random random) {
    Model model = new Model();
    IntVar[] x = new IntVar[FLAG + 1];
    for (int i = 0; i < FLAG; i++) {
      x[i] = variable(model, random, i >= 3);
    }
    x[FLAG] = form == Form.REIFIED || form == Form.IMPLIED ? model.boolVar() : model.constant(0);
    String description = form + " " + relation.text() + " on " + Arrays.toString(x);

    List<String> expected = new ArrayList<>();
    enumerate(
        x,
        new int[x.length],
        0,
        values -> {
          if (accepts(form, relation.holds(values), values[FLAG] == 1)) {
            expected.add(Arrays.toString(values));
          }
        });

    Constraint constraint = compiled.constraint(name, x[0], x[1], x[2], x[3], x[4]);
    model.post(
        switch (form) {
          case PLAIN -> constraint;
          case NEGATED -> constraint.negated();
          case REIFIED -> constraint.reifiedBy(x[FLAG]);
          case IMPLIED -> constraint.impliedBy(x[FLAG]);
        });
    // Hidden variables are shown too: were one not a function of the others, solutions would
    // repeat.
    List<String> found = new ArrayList<>();
    Search.of(model)
        .onSolution(
            s -> found.add(Arrays.toString(Arrays.stream(x).mapToInt(IntVar::value).toArray())))
        .run();
    assertThat(found.stream().sorted().toList())
        .as(description)
        .isEqualTo(expected.stream().sorted().toList());
  }

  private static boolean accepts(Form form, boolean holds, boolean flag) {
    return switch (form) {
      case PLAIN -> holds;
      case NEGATED -> !holds;
      case REIFIED -> holds == flag;
      case IMPLIED -> holds || !flag;
    };
  }

  private static IntVar variable(Model model, Random random, boolean flag) {
    int kind = random.nextInt(10);
    if (kind == 0) {
      return model.constant(random.nextInt(4) - 1L);
    }
    if (kind < (flag ? 8 : 3)) {
      return model.boolVar();
    }
    long least = kind == 9 ? 0 : -3;
    return model.intVar(
        IntSet.of(LongStream.generate(() -> random.nextLong(least, 4)).limit(5).toArray()));
  }

  private static void enumerate(IntVar[] x, int[] values, int from, Consumer<int[]> visitor) {
    if (from == x.length) {
      visitor.accept(values);
      return;
    }
    for (int value = x[from].min(); value <= x[from].max(); value = x[from].next(value)) {
      values[from] = value;
      enumerate(x, values, from + 1, visitor);
    }
  }
}
