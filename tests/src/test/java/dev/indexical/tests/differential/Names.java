package dev.indexical.tests.differential;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an expression may mention, besides the parameters of {@link RandomProgram#PARAMETERS}.
 *
 * @param indices binders that are indices of the arrays
 * @param numbers other names of steady integers
 * @param mayWait whether {@code val} may be read unguarded
 */
record Names(List<String> indices, List<String> numbers, List<Let> lets, boolean mayWait) {
  static final Names NONE = new Names(List.of(), List.of(), List.of(), true);

  /** A named term that may read domains, but not through {@code val}. */
  record Let(String name, Trend trend) {}

  Names withIndex(String name) {
    return new Names(plus(indices, name), numbers, lets, mayWait);
  }

  Names withNumber(String name) {
    return new Names(indices, plus(numbers, name), lets, mayWait);
  }

  Names withLet(Let let) {
    return new Names(indices, numbers, plus(lets, let), mayWait);
  }

  Names withoutVal() {
    return new Names(indices, numbers, lets, false);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
