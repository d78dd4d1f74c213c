package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.Propagator;
import dev.indexical.cli.internal.explain.Explanation;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.source.Span;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Short forms of rules, propagators and values. */
final class Phrases {
  private static final int LONGEST_RULE = 150;
  private static final int LONGEST_LIST = 8;

  private Phrases() {}

  /** The text of a span on one line. */
  static String of(Span span) {
    String text = Explanation.oneLine(span);
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_RULE;
    return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_RULE)) + "...";
  }

  static String placeOf(Span span) {
    return span.source().name() + ":" + span.line();
  }

  /** The constraint, or the rule if it stands at the top level, and its variables. */
  static String of(Propagator propagator, Names names) {
    Class<?> type = propagator.getClass();
    String title = propagator.toString();
    if (title.startsWith(type.getName() + "@")) {
      title = type.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
    String variables = list(Captures.variablesOf(propagator), names::of);
    boolean isName = title.chars().allMatch(c -> Token.isWordPart((char) c));
    return isName ? title + "(" + variables + ")" : "'" + title + "' on " + variables;
  }

  /** An argument, with variables by name. */
  static String ofValue(Object value, Names names) {
    if (!value.getClass().isArray()) {
      return value instanceof IntVar x ? names.of(x) : Values.show(value);
    }
    for (Names.Declaration declaration : names.visible()) {
      if (declaration.value().equals(value)) {
        return declaration.name();
      }
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return "[" + list(elements, element -> ofValue(element, names)) + "]";
  }

  /** The first few items, and how many more there are. */
  static <T> String list(List<T> items, Function<T, String> wording) {
    int shown = items.size() <= LONGEST_LIST + 1 ? items.size() : LONGEST_LIST;
    String head = items.subList(0, shown).stream().map(wording).collect(Collectors.joining(", "));
    return shown == items.size() ? head : head + ", and " + (items.size() - shown) + " more";
  }
}
