package dev.indexical.minizinc.internal;

import dev.indexical.library.internal.relation.Formula;
import java.util.List;

/** What a FlatZinc constraint can name. Each can also be reified and half-reified. */
interface Predicate {
  List<Kind> parameters();

  /** The condition that it states on arguments of those kinds. */
  Formula formula(Arguments arguments);
}
