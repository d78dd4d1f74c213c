package dev.indexical.lang.internal;

import dev.indexical.lang.internal.check.Callables;
import dev.indexical.lang.internal.check.ClassNames;
import dev.indexical.lang.internal.check.UnitChecker;
import dev.indexical.lang.internal.parse.SourceParser;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * From text to the typed tree: parse, load the imports, then check names and types. Every method
 * throws a CompileException if the text has errors.
 */
public final class FrontEnd {
  private final Linker linker;

  /** A checked REPL entry, and the environment for the next one. */
  public record Entry(Program program, Environment environment) {}

  public FrontEnd(Linker linker) {
    this.linker = linker;
  }

  public Program check(Path file) {
    return new Loader(linker, new ClassNames(Set.of())).load(file);
  }

  /** Checks a text whose imports lie in {@code directory}. */
  public Program check(Source source, Path directory) {
    return new Loader(linker, new ClassNames(Set.of())).check(source, directory);
  }

  /** Checks files for one jar: class names differ, and a file met twice is one Program. */
  public List<Program> checkEach(List<Path> files) {
    Loader loader = new Loader(linker, new ClassNames(Set.of()));
    Report report = new Report();
    List<Program> programs = new ArrayList<>();
    for (Path file : files) {
      try {
        programs.add(loader.load(file));
      } catch (CompileException error) {
        report.add(error);
      }
    }
    report.throwIfAny();
    return programs;
  }

  /** Checks files as one unit, in which each sees the constraints of all the others. */
  public List<Program> checkTogether(List<Source> sources) {
    ClassNames classNames = new ClassNames(Set.of());
    Loader loader = new Loader(linker, classNames);
    Callables callables = new Callables(linker, Map.of(), Map.of());
    Report report = new Report();
    List<UnitChecker.Input> inputs = new ArrayList<>();
    for (Source source : sources) {
      try {
        inputs.add(loader.read(source, Path.of(""), false, callables));
      } catch (CompileException error) {
        report.add(error);
      }
    }
    report.throwIfAny();
    return new UnitChecker(callables, classNames, Map.of()).check(inputs);
  }

  /** Checks a REPL entry whose imports lie in the working directory. */
  public Entry checkEntry(Source source, Environment environment) {
    return checkEntry(source, Path.of(""), environment);
  }

  /** Checks a REPL entry whose imports lie in {@code directory}. */
  public Entry checkEntry(Source source, Path directory, Environment environment) {
    return extend(environment, source, directory, true);
  }

  /** Checks a file that the REPL loads. It means what it would alone, so nothing in it is shown. */
  public Entry checkLoaded(Path file, Environment environment) {
    return extend(environment, linker.read(file), file.resolveSibling(""), false);
  }

  /** Whether a REPL entry needs more lines. */
  public static boolean isIncomplete(String text) {
    return SourceParser.isIncomplete(text);
  }

  private Entry extend(Environment before, Source source, Path directory, boolean interactive) {
    ClassNames classNames = new ClassNames(before.classNames());
    Callables callables = new Callables(linker, before.constraints(), before.functions());
    UnitChecker.Input input =
        new Loader(linker, classNames).read(source, directory, interactive, callables);
    UnitChecker checker = new UnitChecker(callables, classNames, before.symbols());
    Program program = checker.check(List.of(input)).get(0);
    Environment after =
        new Environment(
            checker.symbols(), callables.constraints(), callables.functions(), classNames.taken());
    return new Entry(program, after);
  }
}
