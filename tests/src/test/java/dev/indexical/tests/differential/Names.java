package dev.indexical.tests.differential;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an expression may mention, besides the parameters of {@link RandomProgram#PARAMETERS}.
 *
 * @param indices binders that are indices of the arrays
 * @param numbers other names of steady integers
 * @param variables other names of variables
 * @param mayWait whether {@code val} may be read unguarded
 */
record Names(
    List<String> indices,
    List<String> numbers,
    List<String> variables,
    List<Let> lets,
    boolean mayWait) {
  static final Names NONE = new Names(List.of(), List.of(), List.of(), List.of(), true);

  /** What a {@code let} can name. */
  enum Sort {
    TERM,
    SET,
    CONDITION
  }

  /** A named expression that may read domains, but not through {@code val}. */
  record Let(String name, Sort sort, Trend trend) {}

  Names withIndex(String name) {
    return new Names(plus(indices, name), numbers, variables, lets, mayWait);
  }

  Names withNumber(String name) {
    return new Names(indices, plus(numbers, name), variables, lets, mayWait);
  }

  Names withVariable(String name) {
    return new Names(indices, numbers, plus(variables, name), lets, mayWait);
  }

  Names withLet(Let let) {
    return new Names(indices, numbers, variables, plus(lets, let), mayWait);
  }

  Names withoutVal() {
    return new Names(indices, numbers, variables, lets, false);
  }

  int depth() {
    return indices.size() + numbers.size() + variables.size();
  }

  Optional<String> let(Sort sort, Trend trend) {
    return lets.stream()
        .filter(let -> let.sort() == sort && let.trend() == trend)
        .map(Let::name)
        .findFirst();
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
