package dev.indexical.cli;

import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.minizinc.internal.FlatZincJob;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Flag;
import dev.indexical.runner.internal.Job;
import dev.indexical.runner.internal.ModelJob;
import dev.indexical.runner.internal.RunOptions;
import dev.indexical.runner.internal.Runner;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code idx run}. Picocli knows it only for the sake of help and completion. */
final class RunCommand {
  static final String NAME = "run";

  private RunCommand() {}

  static int run(List<String> arguments, Console console) {
    RunOptions options = new RunOptions(arguments);
    if (options.has(Flag.HELP)) {
      return IdxCommand.execute(List.of(NAME, "--help"), console);
    }
    Path file = modelAmong(options.operands());
    return Runner.run(() -> load(file, options, console), options, console);
  }

  private static Path modelAmong(List<String> files) {
    if (files.isEmpty()) {
      throw new UsageException("'idx run' needs a file; see 'idx run --help'");
    }
    for (String file : files) {
      if (file.endsWith(".mzn")) {
        throw new UsageException(
            "MiniZinc runs such a model: 'idx minizinc --install', then 'minizinc --solver idx "
                + file
                + "'");
      }
      if (file.endsWith(".json") && !file.contains("=")) {
        throw new UsageException(
            "'" + file + "' is data, not a model; did you mean '--data " + file + "'?");
      }
      if (file.endsWith(".dzn") && !file.contains("=")) {
        throw new UsageException(
            "'" + file + "' is MiniZinc's data; an .idx model takes JSON, after --data");
      }
    }
    if (files.size() > 1) {
      String extra = files.get(1);
      String hint = extra.contains("=") ? "; did you mean '-D " + extra + "'?" : "";
      throw new UsageException("'idx run' takes one file, so '" + extra + "' is too much" + hint);
    }
    return Path.of(files.get(0));
  }

  private static Job load(Path file, RunOptions options, Console console) {
    if (FlatZincJob.isFlatZinc(file)) {
      return new FlatZincJob(file, options, console);
    }
    if (options.has(Flag.WITH)) {
      throw new UsageException("--with is for FlatZinc; an .idx file says import \"FILE\";");
    }
    JavaPaths paths = JavaPaths.of(options.classPath(), List.of());
    if (Jars.isJar(file)) {
      return new ModelJob(Jars.loadModel(file, paths), options);
    }
    Pipeline pipeline = new Pipeline(paths);
    return new ModelJob(pipeline.loadModel(pipeline.check(file)), options);
  }

  static CommandSpec describe() {
    CommandSpec spec = CommandSpec.create().name(NAME);
    spec.usageMessage()
        .description("Solve a model, or propagate one that has no solve statement.")
        .customSynopsis("idx run FILE [OPTIONS]")
        .sortOptions(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .type(Path.class)
            .description("An .idx file, a compiled .jar or a .fzn file.")
            .build());
    for (Flag flag : Flag.values()) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.names().toArray(new String[0])).description(flag.description());
      if (flag.takesValue()) {
        option.paramLabel(flag.valueLabel()).type(flag.takesPath() ? Path.class : String.class);
      }
      if (flag != Flag.HELP) {
        spec.addOption(option.build());
      }
    }
    return spec;
  }
}
