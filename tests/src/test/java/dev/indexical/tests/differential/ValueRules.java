package dev.indexical.tests.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rules that wait for several values, or ask about one value of a domain. */
final class ValueRules {
  private final Dice dice;

  ValueRules(Dice dice) {
    this.dice = dice;
  }

  String rules() {
    return switch (dice.below(3)) {
      case 0 -> exclusion();
      case 1 -> several(this::onValues);
      default -> several(this::onOneValue);
    };
  }

  private String several(Supplier<String> rule) {
    return Stream.generate(rule).limit(1 + dice.below(3)).collect(Collectors.joining(" "));
  }

  /** Elements that exclude each other, mostly alike in both directions. */
  private String exclusion() {
    String values =
        dice.any(
                "#",
                "#, # + j - i, # + i - j",
                "# + a[i] - a[j]",
                "# + k, # - k",
                "# + k",
                "# + a[i]",
                "k - #",
                "# + p[i] + p[j], # - p[j] - p[i]")
            .replace("#", "val(x[i])");
    return "forall i in indices(x), j in indices(x) where %s { %s[j] notin {%s}; }"
        .formatted(dice.usually("j != i", "i < j", "j != i and f"), dice.usually("x", "y"), values);
  }

  private String onValues() {
    return named(
        dice.any(
            "%s notin {val(%s) + val(%s)};",
            "%s in {val(%s) * val(%s) mod 3};",
            "when val(%s) == 1 and val(%s) != 0 { %s in min..0; }",
            "when fixed(%s) and (fixed(%s) or f) { %s notin {1}; }",
            "when fixed(%s) { %s in val(%s)..max; }",
            "fail when val(%s) + val(%s) == k;",
            "val(%s)*%s + val(%s) notin {k};"));
  }

  private String onOneValue() {
    return named(
            dice.any(
                "when # notin dom(%s) { %s in min..0; }",
                "when dom(%s) subset {#} { %s notin {#}; }",
                "when dom(%s) subset ~{#} { %s in {#}; }",
                "when # notin dom(%s) and dom(%s) subset {#} { %s in 1..max; }",
                "fail when # notin dom(%s) and # notin dom(%s);",
                "%s in {#};",
                "%s notin {#};"))
        .replace("#", dice.usually(dice.any("1", "m"), "k", "0", "70"));
  }

  private String named(String rule) {
    List<String> names = new ArrayList<>(List.of("u", "v", "w"));
    Collections.rotate(names, dice.below(3));
    return rule.formatted(names.get(0), dice.usually(names.get(1), names.get(0)), names.get(2));
  }
}
