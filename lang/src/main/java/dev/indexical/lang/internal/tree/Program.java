package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Source;
import java.util.List;

/**
 * One checked file or REPL entry. Statements may use top-level symbols of earlier entries.
 *
 * @param className the binary name of the class emitted for the statements
 * @param imports the source files that it imports directly
 */
public record Program(
    Source source,
    String packageName,
    String className,
    List<Program> imports,
    List<Definition> definitions,
    List<ExternFunction> functions,
    List<Stmt> statements) {}
