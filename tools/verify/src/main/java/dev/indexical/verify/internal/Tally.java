package dev.indexical.verify.internal;

import org.jspecify.annotations.Nullable;

/** What has been tried and seen so far. Work is counted, not timed, so that a seed repeats. */
final class Tally {
  long work;
  long cases;
  long steps;
  int longestArray;
  long widestDomain;
  boolean lacksMeans;
  boolean sawStrength;
  boolean domainConsistent = true;
  boolean boundsConsistent = true;
  long errors;
  String firstError = "";
  String lastRefusal = "";

  /** The case in hand, for the thread that waits. */
  volatile @Nullable Trial running;

  void count(Call call, Domains domains) {
    cases++;
    for (Value argument : call.arguments()) {
      if (argument instanceof Value.Array array && holdsVariables(array)) {
        longestArray = Math.max(longestArray, array.elements().size());
      }
    }
    for (int i = 0; i < domains.count(); i++) {
      widestDomain = Math.max(widestDomain, domains.get(i).max() - domains.get(i).min() + 1);
    }
  }

  private static boolean holdsVariables(Value.Array array) {
    for (Value element : array.elements()) {
      if (element instanceof Value.Variable
          || (element instanceof Value.Array row && holdsVariables(row))) {
        return true;
      }
    }
    return false;
  }

  /** Notes a case that gave no answer, right or wrong. */
  void skip(RuntimeException reason) {
    if (reason instanceof Refusal) {
      lastRefusal = String.valueOf(reason.getMessage());
    } else if (errors++ == 0) {
      firstError = String.valueOf(reason.getMessage());
    }
  }
}
