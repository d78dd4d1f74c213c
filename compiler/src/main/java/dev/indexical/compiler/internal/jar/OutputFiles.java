package dev.indexical.compiler.internal.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes what the compiler makes. A failure is a CompileException that names the file. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces a file in one step, so that a reader sees the old content or the new, whole. */
  public static void replace(Path file, byte[] content) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.isRegularFile(file)) {
        moveIntoPlace(file.toRealPath(), content);
      } else if (Files.exists(file)) {
        // A device or a pipe must be written to, never replaced.
        Files.write(file, content);
      } else {
        Path target = file.toAbsolutePath();
        createFolderOf(target);
        moveIntoPlace(target, content);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static void moveIntoPlace(Path target, byte[] content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".idx-" + unique + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(false);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Writes files under a folder. Those that are already right keep their times. */
  public static void write(Path folder, Map<String, byte[]> files) {
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      try {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
          createFolderOf(file);
          Files.write(file, entry.getValue());
        }
      } catch (IOException e) {
        throw unwritable(file, e);
      }
    }
  }

  /**
   * As {@link #write}, and deletes what the last call wrote and this one does not.
   *
   * @param ledger the file that keeps the names from one call to the next
   */
  public static void update(Path folder, Map<String, byte[]> files, Path ledger) {
    try {
      if (Files.exists(ledger)) {
        for (String name : Files.readAllLines(ledger, UTF_8)) {
          if (!name.isEmpty() && !files.containsKey(name)) {
            Files.deleteIfExists(folder.resolve(name));
          }
        }
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
    replace(ledger, String.join("\n", files.keySet()).getBytes(UTF_8));
    write(folder, files);
  }

  private static void createFolderOf(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static CompileException unwritable(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = reason + " is not a folder";
    } else if (cause instanceof FileSystemException system) {
      reason = system.getReason() == null ? "its folder cannot be used" : system.getReason();
    }
    return new CompileException(Diagnostic.in(file.toString(), "cannot write the file: " + reason));
  }
}
