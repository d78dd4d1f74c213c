package dev.indexical.minizinc.internal;

import dev.indexical.Model;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Flag;
import dev.indexical.runner.internal.Job;
import dev.indexical.runner.internal.RunOptions;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A FlatZinc file for {@code idx run}. It is read once, and posted once for each thread. */
public final class FlatZincJob implements Job {
  private final FlatModel flat;
  private final boolean free;

  /** Reads the file. Warnings go to standard error, and its first error is thrown. */
  public FlatZincJob(Path file, RunOptions options, Console console) {
    if (options.has(Flag.DEFINE) || options.has(Flag.DATA)) {
      throw new UsageException("a FlatZinc file has no parameters to give with -D or --data");
    }
    flat = FlatZincReader.read(file, new Catalog(extensions(options)), console::printError);
    free = options.has(Flag.FREE);
  }

  public static boolean isFlatZinc(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".fzn");
  }

  private static List<Extension> extensions(RunOptions options) {
    List<Extension> extensions = new ArrayList<>();
    for (String name : options.values(Flag.WITH)) {
      Path file = Path.of(name);
      JavaPaths paths = JavaPaths.of(options.classPath(), List.of());
      Jars.Constraints constraints = Jars.loadConstraints(file, paths);
      for (Signature signature : constraints.signatures()) {
        extensions.add(new Extension(signature, constraints.classes()));
      }
    }
    return extensions;
  }

  @Override
  public Posted post(Model model) {
    Instance instance = new Instance(flat, model);
    new Poster(flat, instance).postAll();
    return new PostedFile(flat, instance, free);
  }
}
