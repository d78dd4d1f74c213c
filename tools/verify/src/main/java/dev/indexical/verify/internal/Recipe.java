package dev.indexical.verify.internal;

import java.util.SplittableRandom;

/**
 * How to make one argument. A {@code require} mostly ties arguments to each other through their
 * lengths, so lengths and values are given in terms of two sizes, n and m, that all of them share.
 */
record Recipe(Length rows, Length columns, Spread spread, Order order) {
  /** The length of one level of array. */
  enum Length {
    N,
    M,
    PRODUCT,
    N_PLUS_ONE,
    N_MINUS_ONE,
    LANDMARK,
    /** More rows of data than a word has bits. */
    MANY
  }

  /** Where the values lie. */
  enum Spread {
    ANY,
    NOT_NEGATIVE,
    POSITIVE,
    NEGATIVE,
    BOOLEAN,
    UNIT,
    AROUND_N,
    BELOW_N,
    BELOW_M,
    ONE_TO_N,
    ONE_TO_M,
    EXACTLY_N,
    EXACTLY_M,
    LANDMARK
  }

  /** How the integers of an array relate. */
  enum Order {
    ANY,
    DISTINCT,
    RISING
  }

  /** Favours what most constraints want: arrays of one length, and values of both signs. */
  static Recipe random(SplittableRandom random) {
    return new Recipe(
        mostly(Length.N, 0.7, Length.values(), random),
        mostly(random.nextBoolean() ? Length.N : Length.M, 0.8, Length.values(), random),
        mostly(Spread.ANY, 0.4, Spread.values(), random),
        mostly(Order.ANY, 0.7, Order.values(), random));
  }

  Recipe varied(SplittableRandom random) {
    Recipe other = random(random);
    return switch (random.nextInt(6)) {
      case 0 -> new Recipe(other.rows, other.columns, spread, order);
      case 1 -> new Recipe(random.nextBoolean() ? Length.N : Length.M, columns, spread, order);
      case 2 -> other;
      default -> new Recipe(rows, columns, other.spread, other.order);
    };
  }

  private static <T> T mostly(T usual, double chance, T[] all, SplittableRandom random) {
    return random.nextDouble() < chance ? usual : all[random.nextInt(all.length)];
  }
}
