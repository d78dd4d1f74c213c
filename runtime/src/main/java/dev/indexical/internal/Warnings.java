package dev.indexical.internal;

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
      Warnings warnings = scope.model().shared(Warnings.class);
      if (warnings == null) {
        warnings = new Warnings();
        scope.model().share(Warnings.class, warnings);
      }
      int end = site.indexOf('\n');
      warnings.reports.add(
          site.substring(0, end)
              + ": warning: an index is out of range (arrays start at 0) or a divisor is 0, so this is false"
              + site.substring(end));
    }
    return false;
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
