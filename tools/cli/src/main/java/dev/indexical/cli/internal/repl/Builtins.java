package dev.indexical.cli.internal.repl;

import java.util.Map;

/** What {@code :doc} says of the functions of the language. */
final class Builtins {
  static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry(
              "min", "min(x): the least value of x; wakes on lbc(x). Also of terms and sets."),
          Map.entry(
              "max", "max(x): the greatest value of x; wakes on ubc(x). Also of terms and sets."),
          Map.entry("inf", "inf(x): the same as min(x)."),
          Map.entry("sup", "sup(x): the same as max(x)."),
          Map.entry("val", "val(x): the value of x. The rule waits until x is fixed."),
          Map.entry("fixed", "fixed(x): whether x has one value left; wakes on fix(x)."),
          Map.entry("dom", "dom(x): the values of x, as a set; wakes on dmc(x)."),
          Map.entry("size", "size(x): how many values x, or a set, has; wakes on dmc(x)."),
          Map.entry("abs", "abs(a): a without its sign."),
          Map.entry("pow", "pow(a, b): a to the power of b."),
          Map.entry("floordiv", "floordiv(a, b): the quotient, rounded down."),
          Map.entry("ceildiv", "ceildiv(a, b): the quotient, rounded up."),
          Map.entry("empty", "empty(R): whether a set has no element."),
          Map.entry("length", "length(a): the number of elements of an array."),
          Map.entry("indices", "indices(a): the set 0..length(a)-1."),
          Map.entry("sum", "sum(a), sum(e for i in R): the total of an array or of terms."),
          Map.entry("count", "count(c for i in R): how many of the conditions hold."),
          Map.entry("all", "all(c for i in R): whether every condition holds."),
          Map.entry("exists", "exists(c for i in R): whether some condition holds."),
          Map.entry("union", "union(S for i in R): the values that are in some of the sets."),
          Map.entry("inter", "inter(S for i in R): the values that are in all of the sets."));

  private Builtins() {}
}
