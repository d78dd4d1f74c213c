package dev.indexical.lang.internal.tree;

import dev.indexical.lang.internal.source.Span;
import java.util.List;

/** {@code extern int f(int n) rising = "com.acme.Maths.f";}. */
public record ExternFunction(
    String name,
    List<Signature.Parameter> parameters,
    Type result,
    Slope slope,
    String javaClass,
    String javaMethod,
    Span span) {

  /** How the result moves as any argument grows. */
  public enum Slope {
    RISING,
    FALLING,
    UNKNOWN
  }
}
