package dev.indexical.verify.internal;

import java.util.List;
import java.util.StringJoiner;

/** Words a search that found no counterexample. */
final class Summary {
  private Summary() {}

  static Verdict of(
      Subject subject, Tally tally, long swept, List<String> stopped, Options options) {
    String name = subject.signature().name();
    if (tally.cases == 0) {
      String reason = tally.errors > 0 ? tally.firstError : tally.lastRefusal;
      return new Verdict(
          Verdict.Result.UNTESTED,
          name
              + ": not tested: no arguments were found on which it runs"
              + (reason.isEmpty() ? " in good time" : ", as in\n" + reason)
              + "\n  help: try a greater --length, other --values, or a constraint that posts it"
              + " with suitable arguments");
    }
    StringJoiner out = new StringJoiner("\n  ");
    out.add(name + ": no counterexample found");
    out.add(
        "tried: "
            + swept
            + " small cases exhaustively and "
            + (tally.cases - swept)
            + " at random (seed "
            + options.seed()
            + "), with "
            + tally.steps
            + " steps of search");
    out.add(
        "covered: domains up to "
            + tally.widestDomain
            + " wide, "
            + (tally.longestArray > 0 ? "arrays up to " + tally.longestArray + " long, " : "")
            + (subject.signature().reifiable() ? "plain and reified" : "never reified"));
    out.add("observed strength: " + strength(tally));
    if (tally.lacksMeans) {
      out.add("note: it has no `means`, so it was held only to what it accepts on fixed variables");
    }
    for (String phase : stopped) {
      out.add("note: " + phase + " was too slow, and was cut short");
    }
    if (tally.errors > 0) {
      String first = tally.firstError.replace("\n", "\n    ");
      out.add("note: " + tally.errors + " cases ended in an error, such as\n    " + first);
    }
    return new Verdict(Verdict.Result.PASSED, out.toString());
  }

  private static String strength(Tally tally) {
    if (!tally.sawStrength) {
      return "none to observe";
    }
    return tally.domainConsistent ? "domain" : tally.boundsConsistent ? "bounds" : "weaker";
  }
}
