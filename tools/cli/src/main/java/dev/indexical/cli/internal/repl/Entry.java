package dev.indexical.cli.internal.repl;

import dev.indexical.internal.Problem;
import dev.indexical.internal.Script;
import dev.indexical.lang.internal.Environment;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * A compiled entry. It can be posted on any model that holds the entries before it.
 *
 * @param declared the names that this entry alone adds or replaces
 * @param script all its statements but the bare expressions
 * @param shows its bare expressions, if it has any
 */
record Entry(
    Request request,
    Program program,
    Environment declared,
    Problem.Parameters parameters,
    Script script,
    @Nullable Script shows,
    EntryLoader classes) {

  /** Whether it only asks for values, so that the session need not keep it. */
  boolean onlyShows() {
    return request instanceof Request.Typed
        && declared.constraints().isEmpty()
        && declared.functions().isEmpty()
        && program.statements().stream().allMatch(Stmt.Show.class::isInstance);
  }

  boolean has(Class<? extends Stmt> kind) {
    return program.statements().stream().anyMatch(kind::isInstance);
  }

  /** The entry in a few words. */
  String brief() {
    Source source = program.source();
    return request instanceof Request.Typed
        ? Wording.excerpt(new Span(source, 0, source.text().length()))
        : ":load " + source.name();
  }
}
