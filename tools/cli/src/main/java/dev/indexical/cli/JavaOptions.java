package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.runner.internal.RunOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say where the Java behind {@code extern} declarations is. */
final class JavaOptions {
  @Option(
      names = {"-cp", "--classpath"},
      paramLabel = "PATH",
      description = "Jars and folders with the Java behind externs.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--sourcepath",
      paramLabel = "PATH",
      description = "Folders of Java source to check externs against.")
  List<String> sourcePath = new ArrayList<>();

  List<Path> classPath() {
    return entries(classPath);
  }

  JavaPaths paths() {
    return JavaPaths.of(classPath(), entries(sourcePath));
  }

  private static List<Path> entries(List<String> lists) {
    return lists.stream().flatMap(list -> RunOptions.paths(list).stream()).toList();
  }
}
