package dev.indexical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads and writes an engine's settings. */
final class EngineText {
  private EngineText() {}

  static Map<String, List<String>> choices() {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    for (EngineSetting setting : EngineSetting.values()) {
      choices.put(word(setting), words(setting.choices()));
    }
    return Collections.unmodifiableMap(choices);
  }

  static Map<EngineSetting, Object> read(Engine base, String text) {
    Map<EngineSetting, Object> settings = EngineSetting.of(base);
    Set<EngineSetting> given = EnumSet.noneOf(EngineSetting.class);
    String[] items = text.split(",", -1);
    for (int i = 0; i < items.length; i++) {
      String item = items[i].strip();
      if (item.equals("naive") || item.equals("default")) {
        if (i > 0) {
          throw new IllegalArgumentException("'" + item + "' must come before any setting");
        }
        settings = EngineSetting.of(item.equals("naive") ? Engine.NAIVE : Engine.DEFAULT);
        continue;
      }
      int equals = item.indexOf('=');
      EngineSetting setting = settingNamed(equals < 0 ? item : item.substring(0, equals).strip());
      if (!given.add(setting)) {
        throw new IllegalArgumentException(
            "the engine setting " + word(setting) + " is given twice");
      }
      settings.put(setting, valueOf(setting, equals < 0 ? "" : item.substring(equals + 1).strip()));
    }
    return settings;
  }

  private static EngineSetting settingNamed(String name) {
    List<EngineSetting> settings = List.of(EngineSetting.values());
    int found = words(settings).indexOf(name.replace('_', '-'));
    if (found < 0) {
      throw new IllegalArgumentException(
          "there is no engine setting '"
              + name
              + "'; write default, naive, or name=value with one of "
              + String.join(", ", words(settings)));
    }
    return settings.get(found);
  }

  private static Object valueOf(EngineSetting setting, String text) {
    List<String> words = words(setting.choices());
    int found = words.indexOf(text.replace('_', '-'));
    if (found < 0) {
      throw new IllegalArgumentException(
          "the engine setting "
              + word(setting)
              + (text.isEmpty() ? " needs a value" : " cannot be '" + text + "'")
              + "; it takes "
              + String.join(", ", words));
    }
    return setting.choices().get(found);
  }

  static String write(Engine engine) {
    List<String> fromDefault = changes(Engine.DEFAULT, engine);
    List<String> fromNaive = changes(Engine.NAIVE, engine);
    fromNaive.add(0, "naive");
    if (fromDefault.isEmpty()) {
      return "default";
    }
    return String.join(",", fromNaive.size() < fromDefault.size() ? fromNaive : fromDefault);
  }

  private static List<String> changes(Engine base, Engine engine) {
    Map<EngineSetting, Object> before = EngineSetting.of(base);
    List<String> changes = new ArrayList<>();
    for (Map.Entry<EngineSetting, Object> setting : EngineSetting.of(engine).entrySet()) {
      if (!setting.getValue().equals(before.get(setting.getKey()))) {
        changes.add(word(setting.getKey()) + "=" + word(setting.getValue()));
      }
    }
    return changes;
  }

  private static List<String> words(List<?> values) {
    List<String> words = new ArrayList<>();
    for (Object value : values) {
      words.add(word(value));
    }
    return List.copyOf(words);
  }

  private static String word(Object value) {
    if (value instanceof Boolean on) {
      return on ? "on" : "off";
    }
    return value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
