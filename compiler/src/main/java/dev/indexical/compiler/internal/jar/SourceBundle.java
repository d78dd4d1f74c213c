package dev.indexical.compiler.internal.jar;

import java.util.List;
import java.util.SortedMap;

/**
 * All that a jar was compiled from, under names that tell nothing of where the files lay.
 *
 * @param roots the files that were given to the compiler, in order
 * @param files those, and every source or jar that they import, directly or not
 */
public record SourceBundle(
    List<String> roots, SortedMap<String, byte[]> files, List<Import> imports) {

  /** In the file {@code importer}, {@code import "written"} means the file {@code target}. */
  public record Import(String importer, String written, String target) {}
}
