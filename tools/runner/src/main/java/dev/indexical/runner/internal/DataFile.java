package dev.indexical.runner.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.indexical.IntSet;
import dev.indexical.internal.Faults;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object of parameters, read as a stream. A set is written as MiniZinc writes it. */
final class DataFile {
  private static final int MAX_NESTING = 100;
  private static final char NO_BREAK_SPACE = '\u00a0';
  private static final String SET_FORM = "a set is written [1, 3], or {\"set\": [1, [3, 5]]}";

  private final Path file;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** A value, of the kinds that {@link Literals} gives, and the place of its name. */
  record Entry(Object value, int line, int column) {}

  /** Throws a CompileException if the file cannot be read, or is not such an object. */
  DataFile(Path file) {
    this.file = file;
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
            .build();
    try (Reader text = new PlainSpaces(TextFiles.open(file));
        JsonParser parser = factory.createParser(text)) {
      try {
        readObject(parser);
      } catch (JsonProcessingException e) {
        throw error(e.getLocation() == null ? parser.currentLocation() : e.getLocation(), why(e));
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  Map<String, Entry> entries() {
    return entries;
  }

  private void readObject(JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw error(parser, "a data file holds one JSON object, such as {\"n\": 8}");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      JsonLocation place = parser.currentTokenLocation();
      if (entries.containsKey(name)) {
        throw error(place, name + " is given twice");
      }
      parser.nextToken();
      entries.put(name, new Entry(value(parser, name), place.getLineNr(), place.getColumnNr()));
    }
    if (parser.nextToken() != null) {
      throw error(parser, "there is more after the end of the JSON object");
    }
  }

  private Object value(JsonParser parser, String name) throws IOException {
    Faults.poll();
    return switch (parser.currentToken()) {
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getText();
      case START_ARRAY -> array(parser, name);
      case START_OBJECT -> set(parser, name);
      default -> integer(parser, name);
    };
  }

  private long integer(JsonParser parser, String name) throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_NUMBER_INT) {
      throw error(parser, name + " holds " + parser.getText() + ", which is not an integer");
    }
    if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      throw error(parser, name + " holds a number that exceeds 64 bits");
    }
    return parser.getLongValue();
  }

  private List<Object> array(JsonParser parser, String name) throws IOException {
    List<Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (elements.size() == Values.MAX_LENGTH) {
        throw error(parser, name + " has more than " + Values.MAX_LENGTH + " elements");
      }
      elements.add(value(parser, name));
    }
    return elements;
  }

  private IntSet set(JsonParser parser, String name) throws IOException {
    JsonLocation start = parser.currentTokenLocation();
    String complaint = name + " holds an object that is no set; " + SET_FORM;
    if (!"set".equals(parser.nextFieldName()) || parser.nextToken() != JsonToken.START_ARRAY) {
      throw error(start, complaint);
    }
    List<Object> parts = array(parser, name);
    long[] ends = new long[2 * parts.size()];
    int count = 0;
    for (Object part : parts) {
      List<?> range = part instanceof List<?> pair ? pair : List.of(part, part);
      if (range.size() != 2
          || !(range.get(0) instanceof Long least)
          || !(range.get(1) instanceof Long greatest)) {
        throw error(start, complaint);
      }
      ends[count++] = least;
      ends[count++] = greatest;
    }
    if (parser.nextToken() != JsonToken.END_OBJECT) {
      throw error(start, complaint);
    }
    return IntSet.ofRanges(ends);
  }

  /** Jackson's reason, without its advice to programmers. */
  private String why(JsonProcessingException failure) {
    if (failure instanceof JsonEOFException
        || failure.getOriginalMessage().startsWith("Unexpected end-of-input")) {
      return "the JSON ends too soon";
    }
    if (failure instanceof StreamConstraintsException) {
      return "a value here is too long, or nests more than " + MAX_NESTING + " deep";
    }
    String reason = failure.getOriginalMessage();
    for (String advice : List.of(": enable ", " (for ", ": was expecting (JSON", " (not recog")) {
      reason = reason.contains(advice) ? reason.substring(0, reason.indexOf(advice)) : reason;
    }
    boolean dzn = file.toString().endsWith(".dzn");
    return "this is not JSON: " + (dzn ? "--data does not read MiniZinc's .dzn" : reason);
  }

  private CompileException error(JsonParser parser, String message) {
    return error(parser.currentTokenLocation(), message);
  }

  private CompileException error(JsonLocation place, String message) {
    return error(place.getLineNr(), place.getColumnNr(), message, null);
  }

  /** An error at a place in the file, which is read again for the text of that line. */
  CompileException error(int line, int column, String message, @Nullable String repair) {
    String before = "\n".repeat(Math.max(0, line - 1));
    String text = lineText(line);
    int start = before.length() + Math.max(0, Math.min(column - 1, text.length()));
    Span span = new Span(new Source(file.toString(), before + text), start, start);
    return new CompileException(Diagnostic.at(span, message, repair));
  }

  private String lineText(int line) {
    if (!Files.isRegularFile(file)) {
      // A pipe cannot be read twice.
      return "";
    }
    try (BufferedReader lines = new BufferedReader(TextFiles.open(file))) {
      return lines.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** Reads no-break spaces as spaces, and typographic minus signs as hyphens, outside strings. */
  private static final class PlainSpaces extends FilterReader {
    private boolean inString;
    private boolean escaped;

    PlainSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        char c = buffer[i];
        inString ^= c == '"' && !escaped;
        inString &= c != '\n';
        escaped = inString && c == '\\' && !escaped;
        if (!inString && c >= NO_BREAK_SPACE) {
          buffer[i] = Character.isSpaceChar(c) ? ' ' : c == '\u2212' ? '-' : c;
        }
      }
      return count;
    }
  }
}
