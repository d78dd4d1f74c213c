package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.FixedVariables;

/**
 * Where a statement stands.
 *
 * @param region the nearest enclosing file, constraint, negation or stage
 * @param direct whether no other block lies between it and the region
 * @param guarded whether it is under a {@code when}, or a {@code forall} that reads domains
 * @param repeated whether it is under a {@code forall}
 */
record Place(
    Region region,
    Scope scope,
    boolean direct,
    boolean guarded,
    boolean repeated,
    FixedVariables fixed) {
  enum Region {
    FILE,
    ENTRY,
    CONSTRAINT,
    NEGATION,
    STAGE
  }

  static Place directlyIn(Region region, Scope scope) {
    return new Place(region, scope, true, false, false, FixedVariables.NONE);
  }

  boolean isDirectlyIn(Region wanted) {
    return direct && region == wanted;
  }

  boolean isTopLevel() {
    return isDirectlyIn(Region.FILE) || isDirectlyIn(Region.ENTRY);
  }

  Place branch() {
    return new Place(region, scope.inner(), false, guarded, repeated, fixed);
  }

  Place underWhen(FixedVariables nowFixed) {
    return new Place(region, scope.inner(), false, true, repeated, nowFixed);
  }

  Place underForall(Scope binders, boolean readsDomains, FixedVariables nowFixed) {
    return new Place(region, binders.inner(), false, guarded || readsDomains, true, nowFixed);
  }
}
