package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.runner.internal.RunOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where the Java behind {@code extern} declarations is, for a command that runs it. */
class ClassPathOption {
  @Option(
      names = {"-cp", "--classpath"},
      paramLabel = "PATH",
      description = "Jars and folders with the Java behind externs.")
  List<String> classPath = new ArrayList<>();

  final List<Path> classPath() {
    return entries(classPath);
  }

  JavaPaths paths() {
    return JavaPaths.of(classPath(), List.of());
  }

  static List<Path> entries(List<String> lists) {
    return lists.stream().flatMap(list -> RunOptions.paths(list).stream()).toList();
  }
}
