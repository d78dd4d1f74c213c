package dev.indexical.lang.internal;

import dev.indexical.lang.internal.check.Library;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where the front end finds files, and constraints that are already compiled. */
public interface Linker extends Library {
  /**
   * The constraints that a jar offers.
   *
   * @throws IOException with a message for the user, if the jar is broken or was not made by idx
   */
  List<Signature> jar(Path file) throws IOException;

  /** The binary names of all classes in the jars read so far, those of their imports included. */
  default List<String> jarClasses() {
    return List.of();
  }

  /** The file that an import names; {@code beside} is that name next to the importer. */
  default Path locate(Source importer, String written, Path beside) {
    return beside;
  }

  /**
   * The text of a source file.
   *
   * @throws CompileException if it cannot be read
   */
  default Source read(Path file) {
    return TextFiles.read(file);
  }
}
