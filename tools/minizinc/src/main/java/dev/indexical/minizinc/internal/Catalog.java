package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.runner.internal.Places;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds predicates by the names that FlatZinc gives them. */
final class Catalog {
  private final Map<String, Predicate> predicates = new HashMap<>();

  Catalog(List<Extension> extensions) {
    for (Builtin builtin : Builtin.values()) {
      predicates.put(builtin.name().toLowerCase(Locale.ROOT), builtin);
    }
    for (Global global : Global.values()) {
      predicates.put(global.name().toLowerCase(Locale.ROOT), global);
    }
    for (Extension extension : extensions) {
      predicates.put(extension.flatName(), extension);
    }
  }

  @Nullable Callee find(String name) {
    for (Callee.Form form : Callee.Form.values()) {
      if (name.endsWith(form.suffix)) {
        Predicate predicate =
            predicates.get(name.substring(0, name.length() - form.suffix.length()));
        if (predicate != null) {
          return new Callee(name, predicate, form);
        }
      }
    }
    return null;
  }

  /** Why there is no such predicate, and what to do. */
  IdxException unknown(String name, Places places, long place) {
    if (name.contains("float")) {
      return places.error(place, name + " is not supported, since floats are not");
    }
    if (name.startsWith("set_") || name.contains("_set_")) {
      return places.error(
          place, name + " is not supported, since set variables are not", Declarations.NO_SETS);
    }
    String repair =
        name.startsWith(Extension.PREFIX)
            ? "name the file that defines it after --with"
            : Wording.didYouMean(name, predicates.keySet());
    return places.error(
        place,
        "unknown constraint " + name,
        repair != null ? repair : "flatten the model for this solver: minizinc --solver idx");
  }
}
