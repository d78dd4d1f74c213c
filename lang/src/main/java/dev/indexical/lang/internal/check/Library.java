package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.tree.Signature;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The constraints that every file sees. */
public interface Library {
  /** The standard library's constraint of that name, if it has one. */
  @Nullable Signature library(String name);

  /** Every name in the library. Asked for only to suggest a spelling. */
  Collection<String> libraryNames();
}
