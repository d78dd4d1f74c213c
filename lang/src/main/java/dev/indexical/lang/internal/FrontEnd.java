package dev.indexical.lang.internal;

import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Program;
import java.nio.file.Path;
import java.util.List;

/** From text to the typed tree. Every method throws a CompileException if the text has errors. */
public final class FrontEnd {
  private final Linker linker;

  /** A checked REPL entry, and the environment for the next one. */
  public record Entry(Program program, Environment environment) {}

  public FrontEnd(Linker linker) {
    this.linker = linker;
  }

  public Program check(Path file) {
    return check(TextFiles.read(file), file.resolveSibling(""));
  }

  /** Checks a text whose imports lie in {@code directory}. */
  public Program check(Source source, Path directory) {
    throw new UnsupportedOperationException("the checker has not landed: " + linker);
  }

  /** Checks files for one jar: class names differ, and a file met twice is one Program. */
  public List<Program> checkEach(List<Path> files) {
    throw new UnsupportedOperationException("the checker has not landed");
  }

  /** Checks files as one unit, in which each sees the constraints of all the others. */
  public List<Program> checkTogether(List<Source> sources) {
    throw new UnsupportedOperationException("the checker has not landed");
  }

  /** Checks a REPL entry whose imports lie in the working directory. */
  public Entry checkEntry(Source source, Environment environment) {
    return checkEntry(source, Path.of(""), environment);
  }

  /** Checks a REPL entry, or a file that the REPL loads, whose imports lie in {@code directory}. */
  public Entry checkEntry(Source source, Path directory, Environment environment) {
    throw new UnsupportedOperationException("the checker has not landed");
  }

  /** Whether a REPL entry needs more lines. */
  public static boolean isIncomplete(String text) {
    throw new UnsupportedOperationException("the checker has not landed");
  }
}
