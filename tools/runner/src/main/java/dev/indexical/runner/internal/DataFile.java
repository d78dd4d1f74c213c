package dev.indexical.runner.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.internal.Faults;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object of parameters, read as a stream. A set is written as MiniZinc writes it. */
final class DataFile {
  private static final int MAX_NESTING = 100;
  private static final long MAX_EXACT_FLOAT = 1L << 53;
  private static final String SET_FORM = "a set is written [1, 3], or {\"set\": [1, [3, 5]]}";

  private final Places places;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** A value, of the kinds that {@link Literals} gives, and the place of its name. */
  record Entry(Object value, long place) {}

  /** Throws a diagnostic if the file cannot be read, or is not such an object. */
  DataFile(Path file) {
    places = new Places(file);
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(MAX_NESTING)
            .maxNameLength(Limits.TOKEN_LENGTH)
            .maxStringLength(Limits.TOKEN_LENGTH)
            .maxNumberLength(Limits.TOKEN_LENGTH)
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(limits)
            .build();
    try (Reader text = new PlainPunctuation(TextFiles.open(file));
        JsonParser parser = factory.createParser(text)) {
      try {
        readObject(parser);
      } catch (StreamConstraintsException e) {
        throw error(
            parser,
            parser.getParsingContext().getNestingDepth() > MAX_NESTING
                ? "this is nested more than " + MAX_NESTING + " deep"
                : "a name or a value here is longer than " + Limits.TOKEN_LENGTH + " characters");
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        boolean begun = !parser.getParsingContext().inRoot() || !entries.isEmpty();
        throw places.error(place(at), JsonErrors.reason(e), JsonErrors.repair(e, begun));
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  IdxException error(Entry entry, String message, @Nullable String repair) {
    return places.error(entry.place(), message, repair);
  }

  Map<String, Entry> entries() {
    return entries;
  }

  private void readObject(JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw error(parser, "a data file holds one JSON object, such as {\"n\": 8}");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = Source.composed(parser.currentName());
      long place = place(parser.currentTokenLocation());
      if (entries.containsKey(name)) {
        throw places.error(place, name + " is given twice");
      }
      parser.nextToken();
      entries.put(name, new Entry(value(parser, name), place));
    }
    if (parser.nextToken() != null) {
      throw error(parser, "there is more after the end of the JSON object");
    }
  }

  private Object value(JsonParser parser, String name) throws IOException {
    Faults.poll();
    return switch (parser.currentToken()) {
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> Source.composed(parser.getText());
      case START_ARRAY -> array(parser, name);
      case START_OBJECT -> set(parser, name);
      default -> integer(parser, name);
    };
  }

  /** Spreadsheets and Python write a whole number as 2.0 or 1e+06. */
  private long integer(JsonParser parser, String name) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    String holds = name + " holds " + parser.getText() + ", which ";
    if (!parser.currentToken().isNumeric() || parser.isNaN()) {
      throw error(parser, holds + "is not an integer");
    }
    try {
      BigDecimal number = new BigDecimal(parser.getText());
      if (number.stripTrailingZeros().scale() > 0) {
        throw error(parser, holds + "is not an integer");
      }
      long whole = number.longValueExact();
      if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
          && (whole > MAX_EXACT_FLOAT || whole < -MAX_EXACT_FLOAT)) {
        throw error(parser, holds + "may have been rounded; write it in digits alone");
      }
      return whole;
    } catch (ArithmeticException | NumberFormatException e) {
      throw error(parser, holds + "does not fit in 64 bits");
    }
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
    long start = place(parser.currentTokenLocation());
    String complaint = name + " holds an object that is no set; " + SET_FORM;
    if (!"set".equals(parser.nextFieldName()) || parser.nextToken() != JsonToken.START_ARRAY) {
      throw places.error(start, complaint);
    }
    List<Object> parts = array(parser, name);
    long[] ends = new long[2 * parts.size()];
    int count = 0;
    for (Object part : parts) {
      List<?> range = part instanceof List<?> pair ? pair : List.of(part, part);
      if (range.size() != 2
          || !(range.get(0) instanceof Long least)
          || !(range.get(1) instanceof Long greatest)) {
        throw places.error(start, complaint);
      }
      ends[count++] = least;
      ends[count++] = greatest;
    }
    if (parser.nextToken() != JsonToken.END_OBJECT) {
      throw places.error(start, complaint);
    }
    return IntSet.ofRanges(ends);
  }

  private IdxException error(JsonParser parser, String message) {
    return places.error(place(parser.currentTokenLocation()), message);
  }

  private static long place(JsonLocation location) {
    return Places.of(location.getLineNr(), location.getColumnNr());
  }
}
