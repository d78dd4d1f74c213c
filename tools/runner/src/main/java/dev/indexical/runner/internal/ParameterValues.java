package dev.indexical.runner.internal;

import dev.indexical.IdxException;
import dev.indexical.internal.Arguments;
import dev.indexical.internal.Problem;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Wording;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that {@code --data} and {@code -D} give to a model's parameters; -D has the last word.
 */
public final class ParameterValues implements Problem.Parameters {
  private final Map<String, String> types;
  private final Map<String, Object> values = new HashMap<>();

  /**
   * Holds what was given to the declared names and types.
   *
   * @throws UsageException for a wrong {@code -D}; a wrong data file gives a diagnostic
   */
  public ParameterValues(Map<String, String> types, List<String> dataFiles, List<String> defines) {
    this.types = types;
    for (String file : dataFiles) {
      read(new DataFile(Path.of(file)));
    }
    for (String define : defines) {
      define(Source.composed(define));
    }
  }

  @Override
  public @Nullable Object lookUp(String name, String type) {
    return values.get(name);
  }

  private void read(DataFile data) {
    for (Map.Entry<String, DataFile.Entry> named : data.entries().entrySet()) {
      String name = named.getKey();
      DataFile.Entry entry = named.getValue();
      String type = types.get(name);
      if (type == null) {
        throw data.error(entry, unknown(name), suggestion(name));
      }
      if (values.containsKey(name)) {
        throw data.error(entry, name + " is in an earlier file too", null);
      }
      try {
        put(name, type, entry.value());
      } catch (IdxException e) {
        throw data.error(entry, "the parameter " + e.reason(), null);
      }
    }
  }

  private void define(String define) {
    int equals = define.indexOf('=');
    if (equals <= 0) {
      throw new UsageException("-D takes NAME=VALUE, not '" + define + "'");
    }
    String name = define.substring(0, equals).strip();
    String text = define.substring(equals + 1);
    String type = types.get(name);
    if (type == null) {
      throw new UsageException("-D " + name + ": " + unknown(name) + "; " + suggestion(name));
    }
    try {
      boolean bare = type.equals("string") && !text.startsWith("\"");
      put(name, type, bare ? text : Literals.parse(text));
    } catch (IdxException e) {
      throw new UsageException("-D " + name + ": the parameter " + e.reason());
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "-D " + name + ": the parameter " + name + " is of type " + type + ": " + e.getMessage());
    }
  }

  private void put(String name, String type, Object value) {
    values.put(name, Arguments.convert(value, type, name));
    int rank = (type.length() - type.replace("[]", "").length()) / 2;
    requireRectangular(value, value, rank, name, name, name);
  }

  /** Holds each row to the length of {@code model}, the first row of its level. */
  private static void requireRectangular(
      Object value, Object model, int rank, String name, String path, String modelPath) {
    if (rank == 0 || !(value instanceof List<?> rows) || !(model instanceof List<?> modelRows)) {
      return;
    }
    if (rows.size() != modelRows.size()) {
      throw new IdxException(
          (name + " is ragged: " + path + " has " + Wording.counted(rows.size(), "element"))
              + (", but " + modelPath + " has " + modelRows.size()));
    }
    for (int i = 0; rank > 1 && i < rows.size(); i++) {
      requireRectangular(
          rows.get(i), modelRows.get(0), rank - 1, name, path + "[" + i + "]", modelPath + "[0]");
    }
  }

  private static String unknown(String name) {
    return "the model has no parameter " + name;
  }

  private String suggestion(String name) {
    String hint = Wording.didYouMean(name, types.keySet());
    if (hint != null) {
      return hint;
    }
    return types.isEmpty() ? "it has none at all" : "it has " + String.join(", ", types.keySet());
  }
}
