package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.minizinc.internal.Installation;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.RunOptions;
import dev.indexical.runner.internal.UsageException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code idx minizinc}. */
@Command(
    name = "minizinc",
    description = "Make Idx a solver for MiniZinc.",
    customSynopsis = "idx minizinc --install [DIR] [--with FILE...]")
final class MiniZincCommand implements Callable<Integer> {
  @Option(names = "--install", description = "Write idx.msc and the solver library.")
  boolean install;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "Where to write them; by default where MiniZinc looks.")
  @Nullable Path folder;

  @Option(
      names = "--with",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Offer the constraints of NAME.idx or NAME.jar to models, as NAME.mzn.")
  List<Path> offered = new ArrayList<>();

  @Mixin ClassPathOption java = new ClassPathOption();

  private final Console console;

  MiniZincCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!install) {
      throw new UsageException("'idx minizinc' needs --install; see 'idx minizinc --help'");
    }
    if (folder != null && Files.isRegularFile(folder)) {
      throw new UsageException(folder + " is a file; give DIR a folder, and files to --with");
    }
    Installation installation =
        new Installation(folder == null ? Installation.defaultFolder() : folder, solver());
    List<String> includes = new ArrayList<>();
    JavaPaths paths = java.paths();
    for (Path file : offered) {
      includes.add(installation.offer(file, paths));
    }
    Path configuration = installation.write(Version.get());
    console.println("wrote " + configuration);
    console.println(
        "solve with: minizinc --solver " + (folder == null ? "idx" : quoted(configuration)));
    includes.forEach(name -> console.println("models may say: include \"" + name + "\";"));
    return 0;
  }

  /** A path as one word of a command. */
  private static String quoted(Path path) {
    String text = path.toString();
    if (File.separatorChar == '\\') {
      return text.contains(" ") ? '"' + text + '"' : text;
    }
    return text.matches("[\\w/.-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** The command that MiniZinc is to run, from any folder. */
  private List<String> solver() {
    List<String> command = new ArrayList<>();
    String launcher = System.getProperty("idx.launcher");
    if (launcher != null) {
      command.add(launcher);
    } else {
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.add("-cp");
      command.add(absolute(RunOptions.paths(System.getProperty("java.class.path"))));
      command.add(Main.class.getName());
    }
    command.add(RunCommand.NAME);
    if (!java.classPath().isEmpty()) {
      command.addAll(List.of("--classpath", absolute(java.classPath())));
    }
    return command;
  }

  private static String absolute(List<Path> entries) {
    return entries.stream()
        .map(entry -> entry.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
