package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code idx check}. */
@Command(name = "check", description = "Report the errors in files, and run nothing.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "An .idx file or a compiled jar.")
  List<Path> files = new ArrayList<>();

  @Mixin JavaOptions java = new JavaOptions();

  @Override
  public Integer call() {
    JavaPaths paths = java.paths();
    // By their text, so that an error in a file that several import is given once.
    Map<String, Diagnostic> errors = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        check(file, paths);
      } catch (CompileException e) {
        e.diagnostics().forEach(error -> errors.putIfAbsent(error.render(), error));
      }
    }
    if (!errors.isEmpty()) {
      throw new CompileException(List.copyOf(errors.values()));
    }
    return 0;
  }

  /** Emits too, since only the back end knows whether a file is within its limits. */
  private static void check(Path file, JavaPaths paths) {
    if (Jars.isJar(file)) {
      Jars.recompile(file, paths);
    } else {
      Pipeline pipeline = new Pipeline(paths);
      pipeline.emit(List.of(pipeline.check(file)));
    }
  }
}
