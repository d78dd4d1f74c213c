package dev.indexical.compiler.internal.driver;

import dev.indexical.compiler.internal.jar.IdxJar;
import dev.indexical.lang.internal.Linker;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the front end the library, the imports and the jars, and keeps the jars' classes. */
final class Links implements Linker {
  private final Inputs inputs;
  private final JavaPaths paths;
  private final Library library;
  private final Map<String, byte[]> emitted = new HashMap<>();
  private final Map<String, byte[]> foreign = new HashMap<>();

  Links(Inputs inputs, JavaPaths paths, Library library) {
    this.inputs = inputs;
    this.paths = paths;
    this.library = library;
  }

  /** The classes that the compiler made for the jars imported so far, by entry name. */
  Map<String, byte[]> emitted() {
    return emitted;
  }

  /** The other entries of those jars. */
  Map<String, byte[]> foreign() {
    return foreign;
  }

  @Override
  public @Nullable Signature library(String name) {
    return library.find(name);
  }

  @Override
  public Collection<String> libraryNames() {
    return library.names();
  }

  @Override
  public List<String> jarClasses() {
    return emitted.keySet().stream()
        .map(entry -> entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'))
        .toList();
  }

  @Override
  public Path locate(Source importer, String written, Path beside) {
    return inputs.locate(importer, written, beside);
  }

  @Override
  public Source read(Path file) {
    return inputs.source(file);
  }

  @Override
  public List<Signature> jar(Path file) throws IOException {
    IdxJar jar = Jars.open(inputs.jar(file), paths);
    for (Map.Entry<String, byte[]> entry : jar.emitted().entrySet()) {
      byte[] earlier = emitted.get(entry.getKey());
      if (earlier != null && !Arrays.equals(earlier, entry.getValue())) {
        throw new IOException(
            "another imported jar has a different " + entry.getKey() + "; give one a package");
      }
    }
    emitted.putAll(jar.emitted());
    foreign.putAll(jar.foreign());
    return jar.constraints();
  }
}
