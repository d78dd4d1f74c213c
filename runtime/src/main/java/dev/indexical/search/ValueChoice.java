package dev.indexical.search;

import java.util.Optional;

/** What to try first for the chosen variable. The opposite is tried next. */
public enum ValueChoice {
  /** The values in rising order, as {@link #INDOMAIN_MIN}. */
  INDOMAIN,
  /** The least value. */
  INDOMAIN_MIN,
  /** The greatest value. */
  INDOMAIN_MAX,
  /** The value nearest the mean of the bounds; the lower of two. */
  INDOMAIN_MIDDLE,
  /** The median value; the lower of two. */
  INDOMAIN_MEDIAN,
  /** A random value. */
  INDOMAIN_RANDOM,
  /** The values up to the mean of the bounds, rounded down. */
  INDOMAIN_SPLIT,
  /** The values above the mean of the bounds. */
  INDOMAIN_REVERSE_SPLIT,
  /** Either half, at random. */
  INDOMAIN_SPLIT_RANDOM,
  /** The first unbroken run of values; the lower half if there is only one run. */
  INDOMAIN_INTERVAL,
  /** All but the least value. */
  OUTDOMAIN_MIN,
  /** All but the greatest value. */
  OUTDOMAIN_MAX,
  /** All but the median value. */
  OUTDOMAIN_MEDIAN,
  /** All but a random value. */
  OUTDOMAIN_RANDOM;

  /** The choice that MiniZinc knows by a name, such as {@code indomain_min}. */
  public static Optional<ValueChoice> named(String name) {
    return Names.find(values(), name);
  }
}
