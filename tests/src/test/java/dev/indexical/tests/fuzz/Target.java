package dev.indexical.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.internal.CompiledModel;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.minizinc.internal.FlatZincJob;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Job;
import dev.indexical.runner.internal.ModelJob;
import dev.indexical.runner.internal.RunOptions;
import dev.indexical.tests.ClassChecks;
import dev.indexical.tests.Compiled;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A reader of users' files, and all that depends on what it has read. */
enum Target {
  /** Source, through the whole compiler; each class is verified, and the model is run. */
  IDX {
    @Override
    boolean accepts(byte[] input, Path folder) {
      String text = TextFiles.decode("fuzz.idx", input).text();
      if (text.contains("import") && PATH_IN_STRING.matcher(text).find()) {
        return false;
      }
      return Trial.run(
          () -> compile(new Source("fuzz.idx", text), folder), !text.contains("constraint"));
    }
  },

  /** FlatZinc, read, posted and searched. */
  FZN {
    @Override
    boolean accepts(byte[] input, Path folder) throws IOException {
      Path file = Files.write(folder.resolve("fuzz.fzn"), input);
      Console silent =
          new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
      return Trial.run(() -> new FlatZincJob(file, NO_OPTIONS, silent), true);
    }
  },

  /** Data for a model with parameters of every type, as a file and else as a {@code -D}. */
  JSON {
    @Override
    boolean accepts(byte[] input, Path folder) throws IOException {
      Path file = Files.write(folder.resolve("fuzz.json"), input);
      return run("--data", file.toString()) || run("-D", new String(input, UTF_8));
    }

    private boolean run(String... arguments) {
      return Trial.run(() -> new ModelJob(TAKES_DATA, new RunOptions(List.of(arguments))), true);
    }
  };

  /** An import with a slash could leave the scratch folder. */
  private static final Pattern PATH_IN_STRING = Pattern.compile("\"[^\"\n]*/");

  private static final RunOptions NO_OPTIONS = new RunOptions(List.of());

  private static final CompiledModel TAKES_DATA = load(Seeds.FOLDER.resolve("parameters.idx"));

  /** Whether the input is free of errors. A fault in Idx is thrown. */
  abstract boolean accepts(byte[] input, Path folder) throws IOException;

  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  private static CompiledModel load(Path file) {
    Pipeline pipeline = Compiled.pipeline();
    return pipeline.loadModel(pipeline.check(file));
  }

  private static Job compile(Source source, Path folder) {
    Pipeline pipeline = Compiled.pipeline();
    Program program = pipeline.check(source, folder);
    Backend.explain(program);
    Map<String, byte[]> classes = pipeline.emitOwn(program);
    classes.values().forEach(bytes -> ClassChecks.check(bytes, source));
    ClassLoader loader = pipeline.load(program);
    classes.keySet().forEach(name -> verify(name, loader));
    // A random extern could name any method of the JDK.
    boolean callsJava =
        !program.functions().isEmpty()
            || program.definitions().stream().anyMatch(Definition.Extern.class::isInstance);
    return new ModelJob(
        callsJava ? CompiledModel.empty() : pipeline.loadModel(program), NO_OPTIONS);
  }

  /** The JVM verifies a class only when it is first used. */
  private static void verify(String name, ClassLoader loader) {
    try {
      Class.forName(name, true, loader);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
