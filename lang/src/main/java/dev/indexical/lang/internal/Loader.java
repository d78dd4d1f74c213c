package dev.indexical.lang.internal;

import dev.indexical.lang.internal.check.Callables;
import dev.indexical.lang.internal.check.ClassNames;
import dev.indexical.lang.internal.check.UnitChecker;
import dev.indexical.lang.internal.parse.SourceParser;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and checks the files of one run, each once, following their imports. */
final class Loader {
  private final Linker linker;
  private final ClassNames classNames;
  private final Map<Path, Program> loaded = new HashMap<>();
  private final Set<Path> failed = new HashSet<>();

  /** The files whose imports are being read, outermost first, with the names that they go by. */
  private final Map<Path, String> open = new LinkedHashMap<>();

  Loader(Linker linker, ClassNames classNames) {
    this.linker = linker;
    this.classNames = classNames;
  }

  Program load(Path file) {
    return load(file, null);
  }

  private Program load(Path file, Term.@Nullable Quoted importedAs) {
    Path identity = identity(file);
    Program program = loaded.get(identity);
    if (program != null) {
      return program;
    } else if (failed.contains(identity)) {
      throw new CompileException(List.of());
    }
    open.put(identity, file.toString());
    try {
      program = check(text(file, importedAs), file.resolveSibling(""));
      loaded.put(identity, program);
      return program;
    } catch (CompileException error) {
      failed.add(identity);
      throw error;
    } finally {
      open.remove(identity);
    }
  }

  Program check(Source source, Path directory) {
    Callables callables = new Callables(linker, Map.of(), Map.of());
    UnitChecker.Input input = read(source, directory, false, callables);
    return new UnitChecker(callables, classNames, Map.of()).check(List.of(input)).get(0);
  }

  /** Parses a source, and adds the constraints of its imports to {@code callables}. */
  UnitChecker.Input read(Source source, Path directory, boolean interactive, Callables callables) {
    List<Statement> statements = SourceParser.parse(source);
    Report report = new Report();
    Map<String, Program> imports = new LinkedHashMap<>();
    // Jars go first, since their class names are settled and those of sources can give way.
    for (boolean jars : new boolean[] {true, false}) {
      for (Statement statement : statements) {
        if (statement instanceof Statement.Import wanted && isJar(wanted) == jars) {
          try {
            Path file = locate(wanted.path(), directory);
            if (jars) {
              importJar(file, wanted, callables);
            } else {
              Program program = importSource(file, wanted, callables);
              imports.put(program.className(), program);
            }
          } catch (CompileException error) {
            if (error.diagnostics().isEmpty() && report.errors().isEmpty()) {
              throw error;
            }
            report.add(error);
          }
        }
      }
    }
    report.throwIfAny();
    return new UnitChecker.Input(source, statements, List.copyOf(imports.values()), interactive);
  }

  private static boolean isJar(Statement.Import wanted) {
    return wanted.path().value().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  private Path locate(Term.Quoted path, Path directory) {
    try {
      return linker.locate(path.span().source(), path.value(), directory.resolve(path.value()));
    } catch (InvalidPathException e) {
      throw cannotImport(path, "this is no file name here", null);
    }
  }

  private Source text(Path file, Term.@Nullable Quoted importedAs) {
    if (importedAs == null) {
      return linker.read(file);
    }
    // Reading a pipe or a device could block for ever.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw unreadable(importedAs, file, "it is not a regular file");
    }
    try {
      return linker.read(file);
    } catch (CompileException error) {
      throw unreadable(importedAs, file, error.diagnostics().get(0).message());
    }
  }

  private static CompileException unreadable(Term.Quoted path, Path file, String reason) {
    if (Files.isDirectory(file)) {
      return cannotImport(path, "it is a folder, not a file", null);
    } else if (Files.exists(file)) {
      return cannotImport(path, reason, null);
    }
    String repair = "an import is looked for beside the file that names it";
    if (Files.exists(file.resolveSibling(file.getFileName() + ".idx"))) {
      repair = "did you mean \"" + path.value() + ".idx\"?";
    } else if (path.value().endsWith(".mzn")) {
      repair = "the standard library needs no import";
    }
    return cannotImport(path, "no such file", repair);
  }

  private void importJar(Path file, Statement.Import wanted, Callables callables) {
    try {
      for (Signature signature : linker.jar(file)) {
        classNames.reserve(signature.className());
        callables.addImport(signature, wanted.span());
      }
      linker.jarClasses().forEach(classNames::reserve);
    } catch (IOException e) {
      throw unreadable(wanted.path(), file, String.valueOf(e.getMessage()));
    }
  }

  private Program importSource(Path file, Statement.Import wanted, Callables callables) {
    int cycleStart = new ArrayList<>(open.keySet()).indexOf(identity(file));
    if (cycleStart >= 0) {
      List<String> cycle = new ArrayList<>(open.values()).subList(cycleStart, open.size());
      throw cannotImport(
          wanted.path(),
          "the imports form a cycle, " + String.join(" -> ", cycle) + " -> " + cycle.get(0),
          "move the shared constraints into a file of their own");
    } else if (open.size() >= Limits.NESTING) {
      throw cannotImport(wanted.path(), "imports nest more than " + Limits.NESTING + " deep", null);
    }
    Program program = load(file, wanted.path());
    for (Definition definition : program.definitions()) {
      callables.addImport(definition.signature(), wanted.span());
    }
    return program;
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException unreadable) {
      // Reading the file reports why.
      return file.toAbsolutePath().normalize();
    }
  }

  private static CompileException cannotImport(
      Term.Quoted path, String reason, @Nullable String repair) {
    String message = "cannot import " + Wording.excerpt(path.span()) + ": " + reason;
    return new CompileException(Diagnostic.at(path.span(), message, repair));
  }
}
