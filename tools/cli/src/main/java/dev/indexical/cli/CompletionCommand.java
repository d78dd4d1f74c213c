package dev.indexical.cli;

import dev.indexical.runner.internal.Console;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code idx completion}. */
@Command(
    name = "completion",
    description = {"Print a completion script for bash and zsh.", "Use: source <(idx completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.print(AutoComplete.bash("idx", spec.root().commandLine()));
    return 0;
  }
}
