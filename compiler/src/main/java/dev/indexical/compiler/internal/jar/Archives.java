package dev.indexical.compiler.internal.jar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Zip files and folders as maps from a name, with forward slashes, to the bytes. */
public final class Archives {
  /** A local time, so that neither the clock nor the time zone reaches the bytes. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Archives() {}

  /** A zip file that depends on the entries alone. A manifest comes first, as Java expects. */
  public static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      SortedMap<String, byte[]> rest = new TreeMap<>(entries);
      byte[] manifest = rest.remove(JarFile.MANIFEST_NAME);
      if (manifest != null) {
        put(zip, JarFile.MANIFEST_NAME, manifest);
      }
      for (Map.Entry<String, byte[]> entry : rest.entrySet()) {
        put(zip, entry.getKey(), entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }

  /** The files in a zip. */
  public static SortedMap<String, byte[]> unzip(byte[] archive) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), zip.readAllBytes());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("the jar is damaged", e);
    }
    if (entries.isEmpty()) {
      throw new IOException("this is not a jar");
    }
    return entries;
  }

  /** The files in a jar, or in a folder and those below it. */
  public static SortedMap<String, byte[]> read(Path location) throws IOException {
    if (!Files.isDirectory(location)) {
      return unzip(Files.readAllBytes(location));
    }
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (Stream<Path> files = Files.walk(location)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = location.relativize(file).toString().replace('\\', '/');
        entries.put(name, Files.readAllBytes(file));
      }
    }
    return entries;
  }

  /** The name of the entry that holds a class. */
  public static String entryOf(String binaryName) {
    return binaryName.replace('.', '/') + ".class";
  }
}
