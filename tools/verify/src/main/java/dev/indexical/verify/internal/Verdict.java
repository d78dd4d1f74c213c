package dev.indexical.verify.internal;

/**
 * What a search for a counterexample found.
 *
 * @param report the whole text for a user; that of a counterexample pastes into the REPL
 */
public record Verdict(Result result, String report) {
  /** How the search ended. */
  public enum Result {
    PASSED,
    COUNTEREXAMPLE,
    /** Not one case could be run. */
    UNTESTED
  }

  public boolean passed() {
    return result == Result.PASSED;
  }
}
