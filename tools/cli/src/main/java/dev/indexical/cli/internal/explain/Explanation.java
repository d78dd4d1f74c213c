package dev.indexical.cli.internal.explain;

import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Signature;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code idx explain} says of one constraint.
 *
 * @param report null for an extern, about which nothing is inferred
 * @param bytecode empty unless it was asked for
 */
public record Explanation(Definition definition, @Nullable Report report, String bytecode) {
  /** The name and parameters, as the source declares them. */
  public static String heading(Signature signature) {
    return signature.parameters().stream()
        .map(parameter -> parameter.type() + " " + parameter.name())
        .collect(Collectors.joining(", ", signature.name() + "(", ")"));
  }

  /** The text of a span on one line. */
  public static String oneLine(Span span) {
    return oneLine(span.text());
  }

  static String oneLine(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining(" "));
  }
}
