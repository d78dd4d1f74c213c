package dev.indexical.search;

import java.util.Locale;
import java.util.Optional;

/** Finds a choice by its name in lower case. */
final class Names {
  private Names() {}

  static <E extends Enum<E>> Optional<E> find(E[] choices, String name) {
    for (E choice : choices) {
      if (choice.name().toLowerCase(Locale.ROOT).equals(name)) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }
}
