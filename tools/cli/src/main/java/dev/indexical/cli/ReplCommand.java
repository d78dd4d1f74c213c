package dev.indexical.cli;

import dev.indexical.Engine;
import dev.indexical.cli.internal.repl.Repl;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code idx repl}, which is also what {@code idx} alone does. */
@Command(
    name = ReplCommand.NAME,
    description = "Try rules and models interactively. 'idx' alone does the same.")
final class ReplCommand implements Callable<Integer> {
  static final String NAME = "repl";

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "An .idx file to load first.")
  @Nullable Path file;

  @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Set a parameter of the file.")
  List<String> defines = new ArrayList<>();

  @Option(names = "--data", paramLabel = "FILE", description = "Read parameters from JSON.")
  List<String> dataFiles = new ArrayList<>();

  @Option(names = "--engine", paramLabel = "CHOICES", description = "As for 'idx run'.")
  String engine = "default";

  @Mixin ClassPathOption java = new ClassPathOption();

  private final Console console;

  ReplCommand(Console console) {
    this.console = console;
  }

  /** The command for a call that has no options, and so needs no picocli; otherwise null. */
  static @Nullable ReplCommand ofPlainCall(List<String> arguments, Console console) {
    ReplCommand command = new ReplCommand(console);
    if (arguments.size() == 2
        && arguments.get(0).equals(NAME)
        && !arguments.get(1).startsWith("-")) {
      command.file = Path.of(arguments.get(1));
      return command;
    }
    return arguments.isEmpty() || arguments.equals(List.of(NAME)) ? command : null;
  }

  @Override
  public Integer call() {
    Repl repl = repl();
    if (file != null) {
      repl.loadFirst(file, dataFiles, defines);
    } else if (!defines.isEmpty() || !dataFiles.isEmpty()) {
      throw new UsageException("-D and --data set the parameters of a FILE, and none is named");
    }
    return repl.run(Version.get());
  }

  Repl repl() {
    Engine chosen;
    try {
      chosen = Engine.parse(engine);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--engine: " + e.getMessage());
    }
    return new Repl(console, java.paths(), chosen);
  }
}
