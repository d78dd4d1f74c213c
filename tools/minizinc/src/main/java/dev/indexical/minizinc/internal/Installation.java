package dev.indexical.minizinc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.IdxJar;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.compiler.internal.jar.OutputFiles;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Signature;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What makes Idx a solver for MiniZinc: the configuration {@code idx.msc}, and beside it a folder
 * with the solver library and the users' compiled constraints. Nothing is written until all of it
 * has been made.
 */
public final class Installation {
  private static final String CONFIGURATION = "idx.msc";
  private static final String LIBRARY = "idx-mznlib";
  private static final String LEDGER = "installed.txt";
  private static final List<String> FLAGS =
      List.of("-a", "-f", "-i", "-n", "-p", "-r", "-s", "-t", "-v");

  private final Path folder;
  private final List<String> command;
  private final Map<String, byte[]> files = new TreeMap<>();

  /** The file that offers each predicate. */
  private final Map<String, Path> owners = new HashMap<>();

  /** The command is the one that solves a FlatZinc file, once MiniZinc has added that. */
  public Installation(Path folder, List<String> command) {
    this.folder = folder.toAbsolutePath().normalize();
    this.command = new ArrayList<>(command);
    SolverLibrary.files().forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
  }

  /** Where MiniZinc looks for a user's solvers. */
  public static Path defaultFolder() {
    String windows = System.getenv("APPDATA");
    if (File.separatorChar == '\\' && windows != null) {
      return Path.of(windows, "MiniZinc", "solvers");
    }
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return Path.of(home, ".minizinc", "solvers");
  }

  /**
   * Offers the constraints of an .idx file or a jar, and returns the name that models include.
   *
   * @throws CompileException if it does not compile, or one of its names is taken
   */
  public String offer(Path file, JavaPaths paths) {
    IdxJar jar =
        (Jars.isJar(file) ? Jars.recompile(file, paths) : Build.of(List.of(file), paths)).jar();
    String name = String.valueOf(file.getFileName());
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    if (jar.constraints().isEmpty()) {
      throw refusal(file, "it defines no constraint to offer", null);
    }
    if (files.containsKey(stem + ".mzn")) {
      throw refusal(file, "the solver library has a file " + stem + ".mzn already", "rename this");
    }
    for (Signature constraint : jar.constraints()) {
      claim(constraint.name(), file);
    }
    files.put(stem + ".mzn", IncludeFile.of(name, jar.constraints()).getBytes(UTF_8));
    files.put(stem + ".jar", Archives.zip(JarLayout.entriesOf(jar)));
    command.addAll(List.of("--with", folder.resolve(LIBRARY).resolve(stem + ".jar").toString()));
    return stem + ".mzn";
  }

  private void claim(String constraint, Path file) {
    for (Callee.Form form : Callee.Form.values()) {
      String predicate = constraint + form.suffix;
      Path owner = owners.put(predicate, file);
      if (owner != null) {
        throw refusal(
            file,
            "MiniZinc gets a predicate " + predicate + " from " + owner + " already",
            "rename " + constraint + "; a constraint also takes its name with _reif and _imp");
      }
    }
  }

  private static CompileException refusal(Path file, String reason, @Nullable String repair) {
    return new CompileException(Diagnostic.in(file.toString(), reason).withRepair(repair));
  }

  /** Replaces any earlier installation in the folder, and returns the path of the configuration. */
  public Path write(String version) {
    Path library = folder.resolve(LIBRARY);
    Path configuration = folder.resolve(CONFIGURATION);
    OutputFiles.update(library, files, library.resolve(LEDGER));
    OutputFiles.replace(configuration, configuration(version).getBytes(UTF_8));
    return configuration;
  }

  private String configuration(String version) {
    return """
        {
          "id": "dev.indexical.idx",
          "name": "Idx",
          "description": "Constraints compiled from indexicals",
          "version": %s,
          "executable": %s,
          "mznlib": %s,
          "tags": ["cp", "int", "restart"],
          "stdFlags": %s,
          "extraFlags": [
            ["--check", "Hold each solution to the meaning of its constraints", "bool", "false"],
            ["--engine", "Choose the propagation engine", "string", "default"]
          ],
          "supportsMzn": false,
          "supportsFzn": true,
          "needsSolns2Out": true
        }
        """
        .formatted(
            quoted(version),
            list(command),
            quoted(folder.resolve(LIBRARY).toString()),
            list(FLAGS));
  }

  private static String list(List<String> words) {
    return words.stream().map(Installation::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
