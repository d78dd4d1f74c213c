package dev.indexical.compiler.internal.driver;

import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.IdxJar;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.internal.CompiledModel;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Opens compiled jars. One of another format is recompiled from the sources that it carries. */
public final class Jars {
  private Jars() {}

  public static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /** The model in a jar, or an empty one if it has only constraints. */
  public static CompiledModel loadModel(Path file, JavaPaths paths) {
    IdxJar jar;
    try {
      jar = open(DiskInputs.readJar(file), paths);
    } catch (IOException e) {
      throw unusable(file, e);
    }
    if (jar.models().isEmpty()) {
      return CompiledModel.empty();
    }
    ClassLoader loader = new MemoryClassLoader(paths.loader(), jar.emitted(), jar.foreign());
    return onlyModel(jar, file).load(loader);
  }

  /** The constraints that a file defines, and the loader of their classes. */
  public record Constraints(List<Signature> signatures, ClassLoader classes) {}

  /** Loads the constraints of a jar, or compiles those of a source file. */
  public static Constraints loadConstraints(Path file, JavaPaths paths) {
    if (!isJar(file)) {
      Build build = Build.of(List.of(file), paths);
      return new Constraints(build.jar().constraints(), build.load(paths));
    }
    try {
      IdxJar jar = open(DiskInputs.readJar(file), paths);
      return new Constraints(
          jar.constraints(), new MemoryClassLoader(paths.loader(), jar.emitted(), jar.foreign()));
    } catch (IOException e) {
      throw unusable(file, e);
    }
  }

  /** The one model of the jar that is or will be {@code file}. */
  public static ModelEntry onlyModel(IdxJar jar, Path file) {
    if (jar.models().size() == 1) {
      return jar.models().get(0);
    }
    List<String> files = jar.models().stream().map(ModelEntry::file).toList();
    String found = files.isEmpty() ? "no file has any" : String.join(" and ", files) + " do";
    throw new CompileException(
        Diagnostic.in(
            file.toString(), "a jar runs only if one of its files has statements, but " + found));
  }

  /** Compiles the sources in a jar of any format, and keeps what others have added to it. */
  public static Build recompile(Path file, JavaPaths paths) {
    try {
      JarLayout layout = layout(DiskInputs.readJar(file));
      return Build.of(layout.sources(), layout.foreign(), paths);
    } catch (IOException e) {
      throw unusable(file, e);
    }
  }

  public static boolean isStandalone(Path file) {
    try {
      return layout(DiskInputs.readJar(file)).isStandalone();
    } catch (IOException e) {
      throw unusable(file, e);
    }
  }

  /** The content of a jar, with what the jars that it imported hold for their externs. */
  static IdxJar open(byte[] bytes, JavaPaths paths) throws IOException {
    JarLayout layout = layout(bytes);
    IdxJar jar;
    try {
      jar =
          layout.isCurrent()
              ? layout.content()
              : Build.of(layout.sources(), layout.foreign(), paths).jar();
    } catch (CompileException e) {
      throw new IOException(
          "the jar is of another format, and its sources do not compile:\n" + e.getMessage(), e);
    }
    return new IdxJar(
        jar.sources(), jar.constraints(), jar.models(), jar.emitted(), allForeign(layout));
  }

  private static SortedMap<String, byte[]> allForeign(JarLayout layout) throws IOException {
    SortedMap<String, byte[]> foreign = new TreeMap<>();
    for (Map.Entry<String, byte[]> file : layout.sources().files().entrySet()) {
      if (isJar(Path.of(file.getKey()))) {
        foreign.putAll(allForeign(layout(file.getValue())));
      }
    }
    foreign.putAll(layout.foreign());
    return foreign;
  }

  private static JarLayout layout(byte[] bytes) throws IOException {
    return new JarLayout(Archives.unzip(bytes));
  }

  private static CompileException unusable(Path file, IOException cause) {
    return new CompileException(Diagnostic.in(file.toString(), String.valueOf(cause.getMessage())));
  }
}
