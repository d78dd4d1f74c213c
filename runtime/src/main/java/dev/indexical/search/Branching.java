package dev.indexical.search;

import org.jspecify.annotations.Nullable;

/** A way of branching that the choices of a phase cannot express. */
@FunctionalInterface
public interface Branching {
  /**
   * The decision to try at the current node, or null to leave the node to the later phases. It
   * reads the domains, and changes none.
   */
  @Nullable Decision next();
}
