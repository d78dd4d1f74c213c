package dev.indexical.verify.internal;

/** A size of case. Emitted code and domains change form at lengths of 16, widths of 64 and 2^16. */
enum Scale {
  SMALL("small domains", 4),
  LONG("long arrays", 4),
  WIDE("wide domains", 150),
  VAST("very wide domains", 100_000);

  final String description;

  /** Roughly the greatest magnitude of a value. */
  final int radius;

  Scale(String description, int radius) {
    this.description = description;
    this.radius = radius;
  }
}
