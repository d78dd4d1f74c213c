package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of values that are visible at one place. */
final class Scope {
  private final @Nullable Scope parent;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Set<String> broken = new HashSet<>();
  private final Set<String> topLevelNames;
  private final boolean inConstraint;
  private final boolean inMeans;

  private Scope(
      @Nullable Scope parent, Set<String> topLevelNames, boolean inConstraint, boolean inMeans) {
    this.parent = parent;
    this.topLevelNames = topLevelNames;
    this.inConstraint = inConstraint;
    this.inMeans = inMeans;
  }

  /** {@code topLevelNames} is all that the file declares, which explains a name out of sight. */
  static Scope ofFile(Set<String> topLevelNames, Map<String, Symbol> earlierEntries) {
    Scope scope = new Scope(null, topLevelNames, false, false);
    scope.symbols.putAll(earlierEntries);
    return scope;
  }

  Scope forConstraint() {
    return new Scope(null, topLevelNames, true, false);
  }

  Scope inner() {
    return new Scope(this, topLevelNames, inConstraint, inMeans);
  }

  Scope forMeans() {
    return new Scope(this, topLevelNames, inConstraint, true);
  }

  /** Whether a variable stands for its value. */
  boolean inMeans() {
    return inMeans;
  }

  Map<String, Symbol> symbols() {
    return symbols;
  }

  Symbol declare(Term.Name name, Type type, Symbol.Kind kind, @Nullable Expr definition) {
    Symbol earlier = symbols.get(name.text());
    boolean renewsLet =
        earlier != null
            && kind == Symbol.Kind.LET
            && earlier.kind() == kind
            && earlier.span().source() != name.span().source();
    if (earlier != null && !renewsLet) {
      throw new CompileException(
          Diagnostic.at(name.span(), "'" + name.text() + "' is already declared", "rename one")
              .withNote(earlier.span(), "first declared here"));
    }
    Symbol symbol = new Symbol(name.text(), type, kind, name.span(), definition);
    symbols.remove(name.text());
    symbols.put(name.text(), symbol);
    return symbol;
  }

  /** Marks a name whose declaration had an error, so that its uses add no more. */
  void declareBroken(Term.Name name) {
    broken.add(name.text());
  }

  @Nullable Symbol find(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Symbol symbol = scope.symbols.get(name);
      if (symbol != null) {
        return symbol;
      } else if (scope.broken.contains(name)) {
        throw Errors.consequence();
      }
    }
    return null;
  }

  /** Why a name that the file declares cannot be seen here, or else a visible name like it. */
  @Nullable String explainUnknown(String name) {
    if (topLevelNames.contains(name)) {
      return inConstraint
          ? "a constraint sees only its parameters; pass '" + name + "' as an argument"
          : "a name is visible only after its declaration; move that up";
    }
    List<String> visible = new ArrayList<>(List.of("true", "false"));
    for (Scope scope = this; scope != null; scope = scope.parent) {
      visible.addAll(scope.symbols.keySet());
    }
    return Wording.didYouMean(name, visible);
  }
}
