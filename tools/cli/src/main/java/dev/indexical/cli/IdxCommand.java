package dev.indexical.cli;

import dev.indexical.lang.internal.source.Wording;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Failures;
import dev.indexical.runner.internal.UsageException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The tree of commands. A command is a {@code Callable<Integer>} that prints to the {@link Console}
 * and throws its errors, which {@link Failures} words.
 */
@Command(
    name = "idx",
    description = "Compiles and solves constraints written as indexicals.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'idx COMMAND --help' for the options of a command.")
final class IdxCommand implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Console console;

  private IdxCommand(Console console) {
    this.console = console;
  }

  static CommandLine tree(Console console) {
    return new CommandLine(new IdxCommand(console))
        .addSubcommand(RunCommand.describe())
        .addSubcommand(new CompileCommand())
        .addSubcommand(new CheckCommand())
        .addSubcommand(new ExplainCommand(console))
        .addSubcommand(new VerifyCommand(console))
        .addSubcommand(new ReplCommand(console))
        .addSubcommand(new MiniZincCommand(console))
        .addSubcommand(new CompletionCommand(console))
        .setExpandAtFiles(false);
  }

  static int execute(List<String> arguments, Console console) {
    ParseResult parsed;
    try {
      parsed = tree(console).parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new UsageException(describe(e));
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine last = path.get(path.size() - 1);
    if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      console.print(last.setSeparator(" ").getUsageMessage(Ansi.OFF));
      return 0;
    }
    if (parsed.isVersionHelpRequested()) {
      console.println("idx " + Version.get());
      return 0;
    }
    if (!(last.getCommand() instanceof Callable<?> command)) {
      throw new UsageException("'" + last.getCommandName() + "' must be the first argument");
    }
    try {
      return (Integer) command.call();
    } catch (Exception e) {
      return Failures.report(e, console);
    }
  }

  private static String describe(ParameterException wrong) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    String advice = "see '" + command + " --help'";
    if (!(wrong instanceof UnmatchedArgumentException unmatched)) {
      String message = String.valueOf(wrong.getMessage());
      return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "; " + advice;
    }
    String word = unmatched.getUnmatched().get(0);
    boolean top = wrong.getCommandLine().getParent() == null;
    if (top && word.matches(".*\\.(idx|jar|fzn)")) {
      advice = "did you mean 'idx run " + word + "'?";
    } else {
      CommandSpec spec = wrong.getCommandLine().getCommandSpec();
      Set<String> known =
          word.startsWith("-") ? spec.optionsMap().keySet() : spec.subcommands().keySet();
      advice = Objects.requireNonNullElse(Wording.didYouMean(word, known), advice);
    }
    String kind =
        word.startsWith("-") ? "unknown option" : top ? "unknown command" : "unexpected argument";
    return kind + " '" + word + "'; " + advice;
  }

  /** What {@code idx} alone does. */
  @Override
  public Integer call() {
    return new ReplCommand(console).call();
  }
}
