package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.JavaPaths;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** For a command that only checks externs, their source will do as well as their classes. */
final class JavaOptions extends ClassPathOption {
  @Option(
      names = "--sourcepath",
      paramLabel = "PATH",
      description = "Folders of Java source to check externs against.")
  List<String> sourcePath = new ArrayList<>();

  @Override
  JavaPaths paths() {
    return JavaPaths.of(classPath(), entries(sourcePath));
  }
}
