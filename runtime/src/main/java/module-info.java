/**
 * Variables, propagation and search. The package {@code dev.indexical.internal} is exported for
 * compiled constraints alone, and may change in any release.
 */
module dev.indexical {
  requires static org.jspecify;

  exports dev.indexical;
  exports dev.indexical.internal;
  exports dev.indexical.search;
}
