/**
 * The constraint library. The packages under {@code dev.indexical.library.internal} are exported
 * for compiled constraints alone, and may change in any release.
 */
module dev.indexical.library {
  requires transitive dev.indexical;
  requires static org.jspecify;

  exports dev.indexical.library;
  exports dev.indexical.library.internal;
  exports dev.indexical.library.internal.relation;
}
