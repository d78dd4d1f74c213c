package dev.indexical.compiler.internal.extern;

import dev.indexical.lang.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an extern needs to know of a Java class. Types are written as in {@link Class#getTypeName}.
 *
 * @param origin the jar, folder or source file that it comes from
 * @param place its name in its source, if it was read from source
 */
record JavaClass(
    String name,
    boolean isPublic,
    boolean isAbstract,
    boolean isInterface,
    @Nullable String superclass,
    List<Member> constructors,
    List<Member> methods,
    String origin,
    @Nullable Span place) {

  /** A constructor, whose result is {@code void}, or a method. */
  record Member(
      String name,
      boolean isPublic,
      boolean isStatic,
      List<String> parameters,
      String result,
      @Nullable Span place) {}
}
