package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the statements of one model must know of each other's hidden variables. */
final class HiddenVariables {
  private final Map<View, IntVar> views = new HashMap<>();
  private final Map<IntVar, Deferral> unchecked = new HashMap<>();

  /** The key of {@code a*x + b}. */
  private record View(long a, IntVar x, long b) {
    // The generated methods would be linked at run time, which slows every start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof View view && a == view.a && x == view.x && b == view.b;
    }

    @Override
    public int hashCode() {
      return (x.index() * 1_000_003 + Long.hashCode(b)) * 31 + Long.hashCode(a);
    }
  }

  static HiddenVariables of(Model model) {
    HiddenVariables hidden = model.shared(HiddenVariables.class);
    if (hidden == null) {
      hidden = new HiddenVariables();
      model.share(HiddenVariables.class, hidden);
    }
    return hidden;
  }

  /** The variable that equals {@code a*x + b}, if one has been made. */
  @Nullable IntVar view(LinearSum affine) {
    return views.get(key(affine));
  }

  void addView(LinearSum affine, IntVar view) {
    views.put(key(affine), view);
  }

  /** What checks that the variable can hold its expression, if that was in doubt. */
  @Nullable Deferral checkOf(IntVar x) {
    return unchecked.isEmpty() ? null : unchecked.get(x);
  }

  void addUnchecked(IntVar x, Deferral check) {
    if (x.index() >= check.firstVariable) {
      unchecked.put(x, check);
    }
  }

  private static View key(LinearSum affine) {
    return new View(affine.a[0], affine.x[0], affine.constant);
  }
}
