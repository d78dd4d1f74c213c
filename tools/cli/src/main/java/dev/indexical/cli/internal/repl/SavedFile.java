package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.compiler.internal.jar.OutputFiles;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.runner.internal.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes a session as one source file, after making sure that it gives the same domains. */
final class SavedFile {
  private SavedFile() {}

  static void write(Session session, Path file) {
    Path directory = file.toAbsolutePath().resolveSibling("");
    for (Entry entry : session.entries()) {
      // The saved text has no package, and the given values in place of the defaults.
      if (entry.request() instanceof Request.Loaded loaded && isSame(loaded.file(), file)) {
        throw new UsageException("the session has loaded " + file + "; save it under another name");
      }
      refuseImported(entry.program(), file);
    }
    String source = new SessionText(session.entries(), directory).toString();
    requireSameDomains(session, source, directory);
    OutputFiles.replace(file, source.getBytes(UTF_8));
  }

  private static void refuseImported(Program program, Path file) {
    for (Program imported : program.imports()) {
      if (isSame(Path.of(imported.source().name()), file)) {
        throw new UsageException("the session imports " + file + "; save it under another name");
      }
      refuseImported(imported, file);
    }
  }

  static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }

  /** An import may have changed on the disk, or hide a name that an earlier entry used. */
  private static void requireSameDomains(Session session, String source, Path directory) {
    Pipeline pipeline = new Pipeline(session.paths);
    Problem saved = new Problem(new Model(session.engine()), Board.NO_PARAMETERS);
    try {
      Program program = pipeline.check(new Source("saved.idx", source), directory);
      pipeline.loadModel(program).script().build(saved);
    } catch (CompileException e) {
      throw refusal("would not compile:\n" + e.getMessage());
    }
    if (!saved.model().propagate()) {
      throw refusal("would fail; has an import changed? Try :reload");
    }
    for (Names.Declaration declaration : session.board().names.visible()) {
      IntVar[] copies = Variables.flatten(saved.variables().getOrDefault(declaration.name(), ""));
      List<IntSet> domains = declaration.elements().stream().map(IntVar::domain).toList();
      if (!domains.equals(Arrays.stream(copies).map(IntVar::domain).toList())) {
        throw refusal(
            "would give "
                + declaration.name()
                + " another domain; has an import changed? Try :reload");
      }
    }
  }

  private static UsageException refusal(String reason) {
    return new UsageException("nothing is saved, since as one file the session " + reason);
  }
}
