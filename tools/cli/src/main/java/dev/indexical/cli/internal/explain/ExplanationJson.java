package dev.indexical.cli.internal.explain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.lang.internal.tree.Definition;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Explanations for programs. */
public final class ExplanationJson {
  private final JsonGenerator json;

  private ExplanationJson(JsonGenerator json) {
    this.json = json;
  }

  public static String of(List<Explanation> explanations) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      json.writeArrayFieldStart("constraints");
      for (Explanation explanation : explanations) {
        new ExplanationJson(json).constraint(explanation);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void constraint(Explanation explanation) throws IOException {
    Definition definition = explanation.definition();
    Report report = explanation.report();
    json.writeStartObject();
    json.writeStringField("name", definition.signature().name());
    json.writeStringField("signature", Explanation.heading(definition.signature()));
    json.writeStringField("file", definition.span().source().name());
    json.writeNumberField("line", definition.span().line());
    json.writeStringField("documentation", definition.signature().documentation());
    if (definition instanceof Definition.Extern extern) {
      json.writeStringField("extern", extern.javaClass());
    }
    json.writeStringField(
        "priority", report == null || report.priority().isEmpty() ? null : report.priority());
    json.writeStringField(
        "idempotent", report != null && report.alwaysIdempotent() ? "always" : "dynamic");
    json.writeStringField("idempotenceReason", report == null ? "" : report.idempotenceReason());
    json.writeArrayFieldStart("rules");
    for (Report.Rule rule : report == null ? List.<Report.Rule>of() : report.rules()) {
      rule(rule);
    }
    json.writeEndArray();
    strings("posts", report == null ? List.of() : report.posts());
    strings("optimisations", report == null ? List.of() : report.optimisations());
    if (!explanation.bytecode().isEmpty()) {
      json.writeStringField("bytecode", explanation.bytecode());
    }
    json.writeEndObject();
  }

  private void rule(Report.Rule rule) throws IOException {
    json.writeStartObject();
    json.writeNumberField("line", rule.span().line());
    json.writeStringField("text", Explanation.oneLine(rule.span()));
    strings("events", rule.causes().stream().map(Report.Cause::event).distinct().toList());
    json.writeArrayFieldStart("causes");
    for (Report.Cause cause : rule.causes()) {
      json.writeStartObject();
      json.writeStringField("event", cause.event());
      json.writeStringField("term", cause.term());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }
}
