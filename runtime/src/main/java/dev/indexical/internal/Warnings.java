package dev.indexical.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Scope;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What posting has met that is legal, but seldom meant. */
public final class Warnings {
  private final Set<String> reports = new LinkedHashSet<>();

  private Warnings() {}

  /** Notes that the relation at a site has a constant term without a value, and returns false. */
  public static boolean undefined(Scope scope, String site) {
    if (!scope.isConditional()) {
      add(
          scope.model(),
          site,
          "an index is out of range (arrays start at 0) or a divisor is 0, so this is false");
    }
    return false;
  }

  /** Returns the domain declared at a site, and notes a finite end that no variable can reach. */
  public static IntSet declared(Model model, IntSet domain, String site) {
    if (!domain.isEmpty() && (isUnreachable(domain.min()) || isUnreachable(domain.max()))) {
      add(
          model,
          site,
          "a var has values in "
              + IntVar.MIN_VALUE
              + ".."
              + IntVar.MAX_VALUE
              + " only, so the rest of this domain is not searched");
    }
    return domain;
  }

  private static boolean isUnreachable(long end) {
    return !Infinite.isInfinite(end) && (end < IntVar.MIN_VALUE || end > IntVar.MAX_VALUE);
  }

  private static void add(Model model, String site, String text) {
    Warnings warnings = model.shared(Warnings.class);
    if (warnings == null) {
      warnings = new Warnings();
      model.share(Warnings.class, warnings);
    }
    warnings.reports.add(Faults.remark(site, "warning: " + text));
  }

  /** The reports for a model since the last call. */
  public static List<String> take(Model model) {
    Warnings warnings = model.shared(Warnings.class);
    if (warnings == null) {
      return List.of();
    }
    List<String> taken = List.copyOf(warnings.reports);
    warnings.reports.clear();
    return taken;
  }
}
