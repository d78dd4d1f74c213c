package dev.indexical.cli.internal.repl;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typed trees of the library, checked when first wanted. Threads may share it. */
final class LibraryTrees {
  private final JavaPaths paths;
  private @Nullable List<Program> programs;

  LibraryTrees(JavaPaths paths) {
    this.paths = paths;
  }

  synchronized List<Program> programs() {
    if (programs == null) {
      programs = new Pipeline(paths).checkLibrary();
    }
    return programs;
  }
}
