package dev.indexical.cli.internal.repl;

import dev.indexical.compiler.internal.driver.Library;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads from an emitted class back to its source. */
final class Catalog {
  private final Map<String, Unit> units = new HashMap<>();
  private final LibraryTrees library;
  private boolean hasLibrary;

  /** What one group of classes was emitted for: a definition, or a program's statements. */
  static final class Unit {
    final Program program;
    final @Nullable Definition definition;
    private @Nullable List<Clause> clauses;

    Unit(Program program, @Nullable Definition definition) {
      this.program = program;
      this.definition = definition;
    }

    List<Clause> clauses() {
      if (clauses == null) {
        List<Stmt> body = definition == null ? program.statements() : List.of();
        clauses = Clause.allIn(definition instanceof Definition.Rules rules ? rules.body() : body);
      }
      return clauses;
    }
  }

  Catalog(List<Entry> entries, LibraryTrees library) {
    this.library = library;
    for (Entry entry : entries) {
      add(entry.program());
    }
  }

  private void add(Program program) {
    if (units.putIfAbsent(program.className(), new Unit(program, null)) == null) {
      for (Definition definition : program.definitions()) {
        units.put(definition.signature().className(), new Unit(program, definition));
      }
      program.imports().forEach(this::add);
    }
  }

  /** The unit of a class; null for Java code and for what came in a jar. */
  @Nullable Unit unitOf(String className) {
    if (!hasLibrary && className.startsWith(Library.PACKAGE + ".") && className.contains("$")) {
      library.programs().forEach(this::add);
      hasLibrary = true;
    }
    return units.get(ownerOf(className));
  }

  /** Whether a class runs top-level statements. Asking never loads the library. */
  boolean isScript(String className) {
    Unit unit = units.get(ownerOf(className));
    return unit != null && unit.definition == null;
  }

  /** A helper class has its owner's name, a dollar sign and a number. */
  private static String ownerOf(String className) {
    int dollar = className.lastIndexOf('$');
    boolean helper =
        dollar >= 0
            && dollar + 1 < className.length()
            && Character.isDigit(className.charAt(dollar + 1));
    return helper ? className.substring(0, dollar) : className;
  }
}
