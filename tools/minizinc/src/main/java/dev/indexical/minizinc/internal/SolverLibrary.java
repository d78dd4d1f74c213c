package dev.indexical.minizinc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files that tell MiniZinc which constraints Idx has. One resource holds them all. */
final class SolverLibrary {
  /** Starts a line that names the file for the lines after it. */
  private static final String HEADING = "%% ";

  private SolverLibrary() {}

  /** The text of each file, by its name. */
  static SortedMap<String, String> files() {
    SortedMap<String, String> files = new TreeMap<>();
    for (String section : resource().split("(?m)^" + HEADING, -1)) {
      int end = section.indexOf('\n');
      if (!section.startsWith("%")) {
        files.put(section.substring(0, end).strip(), section.substring(end + 1).strip() + "\n");
      }
    }
    return files;
  }

  private static String resource() {
    try (InputStream in = SolverLibrary.class.getResourceAsStream("solver-library.mzn")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
