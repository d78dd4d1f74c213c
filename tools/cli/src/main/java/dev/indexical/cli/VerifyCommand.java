package dev.indexical.cli;

import dev.indexical.IntSet;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Failures;
import dev.indexical.runner.internal.UsageException;
import dev.indexical.verify.internal.Options;
import dev.indexical.verify.internal.Subject;
import dev.indexical.verify.internal.Verdict;
import dev.indexical.verify.internal.Verifier;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code idx verify}. */
@Command(
    name = "verify",
    description = "Search constraints for a counterexample.",
    customSynopsis = "idx verify FILE [NAME] [OPTIONS]")
final class VerifyCommand implements Callable<Integer> {
  @Mixin SelectionArguments chosen = new SelectionArguments();

  @Option(
      names = "--values",
      paramLabel = "MIN..MAX",
      description = "The range of the variables. By default, ranges from tiny to very wide.")
  @Nullable String values;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "The longest array of variables (default: ${DEFAULT-VALUE}).")
  int length = Options.DEFAULT.maxLength();

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      description = "Scales the number of cases (default: 1).")
  double effort = Options.DEFAULT.effort();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Selects the random cases (default: ${DEFAULT-VALUE}).")
  long seed = Options.DEFAULT.seed();

  @Mixin ClassPathOption java = new ClassPathOption();

  private final Console console;

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Verifier verifier = new Verifier(options());
    Selection selection = Selection.of(chosen.file, chosen.name, java.paths());
    if (selection.definitions().isEmpty()) {
      throw new CompileException(
          Diagnostic.in(chosen.file.toString(), "it defines no constraint to verify")
              .withRepair("to test the solutions of a model, use 'idx run --check'"));
    }
    ClassLoader classes = selection.classes().get();
    int status = 0;
    for (Definition definition : selection.definitions()) {
      Verdict verdict = verifier.verify(new Subject(definition.signature(), definition, classes));
      console.println(verdict.report());
      console.flush();
      status = verdict.passed() ? status : Failures.ERROR;
    }
    return status;
  }

  private Options options() {
    try {
      IntSet range = values == null ? null : range(values);
      return new Options(range, length, effort, seed, Options.DEFAULT.patience());
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static IntSet range(String text) {
    Matcher ends = Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})").matcher(text);
    if (!ends.matches()) {
      throw new UsageException("--values takes a range such as -5..5, not '" + text + "'");
    }
    return IntSet.range(Long.parseLong(ends.group(1)), Long.parseLong(ends.group(2)));
  }
}
