package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The constraints and functions that a file sees: its own, then imported ones, then the library.
 */
public final class Callables {
  private final Library library;
  private final Map<String, Signature> constraints;
  private final Map<String, ExternFunction> functions;
  private final Map<String, Span> importedAt = new HashMap<>();
  private final Map<String, Span> importedAgainAt = new HashMap<>();
  private final Set<String> broken = new HashSet<>();

  /** Starts from what earlier REPL entries have defined. */
  public Callables(
      Library library, Map<String, Signature> constraints, Map<String, ExternFunction> functions) {
    this.library = library;
    this.constraints = new LinkedHashMap<>(constraints);
    this.functions = new LinkedHashMap<>(functions);
  }

  /** Two imports may offer one name, as long as the file does not use it. */
  public void addImport(Signature signature, Span statement) {
    Signature earlier = constraints.put(signature.name(), signature);
    functions.remove(signature.name());
    if (importedAt.putIfAbsent(signature.name(), statement) != null
        && earlier != null
        && !earlier.className().equals(signature.className())) {
      importedAgainAt.put(signature.name(), statement);
    }
  }

  public Map<String, Signature> constraints() {
    return constraints;
  }

  public Map<String, ExternFunction> functions() {
    return functions;
  }

  void define(Signature signature) {
    forget(signature.name());
    constraints.put(signature.name(), signature);
  }

  void define(ExternFunction function) {
    forget(function.name());
    functions.put(function.name(), function);
  }

  /** Marks a name whose definition had an error, so that its uses add no more. */
  void defineBroken(String name) {
    broken.add(name);
  }

  @Nullable Signature constraint(String name) {
    Signature own = constraints.get(name);
    return own != null || functions.containsKey(name) ? own : library.library(name);
  }

  /** Like {@link #constraint}, but never loads the library. */
  @Nullable Signature userConstraint(String name) {
    return constraints.get(name);
  }

  @Nullable ExternFunction function(String name) {
    return functions.get(name);
  }

  void requireUsable(Term.Name name) {
    if (broken.contains(name.text())) {
      throw Errors.consequence();
    }
    Span first = importedAt.get(name.text());
    Span second = importedAgainAt.get(name.text());
    if (first != null && second != null) {
      throw new CompileException(
          Diagnostic.at(name.span(), "two imports define '" + name.text() + "'", "rename one")
              .withNote(first, "this one")
              .withNote(second, "and this one"));
    }
  }

  List<String> names() {
    List<String> names = new ArrayList<>(constraints.keySet());
    names.addAll(functions.keySet());
    names.addAll(library.libraryNames());
    return names;
  }

  private void forget(String name) {
    constraints.remove(name);
    functions.remove(name);
    importedAgainAt.remove(name);
  }
}
