package dev.indexical;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One switch of an {@link Engine}. */
enum EngineSetting {
  FIXPOINTS,
  EVENTS,
  EVENT_SETS,
  STACK,
  PRIORITIES,
  INVERTED,
  COMPLETE_FIXPOINTS,
  DYNAMIC_PRIORITIES,
  COMBINATION,
  DIRECT;

  static Map<EngineSetting, Object> of(Engine engine) {
    Map<EngineSetting, Object> settings = new EnumMap<>(EngineSetting.class);
    settings.put(FIXPOINTS, engine.fixpoints());
    settings.put(EVENTS, engine.events());
    settings.put(EVENT_SETS, engine.eventSets());
    settings.put(STACK, engine.stack());
    settings.put(PRIORITIES, engine.priorities());
    settings.put(INVERTED, engine.inverted());
    settings.put(COMPLETE_FIXPOINTS, engine.completeFixpoints());
    settings.put(DYNAMIC_PRIORITIES, engine.dynamicPriorities());
    settings.put(COMBINATION, engine.combination());
    settings.put(DIRECT, engine.direct());
    return settings;
  }

  <T> T in(Map<EngineSetting, Object> settings, Class<T> type) {
    return type.cast(Objects.requireNonNull(settings.get(this)));
  }

  List<?> choices() {
    return switch (this) {
      case FIXPOINTS -> List.of(Engine.Fixpoints.values());
      case EVENTS -> List.of(Engine.Events.values());
      case EVENT_SETS -> List.of(Engine.EventSets.values());
      case PRIORITIES -> List.of(1, 3, 7, 14);
      case COMBINATION -> List.of(Engine.Combination.values());
      case STACK, INVERTED, COMPLETE_FIXPOINTS, DYNAMIC_PRIORITIES, DIRECT -> List.of(false, true);
    };
  }
}
