package dev.indexical.lang.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or Windows-1252,
 * with any line ends. What comes out has no mark, and ends its lines in a line feed alone.
 */
public final class TextFiles {
  private TextFiles() {}

  /**
   * A whole file, named as the path is written.
   *
   * @throws CompileException if it is missing, unreadable, a folder or too large
   */
  public static Source read(Path file) {
    try (Reader reader = open(file)) {
      return new Source(file.toString(), drain(reader, file.toString()));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text that some bytes spell, under the same limit as a file. */
  public static Source decode(String name, byte[] bytes) {
    try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
      return new Source(name, drain(reader, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A file of any size as a buffered stream.
   *
   * @throws CompileException if it is missing, unreadable or a folder
   */
  public static Reader open(Path file) {
    if (Files.isDirectory(file)) {
      throw new CompileException(Diagnostic.in(file.toString(), "this is a folder, not a file"));
    }
    try {
      return reader(Files.newInputStream(file));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Decodes a stream, which closing the reader closes. */
  public static Reader reader(InputStream bytes) {
    return new LenientReader(bytes);
  }

  /** The one-line error for a failure to read a file. */
  public static CompileException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission to read the file is denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = "cannot read the file: " + system.getReason();
    } else {
      reason = "cannot read the file: " + cause.getMessage();
    }
    return new CompileException(Diagnostic.in(file.toString(), reason));
  }

  private static String drain(Reader reader, String name) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[8192];
    for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
      text.append(chunk, 0, count);
      if (text.length() > Limits.FILE_LENGTH) {
        String limit = (Limits.FILE_LENGTH >> 20) + " MB";
        throw new CompileException(Diagnostic.in(name, "the file exceeds the limit of " + limit));
      }
    }
    return text.toString();
  }
}
