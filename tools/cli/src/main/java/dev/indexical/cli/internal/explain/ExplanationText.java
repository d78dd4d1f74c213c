package dev.indexical.cli.internal.explain;

import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Definition;
import java.util.List;
import java.util.stream.Collectors;

/** Explanations for people. */
public final class ExplanationText {
  private ExplanationText() {}

  public static String of(List<Explanation> explanations) {
    if (explanations.isEmpty()) {
      return "The file defines no constraint.\n";
    }
    return explanations.stream().map(ExplanationText::of).collect(Collectors.joining("\n"));
  }

  public static String of(Explanation explanation) {
    Span span = explanation.definition().span();
    StringBuilder out =
        new StringBuilder(Explanation.heading(explanation.definition().signature()));
    out.append("  at ").append(span.source().name()).append(':').append(span.line()).append('\n');
    String documentation = explanation.definition().signature().documentation();
    documentation.lines().forEach(line -> out.append(("  /// " + line).stripTrailing() + "\n"));
    if (explanation.definition() instanceof Definition.Extern extern) {
      out.append("  written in Java: ").append(extern.javaClass()).append('\n');
    }
    if (explanation.report() != null) {
      append(out, explanation.report());
    }
    return out.append(explanation.bytecode().isEmpty() ? "" : "\n")
        .append(explanation.bytecode())
        .toString();
  }

  private static void append(StringBuilder out, Report report) {
    for (Report.Rule rule : report.rules()) {
      out.append("  line ").append(rule.span().line()).append(": ");
      out.append(Explanation.oneLine(rule.span())).append('\n');
      if (rule.causes().isEmpty()) {
        out.append("    reads no domain, so nothing wakes it\n");
      }
      for (Report.Cause cause : rule.causes()) {
        out.append("    wakes on ").append(cause.event()).append(", for ");
        out.append(Explanation.oneLine(cause.term())).append('\n');
      }
    }
    for (String post : report.posts()) {
      out.append("  posts: ").append(Explanation.oneLine(post)).append('\n');
    }
    if (!report.priority().isEmpty()) {
      out.append("  priority: ").append(report.priority()).append('\n');
      out.append("  idempotent: ").append(report.alwaysIdempotent() ? "always" : "dynamic");
      out.append(" (").append(report.idempotenceReason()).append(")\n");
    }
    for (String optimisation : report.optimisations()) {
      out.append("  optimisation: ").append(optimisation).append('\n');
    }
  }
}
