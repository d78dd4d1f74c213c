package dev.indexical.lang.internal;

import dev.indexical.lang.internal.tree.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the front end finds constraints that are already compiled. */
public interface Linker {
  /** The standard library's constraint of that name, if it has one. */
  @Nullable Signature library(String name);

  /** Every name in the library. Asked for only to suggest a spelling. */
  Collection<String> libraryNames();

  /**
   * The constraints that an existing jar offers.
   *
   * @throws IOException with a message for the user, if the jar is broken or was not made by idx
   */
  List<Signature> jar(Path file) throws IOException;
}
