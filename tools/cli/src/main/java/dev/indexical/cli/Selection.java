package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that {@code FILE [NAME]} stands for: all in a source or a jar, or one of them, or
 * one that the source imports, or one of the library, for which NAME alone will do.
 *
 * @param name the constraint that was asked for, or null for all
 * @param programs the checked files that define them
 * @param classes emits and loads their classes
 */
record Selection(@Nullable String name, List<Program> programs, Supplier<ClassLoader> classes) {
  static Selection of(Path file, @Nullable String name, JavaPaths paths) {
    Pipeline pipeline = new Pipeline(paths);
    String word = file.toString();
    if (name == null && word.matches("\\w+") && !Files.exists(file)) {
      return inLibrary(word, List.of(), pipeline, paths);
    }
    Selection whole;
    List<Program> candidates = new ArrayList<>();
    if (Jars.isJar(file)) {
      Build build = Jars.recompile(file, paths);
      whole = new Selection(null, build.programs(), () -> build.load(paths));
    } else {
      Program program = pipeline.check(file);
      whole = new Selection(null, List.of(program), () -> pipeline.load(program));
    }
    if (name == null) {
      return whole;
    }
    candidates.addAll(whole.programs);
    whole.programs.forEach(program -> candidates.addAll(program.imports()));
    List<Program> defining = defining(name, candidates);
    return defining.isEmpty()
        ? inLibrary(name, candidates, pipeline, paths)
        : new Selection(name, defining, whole.classes);
  }

  private static Selection inLibrary(
      String name, List<Program> searched, Pipeline pipeline, JavaPaths paths) {
    if (pipeline.library().find(name) != null) {
      return new Selection(name, defining(name, pipeline.checkLibrary()), paths::loader);
    }
    List<String> known = new ArrayList<>(pipeline.library().names());
    for (Program program : searched) {
      program.definitions().forEach(definition -> known.add(definition.signature().name()));
    }
    String hint = Wording.didYouMean(name, known);
    String kind = searched.isEmpty() ? "no file and no library constraint" : "no constraint";
    throw new UsageException(kind + " is called " + name + (hint == null ? "" : "; " + hint));
  }

  private static List<Program> defining(String name, List<Program> programs) {
    return programs.stream()
        .filter(p -> p.definitions().stream().anyMatch(d -> d.signature().name().equals(name)))
        .limit(1)
        .toList();
  }

  /** The selected constraints of one of the programs. */
  List<Definition> definitionsOf(Program program) {
    return program.definitions().stream()
        .filter(definition -> name == null || definition.signature().name().equals(name))
        .toList();
  }

  List<Definition> definitions() {
    return programs.stream().flatMap(program -> definitionsOf(program).stream()).toList();
  }
}
