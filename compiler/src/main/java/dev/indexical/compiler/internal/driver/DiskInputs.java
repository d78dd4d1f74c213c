package dev.indexical.compiler.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.jar.SourceBundle;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Files on the disk. It remembers what it has read, so that a jar can carry exactly that. */
final class DiskInputs implements Inputs {
  private final Map<Source, Path> sources = new LinkedHashMap<>();
  private final Map<Path, byte[]> jars = new LinkedHashMap<>();
  private final List<Edge> imports = new ArrayList<>();

  private record Edge(Source importer, String written, Path target) {}

  @Override
  public Path locate(Source importer, String written, Path beside) {
    imports.add(new Edge(importer, written, beside));
    return beside;
  }

  @Override
  public Source source(Path file) {
    Source source = TextFiles.read(file);
    sources.put(source, file);
    return source;
  }

  @Override
  public byte[] jar(Path file) throws IOException {
    byte[] bytes = readJar(file);
    jars.put(file, bytes);
    return bytes;
  }

  /** Throws with a message for the user. */
  static byte[] readJar(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder, not a file");
    }
    try {
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new IOException("no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException("permission to read the file is denied", e);
    }
  }

  /** What has been read, after the given roots were checked without an error. */
  SourceBundle bundle(List<Path> roots) {
    Names names = new Names();
    List<String> rootNames = roots.stream().map(names::of).distinct().toList();
    List<SourceBundle.Import> edges = new ArrayList<>();
    for (Edge edge : imports) {
      String importer = names.of(Objects.requireNonNull(sources.get(edge.importer())));
      edges.add(new SourceBundle.Import(importer, edge.written(), names.of(edge.target())));
    }
    SortedMap<String, byte[]> files = new TreeMap<>();
    sources.forEach((source, file) -> files.put(names.of(file), source.text().getBytes(UTF_8)));
    jars.forEach((file, bytes) -> files.put(names.of(file), bytes));
    return new SourceBundle(rootNames, files, edges);
  }

  /** Names a file by its last part, under a numbered folder if another file has that too. */
  private static final class Names {
    private final Map<Path, String> given = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    String of(Path file) {
      return given.computeIfAbsent(identity(file), unused -> fresh(file));
    }

    private String fresh(Path file) {
      String name = String.valueOf(file.getFileName());
      int count = uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
      return count == 1 ? name : count + "/" + name;
    }

    private static Path identity(Path file) {
      try {
        return file.toRealPath();
      } catch (IOException e) {
        return file.toAbsolutePath().normalize();
      }
    }
  }
}
