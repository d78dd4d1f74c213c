package dev.indexical.runner.internal;

import dev.indexical.IntVar;
import dev.indexical.internal.Values;
import java.lang.reflect.Array;
import java.util.Map;

/** Output as MiniZinc prints it. */
public final class TextOutput implements Output {
  TextOutput() {}

  @Override
  public String solution(Job.Posted posted) {
    StringBuilder out = new StringBuilder();
    posted.appendSolution(out);
    return out.append("----------\n").toString();
  }

  @Override
  public String before(long printed) {
    return "";
  }

  @Override
  public String end(
      long printed, Ending ending, Map<String, Object> domains, Map<String, String> statistics) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, Object> entry : domains.entrySet()) {
      appendDomains(out, entry.getKey(), entry.getValue());
    }
    out.append(ending.marker);
    for (Map.Entry<String, String> entry : statistics.entrySet()) {
      out.append("%%%mzn-stat: ").append(entry.getKey()).append('=');
      out.append(entry.getValue()).append('\n');
    }
    return out.append(statistics.isEmpty() ? "" : "%%%mzn-stat-end\n").toString();
  }

  /** Appends a line such as {@code q = [0, 4, 7];} for each name. */
  public static void appendAssignments(StringBuilder out, Map<String, Object> shown) {
    for (Map.Entry<String, Object> entry : shown.entrySet()) {
      out.append(entry.getKey()).append(" = ").append(Values.show(entry.getValue())).append(";\n");
    }
  }

  /** Appends a line such as {@code q[0] in 1..2} or {@code y = 3} for each variable in a value. */
  public static void appendDomains(StringBuilder out, String name, Object value) {
    if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        appendDomains(out, name + "[" + i + "]", Array.get(value, i));
      }
    } else {
      boolean open = value instanceof IntVar x && !x.isFixed();
      out.append(name).append(open ? " in " : " = ").append(Values.show(value)).append('\n');
    }
  }
}
