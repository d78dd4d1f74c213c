package dev.indexical.compiler.internal.backend;

import dev.indexical.lang.internal.source.Span;
import java.util.List;

/**
 * What the compiler inferred of one constraint.
 *
 * @param priority such as {@code binary-high}; empty for a constraint with no rules of its own
 * @param posts the text of each statement that posts another constraint
 */
public record Report(
    String name,
    Span span,
    String priority,
    boolean alwaysIdempotent,
    String idempotenceReason,
    List<String> optimisations,
    List<Rule> rules,
    List<String> posts) {

  /** One rule or {@code fail}, and what wakes it. */
  public record Rule(Span span, List<Cause> causes) {}

  /** An event, such as {@code lbc(y)}, and the term that asks for it. */
  public record Cause(String event, String term) {}
}
