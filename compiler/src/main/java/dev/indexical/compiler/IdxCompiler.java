package dev.indexical.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.IdxException;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Compiles Idx source to classes in memory. One compiler may serve any number of threads.
 *
 * <pre>{@code
 * Compilation rules =
 *     new IdxCompiler().compile("constraint greater(var x, var y) { x in min(y)+1..max }");
 * model.post(rules.constraint("greater", x, y));
 * }</pre>
 */
public final class IdxCompiler {
  private final JavaPaths paths;

  /** A compiler that finds the standard library and externs through its own class loader. */
  public IdxCompiler() {
    paths = JavaPaths.none();
  }

  /** A compiler that finds them through a loader, which must see the runtime that this one sees. */
  public IdxCompiler(ClassLoader loader) {
    paths = new JavaPaths(loader, List.of());
  }

  /**
   * Compiles a text, whose imports lie in the working directory.
   *
   * @throws IdxException if it has errors; the message reports them all, and the place and the
   *     reason are those of the first
   */
  public Compilation compile(String text) {
    return compileWith(
        pipeline ->
            pipeline.check(TextFiles.decode("source.idx", text.getBytes(UTF_8)), Path.of("")));
  }

  /**
   * Compiles a source file.
   *
   * @throws IdxException as {@link #compile(String)} does, or if the file cannot be read
   */
  public Compilation compile(Path file) {
    return compileWith(pipeline -> pipeline.check(file));
  }

  private Compilation compileWith(Function<Pipeline, Program> check) {
    Pipeline pipeline = new Pipeline(paths);
    try {
      Program program = check.apply(pipeline);
      return new Compilation(program, pipeline.load(program));
    } catch (CompileException e) {
      Diagnostic first = e.diagnostics().get(0);
      Span span = first.span();
      String place = span == null ? "" : first.file() + ":" + span.line() + ":" + span.column();
      IdxException report =
          new IdxException(first.message(), place, String.valueOf(e.getMessage()));
      report.initCause(e);
      throw report;
    }
  }
}
