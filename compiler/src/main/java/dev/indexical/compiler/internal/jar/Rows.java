package dev.indexical.compiler.internal.jar;

import java.util.ArrayList;
import java.util.List;

/** Lines of tab-separated fields, in which a backslash escapes tabs, line feeds and itself. */
public final class Rows {
  private Rows() {}

  /** One line, with its line feed. */
  public static String format(List<String> fields) {
    StringBuilder line = new StringBuilder();
    for (String field : fields) {
      line.append(field.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n"));
      line.append('\t');
    }
    line.setCharAt(line.length() - 1, '\n');
    return line.toString();
  }

  /** The fields of the line that starts at an offset. */
  public static List<String> parse(String text, int start) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    int i = start;
    while (i < text.length() && text.charAt(i) != '\n') {
      char c = text.charAt(i++);
      if (c == '\t') {
        fields.add(field.toString());
        field.setLength(0);
      } else if (c == '\\' && i < text.length()) {
        char escaped = text.charAt(i++);
        field.append(escaped == 't' ? '\t' : escaped == 'n' ? '\n' : escaped);
      } else {
        field.append(c);
      }
    }
    fields.add(field.toString());
    return fields;
  }

  /** Of every line whose first field is {@code key}, the other fields. */
  public static List<List<String>> withKey(String text, String key) {
    List<List<String>> rows = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      if (text.startsWith(key + "\t", start)) {
        rows.add(parse(text, start + key.length() + 1));
      }
      int end = text.indexOf('\n', start);
      start = end < 0 ? text.length() : end + 1;
    }
    return rows;
  }
}
