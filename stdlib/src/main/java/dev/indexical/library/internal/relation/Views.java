package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hidden variables of one model that equal {@code a*x + b}, so that each is made once. */
final class Views {
  private final Map<View, IntVar> made = new HashMap<>();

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

  static Views of(Model model) {
    Views views = model.shared(Views.class);
    if (views == null) {
      views = new Views();
      model.share(Views.class, views);
    }
    return views;
  }

  @Nullable IntVar find(LinearSum affine) {
    return made.get(key(affine));
  }

  void add(LinearSum affine, IntVar view) {
    made.put(key(affine), view);
  }

  private static View key(LinearSum affine) {
    return new View(affine.a[0], affine.x[0], affine.constant);
  }
}
