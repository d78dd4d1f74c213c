package dev.indexical.compiler.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.jar.Rows;
import dev.indexical.compiler.internal.jar.Signatures;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The standard library as a class loader offers it: an index of signatures, read at the first
 * question and parsed a line at a time, and the sources. It is empty if the loader has none.
 */
public final class Library {
  /** The package of the constraints that users see. */
  public static final String PACKAGE = "dev.indexical.library";

  private static final String RESOURCES = "META-INF/idx-library/";
  private static final String INDEX = RESOURCES + "index";
  private static final String SOURCE_KEY = "source";

  private final ClassLoader loader;
  private final Map<String, Signature> parsed = new HashMap<>();
  private @Nullable String index;

  public Library(ClassLoader loader) {
    this.loader = loader;
  }

  /** The resources that make compiled programs the library. */
  static SortedMap<String, byte[]> resourcesOf(List<Program> programs) {
    SortedMap<String, byte[]> resources = new TreeMap<>();
    StringBuilder index = new StringBuilder();
    for (Program program : programs) {
      Source source = program.source();
      resources.put(RESOURCES + source.name(), source.text().getBytes(UTF_8));
      index.append(Rows.format(List.of(SOURCE_KEY, source.name())));
      if (program.packageName().equals(PACKAGE)) {
        for (Definition definition : program.definitions()) {
          index.append(Signatures.format(definition.signature()));
        }
      }
    }
    resources.put(INDEX, index.toString().getBytes(UTF_8));
    return resources;
  }

  /** Whether a jar entry is one that only the compiler reads. */
  public static boolean isResource(String entry) {
    return entry.startsWith(RESOURCES);
  }

  /** The public constraint of that name, if there is one. */
  public @Nullable Signature find(String name) {
    Signature signature = parsed.get(name);
    if (signature == null) {
      String head = "\n" + Signatures.KEY + "\t";
      int line = index().indexOf(head + name + "\t");
      if (line >= 0) {
        signature = Signatures.parse(Rows.parse(index(), line + head.length()));
        parsed.put(name, signature);
      }
    }
    return signature;
  }

  /** The names of the public constraints. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (List<String> row : Rows.withKey(index(), Signatures.KEY)) {
      names.add(row.get(0));
    }
    return names;
  }

  /** Every source file, the internal ones included. */
  public List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (List<String> row : Rows.withKey(index(), SOURCE_KEY)) {
      sources.add(new Source(row.get(0), text(RESOURCES + row.get(0))));
    }
    return sources;
  }

  private String index() {
    if (index == null) {
      index = text(INDEX);
    }
    return index;
  }

  private String text(String resource) {
    try (InputStream in = loader.getResourceAsStream(resource)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
