package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.Jars;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.compiler.internal.jar.OutputFiles;
import dev.indexical.internal.JarFormat;
import dev.indexical.runner.internal.Standalone;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code idx compile}. */
@Command(name = "compile", description = "Write a jar for Java programs, or upgrade an old one.")
final class CompileCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "0..*", description = ".idx files, or one jar.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "JAR",
      description = "The jar to write. An upgraded jar is replaced without it.")
  @Nullable Path output;

  @Option(
      names = "--sources",
      arity = "0..1",
      paramLabel = "PLACE",
      description =
          "Also write the typed classes as Java source, into a folder or a jar;"
              + " by default into NAME-sources.jar.")
  @Nullable String sources;

  @Option(names = "--standalone", description = "Make the model runnable with 'java -jar'.")
  boolean standalone;

  @Mixin JavaOptions java = new JavaOptions();

  /** The command for {@code compile a.idx -o a.jar}, or null if the words need picocli. */
  static @Nullable CompileCommand ofPlainCall(List<String> words) {
    if (words.size() != 4
        || !words.get(0).equals("compile")
        || !words.get(2).equals("-o")
        || !isPlainName(words.get(1), ".idx")
        || !isPlainName(words.get(3), ".jar")) {
      return null;
    }
    CompileCommand command = new CompileCommand();
    command.files.add(Path.of(words.get(1)));
    command.output = Path.of(words.get(3));
    return command;
  }

  private static boolean isPlainName(String word, String ending) {
    return word.endsWith(ending) && !word.startsWith("-") && !word.startsWith("@");
  }

  @Override
  public Integer call() {
    // In `--sources a.idx`, the word after the option is a file to compile.
    if (sources != null && (sources.endsWith(".idx") || (files.isEmpty() && !sources.isEmpty()))) {
      files.add(0, Path.of(sources));
      sources = "";
    }
    boolean upgrades = files.stream().anyMatch(Jars::isJar);
    if (files.isEmpty() || (upgrades && files.size() > 1)) {
      throw new UsageException("'idx compile' takes .idx files, or one jar to upgrade");
    }
    Path jar = output == null && upgrades ? files.get(0) : output;
    if (jar == null) {
      throw new UsageException("name the jar to write: -o FILE.jar");
    }
    if (!Jars.isJar(jar)) {
      throw new UsageException("the name after -o must end in .jar, and '" + jar + "' does not");
    }
    if (standalone && !java.sourcePath.isEmpty()) {
      throw new UsageException(
          "--standalone packs the classes of externs, so give --classpath in place of --sourcepath");
    }
    Path sourcePlace = sourcePlace(jar);

    Build build =
        upgrades ? Jars.recompile(files.get(0), java.paths()) : Build.of(files, java.paths());
    boolean runnable = standalone || (upgrades && Jars.isStandalone(files.get(0)));
    SortedMap<String, byte[]> entries =
        runnable
            ? StandaloneJar.entries(build, java.classPath(), jar)
            : JarLayout.entriesOf(build.jar());
    entries.put(JarFile.MANIFEST_NAME, manifest(runnable));
    if (sourcePlace != null) {
      writeSources(build.javaSources(), sourcePlace);
    }
    OutputFiles.replace(jar, Archives.zip(entries));
    return 0;
  }

  private @Nullable Path sourcePlace(Path jar) {
    if (sources == null) {
      return null;
    }
    String name = jar.toString();
    String stem = name.substring(0, name.length() - ".jar".length());
    Path place = Path.of(sources.isEmpty() ? stem + "-sources.jar" : sources);
    if (isSame(place, jar) || files.stream().anyMatch(file -> isSame(place, file))) {
      throw new UsageException("--sources would overwrite " + place);
    }
    return place;
  }

  private static boolean isSame(Path first, Path second) {
    return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
  }

  private static void writeSources(Map<String, byte[]> files, Path place) {
    if (Jars.isJar(place)) {
      OutputFiles.replace(place, Archives.zip(files));
    } else {
      files.forEach((name, text) -> OutputFiles.replace(place.resolve(name), text));
    }
  }

  private static byte[] manifest(boolean runnable) {
    String main = runnable ? "Main-Class: " + Standalone.class.getName() + "\r\n" : "";
    String format = "Idx-Format: " + JarFormat.VERSION + "\r\n";
    return ("Manifest-Version: 1.0\r\n" + format + main + "\r\n").getBytes(UTF_8);
  }
}
