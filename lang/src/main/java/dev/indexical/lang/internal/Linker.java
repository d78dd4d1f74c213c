package dev.indexical.lang.internal;

import dev.indexical.lang.internal.check.Library;
import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where the front end finds constraints that are already compiled. */
public interface Linker extends Library {
  /**
   * The constraints that an existing jar offers.
   *
   * @throws IOException with a message for the user, if the jar is broken or was not made by idx
   */
  List<Signature> jar(Path file) throws IOException;
}
