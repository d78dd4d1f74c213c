package dev.indexical.compiler.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.Model;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.OutputFiles;
import dev.indexical.lang.internal.FrontEnd;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Program;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The step of the build that compiles the standard library, before javac runs on its module. */
public final class LibraryBuild {
  private LibraryBuild() {}

  /** Takes the folders of the .idx sources, of the Java sources and of the classes. */
  public static void main(String[] args)
      throws IOException, URISyntaxException, NoSuchAlgorithmException {
    Path idx = Path.of(args[0]);
    Path java = Path.of(args[1]);
    Path classes = Path.of(args[2]);
    Path stamp = classes.resolveSibling("idx-library.stamp");
    Path ledger = classes.resolveSibling("idx-library.files");

    List<Path> inputs = new ArrayList<>(List.of(idx, java));
    for (Class<?> part : List.of(LibraryBuild.class, FrontEnd.class, Model.class)) {
      inputs.add(Path.of(part.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    String fingerprint = fingerprint(inputs);
    if (Files.exists(stamp)
        && Files.readString(stamp).equals(fingerprint)
        && allExist(classes, ledger)) {
      return;
    }
    Files.deleteIfExists(stamp);
    OutputFiles.update(classes, compile(idx, java), ledger);
    Files.writeString(stamp, fingerprint);
  }

  private static Map<String, byte[]> compile(Path idx, Path java) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : filesIn(idx).entrySet()) {
      if (file.getKey().endsWith(".idx")) {
        sources.add(TextFiles.decode("library/" + file.getKey(), file.getValue()));
      }
    }
    Pipeline pipeline = new Pipeline(new JavaPaths(JavaPaths.none().loader(), List.of(java)));
    List<Program> programs = sources.isEmpty() ? List.of() : pipeline.checkTogether(sources);
    SortedMap<String, byte[]> files = Build.classes(pipeline, programs);
    files.putAll(Library.resourcesOf(programs));
    return files;
  }

  private static String fingerprint(List<Path> inputs)
      throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Path input : inputs) {
      for (Map.Entry<String, byte[]> file : filesIn(input).entrySet()) {
        if (!file.getKey().startsWith("META-INF/")) {
          digest.update(file.getKey().getBytes(UTF_8));
          digest.update(file.getValue());
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static Map<String, byte[]> filesIn(Path location) throws IOException {
    return Files.exists(location) ? Archives.read(location) : Map.of();
  }

  private static boolean allExist(Path classes, Path ledger) throws IOException {
    return Files.exists(ledger)
        && Files.readAllLines(ledger).stream().map(classes::resolve).allMatch(Files::exists);
  }
}
