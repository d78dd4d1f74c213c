package dev.indexical.cli;

import com.fasterxml.jackson.core.JsonFactory;
import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.Library;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.IdxJar;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.runner.internal.Standalone;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The entries of a jar that runs by itself: the model, the Java behind its externs, and a launcher
 * made of the runtime, the library and the runner. Nothing of the compiler goes in.
 */
final class StandaloneJar {
  private StandaloneJar() {}

  static SortedMap<String, byte[]> entries(Build build, List<Path> classPath, Path output) {
    IdxJar jar = build.jar();
    ModelEntry model = Jars.onlyModel(jar, output);

    SortedMap<String, byte[]> launcher = new TreeMap<>();
    copy(homeOf(Model.class), "dev/", launcher);
    copy(homeOf(libraryClass()), "dev/", launcher);
    copy(homeOf(Standalone.class), "dev/", launcher);
    copy(homeOf(TextFiles.class), TextFiles.class.getPackageName().replace('.', '/'), launcher);
    for (String part : List.of("com/", "META-INF/LICENSE", "META-INF/NOTICE", "META-INF/Fast")) {
      copy(homeOf(JsonFactory.class), part, launcher);
    }
    launcher.put(Standalone.ENTRY, Standalone.describe(model.scriptClass(), model.parameters()));

    NavigableMap<String, byte[]> foreign = new TreeMap<>();
    classPath.forEach(entry -> copy(entry, "", foreign));
    jar.foreign().forEach(foreign::putIfAbsent);
    build.importedForeign().forEach(foreign::putIfAbsent);
    // A folder on the class path may hold the jar that an earlier run wrote.
    foreign.keySet().removeIf(name -> name.endsWith(".jar"));
    return JarLayout.entriesOf(
        new IdxJar(jar.sources(), jar.constraints(), jar.models(), jar.emitted(), foreign),
        launcher);
  }

  /** Adds the entries that start with a prefix; as on a class path, the first of a name wins. */
  private static void copy(Path location, String prefix, Map<String, byte[]> into) {
    try {
      for (Map.Entry<String, byte[]> entry : Archives.read(location).entrySet()) {
        if (entry.getKey().startsWith(prefix) && !JarLayout.isPrivateToItsJar(entry.getKey())) {
          into.putIfAbsent(entry.getKey(), entry.getValue());
        }
      }
    } catch (IOException e) {
      throw new CompileException(
          Diagnostic.in(location.toString(), String.valueOf(e.getMessage())));
    }
  }

  private static Class<?> libraryClass() {
    ClassLoader loader = Objects.requireNonNull(StandaloneJar.class.getClassLoader());
    Library library = new Library(loader);
    try {
      return loader.loadClass(
          Objects.requireNonNull(library.find(library.names().get(0))).className());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path homeOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
