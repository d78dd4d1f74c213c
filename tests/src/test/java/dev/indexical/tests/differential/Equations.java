package dev.indexical.tests.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the projections of one equation or inequality, which one pass may bring to a fixpoint. */
final class Equations {
  private final Dice dice;

  Equations(Dice dice) {
    this.dice = dice;
  }

  String equation() {
    List<String> rules =
        new ArrayList<>(
            dice.any(
                List.of(
                    List.of(
                        "u in min(v) + min(w)..max(v) + max(w);",
                        "v in min(u) - max(w)..max(u) - min(w);",
                        "w in min(u) - max(v)..max(u) - min(v);"),
                    List.of(
                        "u in min(v + w + k)..max(v + w + k);",
                        "v in min(u - w - k)..max(u - w - k);",
                        "w in min(u - v - k)..max(u - v - k);"),
                    List.of("u in min(v) + k..max(v) + k;", "v in min(u) - k..max(u) - k;"),
                    List.of("u in dom(v) + k;", "v in dom(u) - k;"),
                    List.of("u in k - dom(v);", "v in k - dom(u);"),
                    List.of("u in dom(v);", "v in dom(u);", "w in dom(u);"),
                    List.of("u in min..max(v) + k;", "v in min(u) - k..max;"),
                    List.of(
                        "u in min..k - min(v) - min(w);",
                        "v in min..k - min(u) - min(w);",
                        "w in min..k - min(u) - min(v);"),
                    List.of("m*u in min(2*v + k)..max(2*v + k);", "2*v + k in min(m*u)..max(m*u);"),
                    List.of("k*u in min..max(v) + 1;", "v in min(k*u) - 1..max;"),
                    List.of(
                        "u in ceildiv(2*min(v), m)..floordiv(2*max(v), m);",
                        "v in ceildiv(m*min(u), 2)..floordiv(m*max(u), 2);"),
                    List.of(
                        "u in min(min(v), min(w))..min(max(v), max(w));",
                        "v in min(u)..max;",
                        "w in min(u)..max;"),
                    List.of("u in (dom(v) | -dom(v)) & 0..max;", "v in dom(u) | -dom(u);"),
                    List.of(
                        "u in min(v*w)..max(v*w);", "val(v)*w in dom(u);", "val(w)*v in dom(u);"),
                    List.of(
                        "when min(u) >= 1 { v in min..max(w); w in min(v)..max; }",
                        "when min(v) > max(w) { u in min..0; }"))));
    int which = dice.below(rules.size());
    if (dice.chance(0.4)) {
      rules.set(which, nearMiss(rules.get(which)));
    } else if (dice.chance(0.15)) {
      rules.remove(which);
    }
    Collections.rotate(rules, dice.below(3));
    return String.join(" ", rules);
  }

  private String nearMiss(String rule) {
    String[] swap =
        dice.any(
                "k|m",
                "(w)|(v)",
                "(v)|(w)",
                "(u)|(w)",
                "..| + 1..",
                "..| - 1..",
                "u in|2*u in",
                "v in|v + 1 in",
                "v in|-v in")
            .split("\\|", 2);
    String changed = rule.replaceFirst(Pattern.quote(swap[0]), swap[1]);
    return changed.matches(".*min [+-].*") ? rule : changed;
  }
}
