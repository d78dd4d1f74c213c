package dev.indexical.minizinc.internal;

/** How strongly an annotation asks a constraint to prune, weakest first. */
enum Consistency {
  UNSTATED,
  VALUE,
  BOUNDS,
  DOMAIN
}
