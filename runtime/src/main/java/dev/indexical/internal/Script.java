package dev.indexical.internal;

/** The top-level statements of a file or REPL entry, as emitted: a public class with no state. */
public interface Script {
  /** Declares the variables, posts the constraints, and says what to solve and show. */
  void build(Problem problem);
}
