package dev.indexical.runner.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Output as one JSON object, printed a solution to a line as they are found. An open variable or a
 * set is {@code {"set": [1, [3, 5]]}}, as in a data file.
 */
final class JsonOutput implements Output {
  private static final String OPENING = "{\"solutions\": [";

  @Override
  public String solution(Job.Posted posted) {
    return object(posted.shown());
  }

  @Override
  public String before(long printed) {
    return printed == 0 ? OPENING + "\n  " : ",\n  ";
  }

  @Override
  public String end(
      long printed, Ending ending, Map<String, Object> domains, Map<String, String> statistics) {
    StringBuilder out = new StringBuilder(printed == 0 ? OPENING : "\n").append("], ");
    if (ending == Ending.PROPAGATED) {
      out.append("\"domains\": ").append(object(domains)).append(", ");
    }
    out.append("\"status\": ").append(quoted(ending.name()));
    if (!statistics.isEmpty()) {
      StringJoiner figures = new StringJoiner(", ", ", \"statistics\": {", "}");
      statistics.forEach((name, number) -> figures.add(quoted(name) + ": " + number));
      out.append(figures);
    }
    return out.append("}\n").toString();
  }

  private static String object(Map<String, Object> values) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    values.forEach((name, value) -> members.add(quoted(name) + ": " + value(value)));
    return members.toString();
  }

  private static String value(Object value) {
    if (value instanceof IntVar x) {
      return x.isFixed() ? Integer.toString(x.value()) : value(x.domain());
    }
    if (value instanceof IntSet set) {
      StringJoiner ranges = new StringJoiner(", ", "{\"set\": [", "]}");
      for (int range = 0; range < set.rangeCount(); range++) {
        long min = set.rangeMin(range);
        long max = set.rangeMax(range);
        ranges.add(min == max ? Long.toString(min) : "[" + min + ", " + max + "]");
      }
      return ranges.toString();
    }
    if (value.getClass().isArray()) {
      StringJoiner elements = new StringJoiner(", ", "[", "]");
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(value(Array.get(value, i)));
      }
      return elements.toString();
    }
    return value instanceof String text ? quoted(text) : value.toString();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
