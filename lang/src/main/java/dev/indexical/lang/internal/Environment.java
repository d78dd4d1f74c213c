package dev.indexical.lang.internal;

import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the REPL entries so far have declared, each by name and in the order of declaration.
 *
 * @param classNames the names, in lower case, that the classes of earlier entries have taken
 */
public record Environment(
    Map<String, Symbol> symbols,
    Map<String, Signature> constraints,
    Map<String, ExternFunction> functions,
    Set<String> classNames) {
  public static final Environment EMPTY = new Environment(Map.of(), Map.of(), Map.of(), Set.of());

  public Environment {
    symbols = Collections.unmodifiableMap(new LinkedHashMap<>(symbols));
    constraints = Collections.unmodifiableMap(new LinkedHashMap<>(constraints));
    functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    classNames = Set.copyOf(classNames);
  }
}
