package dev.indexical.lang.internal.tree;

import java.util.List;

/**
 * What a caller must know of a constraint, whether it is defined in source or already compiled.
 *
 * @param className the binary name of the class emitted for it, unique in a program
 * @param reifiable whether neither it nor anything that it posts declares a variable
 * @param documentation its {@code ///} text
 */
public record Signature(
    String name,
    List<Parameter> parameters,
    String className,
    boolean reifiable,
    String documentation) {

  /** One formal parameter. */
  public record Parameter(String name, Type type) {}
}
