package dev.indexical.cli;

import dev.indexical.cli.internal.explain.Bytecode;
import dev.indexical.cli.internal.explain.Explanation;
import dev.indexical.cli.internal.explain.ExplanationJson;
import dev.indexical.cli.internal.explain.ExplanationText;
import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.runner.internal.Console;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code idx explain}. */
@Command(name = "explain", description = "Show what the compiler inferred, and why.")
final class ExplainCommand implements Callable<Integer> {
  @Mixin SelectionArguments chosen = new SelectionArguments();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--bytecode", description = "Show the emitted classes too.")
  boolean bytecode;

  @Mixin JavaOptions java = new JavaOptions();

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    JavaPaths paths = java.paths();
    Selection selection = Selection.of(chosen.file, chosen.name, paths);
    List<Explanation> explanations = new ArrayList<>();
    for (Program program : selection.programs()) {
      Map<String, Report> reports = new HashMap<>();
      Backend.explain(program).forEach(report -> reports.put(report.name(), report));
      Map<String, byte[]> classes = bytecode ? new Pipeline(paths).emitOwn(program) : Map.of();
      for (Definition definition : selection.definitionsOf(program)) {
        Report report = reports.get(definition.signature().name());
        String listing = Bytecode.of(definition.signature().className(), classes);
        explanations.add(new Explanation(definition, report, listing));
      }
    }
    console.print(json ? ExplanationJson.of(explanations) : ExplanationText.of(explanations));
    return 0;
  }
}
