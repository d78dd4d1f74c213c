package dev.indexical.cli.repl;

import dev.indexical.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * What pruned or failed.
 *
 * @param site the line that did; null for Java code, and where no pruning call shows it
 * @param propagator null while an entry is being posted
 * @param origin what posted the propagator
 */
record Cause(@Nullable Site site, @Nullable Propagator propagator, Origin origin) {
  /** An entry, and the statement in it if that is known. */
  record Origin(Entry entry, @Nullable Site statement) {}
}
