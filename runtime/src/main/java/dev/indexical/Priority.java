package dev.indexical;

/** How soon a scheduled propagator runs: the cheapest kind first, and in turn within a kind. */
public enum Priority {
  UNARY_HIGH,
  UNARY_LOW,
  BINARY_HIGH,
  BINARY_LOW,
  TERNARY_HIGH,
  TERNARY_LOW,
  LINEAR_HIGH,
  LINEAR_LOW,
  QUADRATIC_HIGH,
  QUADRATIC_LOW,
  CUBIC_HIGH,
  CUBIC_LOW,
  VERYSLOW_HIGH,
  VERYSLOW_LOW
}
