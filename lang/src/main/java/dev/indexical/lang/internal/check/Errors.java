package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Errors end the statement that holds them, and the checker goes on with the next. */
final class Errors {
  private Errors() {}

  static CompileException at(Span span, String message) {
    return at(span, message, null);
  }

  static CompileException at(Span span, String message, @Nullable String repair) {
    return new CompileException(Diagnostic.at(span, message, repair));
  }

  /** An error at a part of {@code whole}, which may have come there through a let. */
  static CompileException within(Span whole, Span part, String message, @Nullable String repair) {
    return new CompileException(Diagnostic.at(part, message, repair).usedAt(whole));
  }

  /** Ends a statement in silence, because its fault follows from one that is already reported. */
  static CompileException consequence() {
    return new CompileException(List.of());
  }

  /** "an int", "an array of variables" and so on. */
  static String describe(Type type) {
    if (type.isArray()) {
      return "an array (" + type + ")";
    }
    return switch (type.base()) {
      case INT -> "an int";
      case BOOL -> "a condition";
      case SET -> "a set";
      case STRING -> "a string";
      case VAR -> "a variable";
      case RELATION -> "a condition on variables";
    };
  }

  /** "expected a set, but 'n' is an int". */
  static CompileException expected(String wanted, Expr found, @Nullable String repair) {
    boolean compound = found.type().is(Type.Base.VAR) && !Variables.isPlain(found);
    String actual = compound ? "an expression over variables" : describe(found.type());
    String message =
        "expected " + wanted + ", but " + Wording.quote(found.span()) + " is " + actual;
    return at(found.span(), message, repair);
  }
}
