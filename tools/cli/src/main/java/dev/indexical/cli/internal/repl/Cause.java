package dev.indexical.cli.internal.repl;

import dev.indexical.Propagator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What pruned or failed.
 *
 * @param site the line that did; null for Java code, and where no pruning call shows it
 * @param propagator null while an entry is being posted
 * @param origin what posted the propagator
 * @param enablers the guards and reifications that put it in force, the nearest first
 */
record Cause(
    @Nullable Site site,
    @Nullable Propagator propagator,
    Origin origin,
    List<Propagator> enablers) {
  /** An entry, the statement in it if that is known, and how many changes came before. */
  record Origin(Entry entry, @Nullable Site statement, int time) {}
}
