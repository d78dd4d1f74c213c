package dev.indexical.verify.internal;

/** A size of case. Emitted code and domains change form at lengths of 16, widths of 64 and 2^16. */
enum Scale {
  SMALL("small domains", 4, 650_000),
  LONG("long arrays", 4, 400_000),
  WIDE("wide domains", 150, 130_000),
  VAST("very wide domains", 100_000, 100_000);

  final String description;

  /** Roughly the greatest magnitude of a value. */
  final int radius;

  /** Its share of the search, in the units of {@link Tally#work}. */
  final int work;

  Scale(String description, int radius, int work) {
    this.work = work;
    this.description = description;
    this.radius = radius;
  }
}
