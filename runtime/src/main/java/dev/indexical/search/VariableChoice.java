package dev.indexical.search;

import java.util.Optional;

/** Which open variable of a phase to branch on. Ties go to the first. */
public enum VariableChoice {
  /** The first. */
  INPUT_ORDER,
  /** The one with the fewest values. */
  FIRST_FAIL,
  /** The one with the most values. */
  ANTI_FIRST_FAIL,
  /** The one with the least value. */
  SMALLEST,
  /** The one with the greatest value. */
  LARGEST,
  /** The one with the most propagators when search begins. */
  OCCURRENCE,
  /** The one with the fewest values, and among those the most propagators. */
  MOST_CONSTRAINED,
  /** The one with the widest gap between its two least values. */
  MAX_REGRET,
  /** The one with the fewest values for the failures that its propagators have caused. */
  DOM_W_DEG,
  /** The one whose decisions have shrunk the phase's search space most. */
  IMPACT;

  /** The choice that MiniZinc knows by a name, such as {@code first_fail}. */
  public static Optional<VariableChoice> named(String name) {
    return Names.find(values(), name);
  }
}
