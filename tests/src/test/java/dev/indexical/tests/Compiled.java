package dev.indexical.tests;

import dev.indexical.Constraint;
import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Script;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A program that is compiled and loaded, and whose every class has passed {@link ClassChecks}. */
public record Compiled(Program program, ClassLoader loader) {
  /** A pipeline that sees the library, and the classes of the tests. */
  public static Pipeline pipeline() {
    return new Pipeline(new JavaPaths(Compiled.class.getClassLoader(), List.of()));
  }

  public static Compiled of(String text) {
    Pipeline pipeline = pipeline();
    return of(pipeline.check(new Source("test.idx", text), Path.of("")), pipeline);
  }

  /** The program's classes take the place of any others with their names. */
  public static Compiled of(Program program, Pipeline pipeline) {
    Map<String, byte[]> classes = pipeline.emitOwn(program);
    classes.values().forEach(bytes -> ClassChecks.check(bytes, program.source()));
    return new Compiled(
        program,
        new ClassLoader(Compiled.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
              return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
              Class<?> loaded = findLoadedClass(name);
              return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
            }
          }
        });
  }

  public Constraint create(Signature signature, Object... arguments) {
    return (Constraint) instantiate(signature.className(), arguments);
  }

  /** Runs the program's statements, with the parameters' own values. */
  public Problem build(Model model) {
    Problem problem = new Problem(model, (name, type) -> null);
    ((Script) instantiate(program.className())).build(problem);
    return problem;
  }

  private Object instantiate(String className, Object... arguments) {
    try {
      return loader.loadClass(className).getConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
