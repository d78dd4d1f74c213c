package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Values;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.runner.internal.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the variables of a board are called. */
final class Names {
  private final List<Level> levels = new ArrayList<>();
  private final Map<String, Declaration> visible = new LinkedHashMap<>();
  private final NavigableMap<Integer, Declaration> byFirstIndex = new TreeMap<>();

  /** One name of a {@code var} statement, with the bounds that its variables started from. */
  static final class Declaration {
    final Symbol symbol;
    final int min;
    final int max;
    private final Object value;
    private final List<IntVar> elements;

    Declaration(Symbol symbol, Object value) {
      this.symbol = symbol;
      this.value = value;
      elements = Arrays.asList(Variables.flatten(value));
      min = elements.stream().mapToInt(IntVar::min).min().orElse(0);
      max = elements.stream().mapToInt(IntVar::max).max().orElse(0);
    }

    String name() {
      return symbol.name();
    }

    /** An IntVar, or an array of any rank. */
    Object value() {
      return value;
    }

    /** The variables row by row, which have consecutive indices. */
    List<IntVar> elements() {
      return elements;
    }
  }

  private record Level(Entry entry, Problem problem, List<Declaration> declarations) {}

  /** Starts on an entry that is about to declare its variables in {@code problem}. */
  void open(Entry entry, Problem problem) {
    levels.add(new Level(entry, problem, new ArrayList<>()));
    entry.declared().symbols().keySet().forEach(visible::remove);
  }

  /** Takes in what the latest entry has declared so far; a trace asks while it is being posted. */
  void catchUp() {
    Level level = levels.get(levels.size() - 1);
    Map<String, Object> declared = level.problem.variables();
    if (declared.size() == level.declarations.size()) {
      return;
    }
    for (Map.Entry<String, Object> named : declared.entrySet()) {
      if (!visible.containsKey(named.getKey())) {
        Symbol symbol =
            Objects.requireNonNull(level.entry.declared().symbols().get(named.getKey()));
        Declaration declaration = new Declaration(symbol, named.getValue());
        level.declarations.add(declaration);
        visible.put(symbol.name(), declaration);
        if (!declaration.elements.isEmpty()) {
          byFirstIndex.put(declaration.elements.get(0).index(), declaration);
        }
      }
    }
  }

  void undo() {
    Level undone = levels.remove(levels.size() - 1);
    for (Declaration declaration : undone.declarations) {
      if (!declaration.elements.isEmpty()) {
        byFirstIndex.remove(declaration.elements.get(0).index());
      }
    }
    if (!undone.entry.declared().symbols().isEmpty()) {
      visible.clear();
      for (Level level : levels) {
        level.entry.declared().symbols().keySet().forEach(visible::remove);
        level.declarations.forEach(declaration -> visible.put(declaration.name(), declaration));
      }
    }
  }

  /** The declarations whose names no later one has taken. */
  Collection<Declaration> visible() {
    return visible.values();
  }

  /** What a {@code var} statement declared under a symbol. */
  @Nullable Object valueOf(Symbol symbol) {
    catchUp();
    for (Declaration declaration : byFirstIndex.values()) {
      if (declaration.symbol.equals(symbol)) {
        return declaration.value;
      }
    }
    return null;
  }

  @Nullable Declaration declarationOf(IntVar x) {
    if (!levels.isEmpty()) {
      catchUp();
    }
    Map.Entry<Integer, Declaration> below = byFirstIndex.floorEntry(x.index());
    return below != null && x.index() - below.getKey() < below.getValue().elements.size()
        ? below.getValue()
        : null;
  }

  boolean isDeclared(IntVar x) {
    return declarationOf(x) != null;
  }

  /** {@code q[2]}; {@code x'} once the name is taken; {@code _7} if hidden; or a constant. */
  String of(IntVar x) {
    Declaration declaration = declarationOf(x);
    if (declaration == null) {
      return x.index() < 0 ? x.toString() : "_" + x.index();
    }
    StringBuilder name = new StringBuilder(declaration.name());
    name.append(declaration.equals(visible.get(declaration.name())) ? "" : "'");
    int offset = x.index() - declaration.elements.get(0).index();
    int stride = declaration.elements.size();
    for (Object level = declaration.value; level instanceof Object[] array; level = array[0]) {
      stride /= array.length;
      name.append('[').append(offset / stride).append(']');
      offset %= stride;
    }
    return name.toString();
  }

  /** The line that {@code idx run} prints for a variable. */
  String withDomain(IntVar x) {
    return withDomain(x, x.domain());
  }

  String withDomain(IntVar x, IntSet domain) {
    return of(x) + (domain.min() == domain.max() ? " = " : " in ") + Sets.show(domain);
  }

  /** The variables of a name, a row or an element, such as {@code m[1]}. */
  List<IntVar> find(String written) {
    List<Token> tokens = Token.code(written);
    Declaration declaration = tokens.isEmpty() ? null : visible.get(tokens.get(0).text());
    if (declaration == null) {
      String hint = Wording.didYouMean(written, visible.keySet());
      throw new UsageException(
          "no variable is called " + written + (hint == null ? "" : "; " + hint));
    }
    Object value = declaration.value;
    for (int i = 1; i < tokens.size(); i += 3) {
      if (!(value instanceof Object[] array)
          || i + 2 >= tokens.size()
          || !tokens.get(i).is("[")
          || !tokens.get(i + 1).text().matches("[0-9]{1,18}")
          || !tokens.get(i + 2).is("]")) {
        throw new UsageException(written + " is no variable; write a name, such as x or q[2]");
      }
      value = array[Values.index(Long.parseLong(tokens.get(i + 1).text()), array.length)];
    }
    return Arrays.asList(Variables.flatten(value));
  }
}
