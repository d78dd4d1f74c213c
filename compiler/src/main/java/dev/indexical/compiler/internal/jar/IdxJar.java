package dev.indexical.compiler.internal.jar;

import dev.indexical.lang.internal.tree.Signature;
import java.util.List;
import java.util.SortedMap;

/**
 * The content of a jar in the current format. Each map goes from an entry's name to its bytes.
 *
 * @param constraints those that the root files define
 * @param models one for each root file that has statements
 * @param emitted the classes that the compiler made
 * @param foreign what others have added, such as the Java classes behind externs
 */
public record IdxJar(
    SourceBundle sources,
    List<Signature> constraints,
    List<ModelEntry> models,
    SortedMap<String, byte[]> emitted,
    SortedMap<String, byte[]> foreign) {}
