package dev.indexical.cli;

import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.runner.internal.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code idx explain}. */
@Command(name = "explain", description = "Show what the compiler inferred, and why.")
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "An .idx file, a compiled jar, or the name of a library constraint.")
  Path file = Path.of("");

  @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "One constraint.")
  @Nullable String name;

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
    Selection selection = Selection.of(file, name, paths);
    List<Explanation> explanations = new ArrayList<>();
    for (Program program : selection.programs()) {
      Map<String, Report> reports = new HashMap<>();
      Backend.explain(program).forEach(report -> reports.put(report.name(), report));
      Map<String, byte[]> classes = bytecode ? new Pipeline(paths).emitOwn(program) : Map.of();
      for (Definition definition : selection.definitionsOf(program)) {
        Report report = reports.get(definition.signature().name());
        String listing = listing(classes, definition.signature().className());
        explanations.add(new Explanation(definition, report, listing));
      }
    }
    console.print(json ? ExplanationJson.of(explanations) : ExplanationText.of(explanations));
    return 0;
  }

  /** The text of a class and its helpers. */
  private static String listing(Map<String, byte[]> classes, String className) {
    StringWriter text = new StringWriter();
    new TreeMap<>(classes)
        .forEach(
            (emitted, bytes) -> {
              if (emitted.equals(className) || emitted.startsWith(className + "$")) {
                TraceClassVisitor printer = new TraceClassVisitor(new PrintWriter(text));
                new ClassReader(bytes).accept(printer, ClassReader.SKIP_FRAMES);
              }
            });
    return text.toString();
  }
}
