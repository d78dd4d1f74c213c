package dev.indexical.compiler.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.api.ApiBytecode;
import dev.indexical.compiler.internal.api.ApiClass;
import dev.indexical.compiler.internal.api.ApiSource;
import dev.indexical.compiler.internal.jar.IdxJar;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.compiler.internal.jar.SourceBundle;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Files compiled for a jar.
 *
 * @param programs the typed trees of the root files
 * @param importedForeign what imported jars hold besides emitted classes; only a standalone jar
 *     takes that along
 */
public record Build(IdxJar jar, List<Program> programs, Map<String, byte[]> importedForeign) {
  /**
   * Compiles files on the disk. They are checked where they lie, so that errors name them as the
   * user does, and then compiled from the bundle, so that the classes do not depend on where they
   * lie and recompiling the jar gives the same ones.
   */
  public static Build of(List<Path> files, JavaPaths paths) {
    DiskInputs disk = new DiskInputs();
    new Pipeline(disk, paths).checkEach(files);
    return of(disk.bundle(files), new TreeMap<>(), paths);
  }

  static Build of(SourceBundle sources, SortedMap<String, byte[]> foreign, JavaPaths paths) {
    BundledInputs inputs = new BundledInputs(sources);
    Pipeline pipeline = new Pipeline(inputs, withForeign(paths, foreign));
    List<Program> programs = pipeline.checkEach(inputs.roots());
    List<Signature> constraints = new ArrayList<>();
    List<ModelEntry> models = new ArrayList<>();
    for (Program program : programs) {
      program.definitions().stream().map(Definition::signature).forEach(constraints::add);
      if (!program.statements().isEmpty()) {
        models.add(ModelEntry.of(program));
      }
    }
    IdxJar jar = new IdxJar(sources, constraints, models, classes(pipeline, programs), foreign);
    return new Build(jar, programs, pipeline.importedForeignEntries());
  }

  static JavaPaths withForeign(JavaPaths paths, Map<String, byte[]> foreign) {
    ClassLoader loader = new MemoryClassLoader(paths.loader(), Map.of(), foreign);
    return new JavaPaths(loader, paths.sourceRoots());
  }

  /** The emitted classes, and a typed class for each of the programs. */
  static SortedMap<String, byte[]> classes(Pipeline pipeline, List<Program> programs) {
    SortedMap<String, byte[]> classes = pipeline.emit(programs);
    for (Program program : programs) {
      ApiClass api = ApiClass.of(program);
      Pipeline.add(classes, program, api.binaryName(), ApiBytecode.write(api));
    }
    return classes;
  }

  /** The typed classes as Java source, by the name of their file. */
  public SortedMap<String, byte[]> javaSources() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Program program : programs) {
      ApiClass api = ApiClass.of(program);
      files.put(api.binaryName().replace('.', '/') + ".java", ApiSource.write(api).getBytes(UTF_8));
    }
    return files;
  }

  /** A loader for the classes. */
  public ClassLoader load(JavaPaths paths) {
    Map<String, byte[]> foreign = new TreeMap<>(importedForeign);
    foreign.putAll(jar.foreign());
    return new MemoryClassLoader(paths.loader(), jar.emitted(), foreign);
  }
}
