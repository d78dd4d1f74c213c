package dev.indexical.spark;

import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.internal.CompiledModel;
import dev.indexical.internal.Problem;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.runner.internal.ParameterValues;
import dev.indexical.runner.internal.UsageException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled model with its parameters, as it travels to the executors. Spark keeps one copy of a
 * broadcast in each, so an executor loads the classes once and its JIT compiler's work lasts.
 */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] jar;
  private final byte[][] data;
  private final String[] defines;
  private final boolean free;
  private transient @Nullable Loaded loaded;

  private record Loaded(CompiledModel model, ParameterValues parameters) {}

  /** Reads and checks the user's files, and compiles the model unless it is a jar. */
  Shipment(Path model, List<Path> dataFiles, List<String> defines, boolean free) {
    this.defines = defines.toArray(new String[0]);
    this.free = free;
    if (Jars.isJar(model)) {
      // For the sake of errors that name the user's file.
      Jars.loadModel(model, JavaPaths.none());
      jar = read(model);
    } else {
      jar = Archives.zip(JarLayout.entriesOf(Build.of(List.of(model), JavaPaths.none()).jar()));
    }
    data = dataFiles.stream().map(Shipment::read).toArray(byte[][]::new);
    loaded = load(dataFiles);
  }

  /** Builds the model afresh. */
  Copy post() {
    Loaded classes = loaded();
    Problem problem = new Problem(new Model(), classes.parameters());
    classes.model().script().build(problem);
    if (problem.goal() == Problem.Goal.PROPAGATE) {
      throw new UsageException("the model has no solve statement, so there is nothing to search");
    }
    return new Copy(problem, free);
  }

  private synchronized Loaded loaded() {
    if (loaded == null) {
      List<Path> dataFiles = new ArrayList<>();
      try {
        for (byte[] content : data) {
          dataFiles.add(temporary(content, ".json"));
        }
        loaded = load(dataFiles);
      } finally {
        dataFiles.forEach(file -> file.toFile().delete());
      }
    }
    return loaded;
  }

  private Loaded load(List<Path> dataFiles) {
    Path jarFile = temporary(jar, ".jar");
    try {
      CompiledModel model = Jars.loadModel(jarFile, JavaPaths.none());
      List<String> names = dataFiles.stream().map(Path::toString).toList();
      return new Loaded(model, new ParameterValues(model.parameters(), names, List.of(defines)));
    } finally {
      jarFile.toFile().delete();
    }
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static Path temporary(byte[] content, String suffix) {
    try {
      return Files.write(Files.createTempFile("idx", suffix), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
