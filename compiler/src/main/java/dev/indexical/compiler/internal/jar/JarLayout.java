package dev.indexical.compiler.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.internal.JarFormat;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;

/**
 * Where the parts of an {@link IdxJar} lie among a jar's entries.
 *
 * <p>The sources and the rows {@code format}, {@code root}, {@code import}, {@code emitted} and
 * {@code launcher} of the table of contents are the same in every format, so that any version can
 * recompile any jar. The other rows are read only from a jar of the current format.
 */
public final class JarLayout {
  /** The table of contents, in {@link Rows}. */
  public static final String CONTENTS = "META-INF/idx/contents";

  private static final String SOURCES = "META-INF/idx/sources/";

  private final SortedMap<String, byte[]> entries;
  private final String contents;

  /** Takes the entries of a jar of any format. */
  public JarLayout(SortedMap<String, byte[]> entries) throws IOException {
    byte[] table = entries.get(CONTENTS);
    if (table == null) {
      throw new IOException("this jar was not made by 'idx compile'");
    }
    this.entries = entries;
    this.contents = new String(table, UTF_8);
  }

  /** The entries for a jar, without its manifest. */
  public static SortedMap<String, byte[]> entriesOf(IdxJar jar) {
    return entriesOf(jar, Map.of());
  }

  /** As {@link #entriesOf(IdxJar)}, with the entries that let a standalone jar run by itself. */
  public static SortedMap<String, byte[]> entriesOf(IdxJar jar, Map<String, byte[]> launcher) {
    StringBuilder table = new StringBuilder();
    table.append(Rows.format(List.of("format", Integer.toString(JarFormat.VERSION))));
    appendEach(table, "root", jar.sources().roots());
    for (SourceBundle.Import edge : jar.sources().imports()) {
      table.append(Rows.format(List.of("import", edge.importer(), edge.written(), edge.target())));
    }
    for (Signature constraint : jar.constraints()) {
      table.append(Signatures.format(constraint));
    }
    for (ModelEntry model : jar.models()) {
      List<String> fields = new ArrayList<>(List.of("model", model.file(), model.scriptClass()));
      model.parameters().forEach((name, type) -> fields.addAll(List.of(name, type)));
      table.append(Rows.format(fields));
    }
    appendEach(table, "emitted", jar.emitted().keySet());
    appendEach(table, "launcher", new TreeMap<>(launcher).keySet());

    SortedMap<String, byte[]> entries = new TreeMap<>(jar.foreign());
    entries.putAll(launcher);
    entries.putAll(jar.emitted());
    jar.sources().files().forEach((name, bytes) -> entries.put(SOURCES + name, bytes));
    entries.put(CONTENTS, table.toString().getBytes(UTF_8));
    return entries;
  }

  private static void appendEach(StringBuilder table, String key, Iterable<String> values) {
    for (String value : values) {
      table.append(Rows.format(List.of(key, value)));
    }
  }

  /** Whether an entry of another jar would mislead if it were copied into one of ours. */
  public static boolean isPrivateToItsJar(String name) {
    if (name.endsWith("module-info.class") || name.startsWith("META-INF/idx/")) {
      return true;
    }
    boolean direct = name.startsWith("META-INF/") && name.indexOf('/', "META-INF/".length()) < 0;
    boolean signs =
        name.endsWith(".SF")
            || name.endsWith(".RSA")
            || name.endsWith(".DSA")
            || name.endsWith(".EC");
    return name.equals(JarFile.MANIFEST_NAME) || (direct && signs);
  }

  public boolean isCurrent() {
    return values("format").equals(List.of(Integer.toString(JarFormat.VERSION)));
  }

  public boolean isStandalone() {
    return !values("launcher").isEmpty();
  }

  public SourceBundle sources() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String root : values("root")) {
      files.put(root, entry(SOURCES + root));
    }
    List<SourceBundle.Import> imports = new ArrayList<>();
    for (List<String> row : Rows.withKey(contents, "import")) {
      if (row.size() < 3) {
        throw damaged(CONTENTS + " is unreadable");
      }
      imports.add(new SourceBundle.Import(row.get(0), row.get(1), row.get(2)));
      files.put(row.get(2), entry(SOURCES + row.get(2)));
    }
    if (files.isEmpty()) {
      throw damaged("it lists no sources");
    }
    return new SourceBundle(values("root"), files, imports);
  }

  /** The entries that recompiling does not make again. */
  public SortedMap<String, byte[]> foreign() {
    SortedMap<String, byte[]> foreign = new TreeMap<>();
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      if (!isPrivateToItsJar(entry.getKey())) {
        foreign.put(entry.getKey(), entry.getValue());
      }
    }
    for (String key : List.of("emitted", "launcher")) {
      for (String name : values(key)) {
        foreign.remove(name);
      }
    }
    return foreign;
  }

  /** The whole of a jar that {@link #isCurrent}. */
  public IdxJar content() throws IOException {
    SortedMap<String, byte[]> emitted = new TreeMap<>();
    for (String name : values("emitted")) {
      emitted.put(name, entry(name));
    }
    List<Signature> constraints = new ArrayList<>();
    List<ModelEntry> models = new ArrayList<>();
    try {
      for (List<String> row : Rows.withKey(contents, Signatures.KEY)) {
        constraints.add(Signatures.parse(row));
      }
      for (List<String> row : Rows.withKey(contents, "model")) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int i = 2; i < row.size(); i += 2) {
          parameters.put(row.get(i), row.get(i + 1));
        }
        models.add(new ModelEntry(row.get(0), row.get(1), parameters));
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw damaged(CONTENTS + " is unreadable");
    }
    return new IdxJar(sources(), constraints, models, emitted, foreign());
  }

  private List<String> values(String key) {
    List<String> values = new ArrayList<>();
    for (List<String> row : Rows.withKey(contents, key)) {
      values.add(row.get(0));
    }
    return values;
  }

  private byte[] entry(String name) throws IOException {
    byte[] bytes = entries.get(name);
    if (bytes == null) {
      throw damaged(name + " is missing");
    }
    return bytes;
  }

  private static IOException damaged(String detail) {
    return new IOException("the jar is damaged: " + detail);
  }
}
