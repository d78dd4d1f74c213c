package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks what a definition says before its body: types, parameters and Java names. */
final class Headers {
  private Headers() {}

  static Type type(Statement.TypeName written) {
    Term.Name name = written.base();
    Type.Base base =
        switch (name.text()) {
          case "int" -> Type.Base.INT;
          case "set" -> Type.Base.SET;
          case "var" -> Type.Base.VAR;
          case "bool" -> Type.Base.BOOL;
          case "string" -> Type.Base.STRING;
          default ->
              throw Errors.at(
                  name.span(),
                  "unknown type '" + name.text() + "'",
                  "the types are int, set, bool, string and var, and arrays such as int[]");
        };
    return ofRank(base, written.rank(), name.span());
  }

  static Type ofRank(Type.Base base, int rank, Span span) {
    if (rank > Limits.RANK) {
      throw Errors.at(span, "arrays nest at most " + Limits.RANK + " deep");
    }
    return new Type(base, rank);
  }

  static List<Signature.Parameter> parameters(Statement.Header header) {
    if (header.parameters().size() > Limits.PARAMETERS) {
      String message = "a definition has at most " + Limits.PARAMETERS + " parameters";
      throw Errors.at(header.name().span(), message, "pass arrays");
    }
    List<Signature.Parameter> parameters = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Statement.Parameter parameter : header.parameters()) {
      Term.Name name = parameter.name();
      if (!names.add(name.text())) {
        throw Errors.at(name.span(), "two parameters are named '" + name.text() + "'");
      }
      parameters.add(new Signature.Parameter(name.text(), type(parameter.type())));
    }
    return List.copyOf(parameters);
  }

  static ExternFunction function(Statement.Extern extern, Statement.TypeName result) {
    requireJavaValue(result);
    for (Statement.Parameter parameter : extern.header().parameters()) {
      requireJavaValue(parameter.type());
    }
    String target = javaName(extern.target(), "com.acme.Maths.isqrt");
    int dot = target.lastIndexOf('.');
    if (dot < 0) {
      throw Errors.at(
          extern.target().span(),
          "expected a class and its static method",
          "write, say, \"com.acme.Maths.isqrt\"");
    }
    return new ExternFunction(
        extern.header().name().text(),
        parameters(extern.header()),
        type(result),
        slope(extern.slope()),
        target.substring(0, dot),
        target.substring(dot + 1),
        extern.span());
  }

  static String propagatorClass(Statement.Extern extern) {
    Term.Name slope = extern.slope();
    if (slope != null) {
      throw Errors.at(slope.span(), "only a function has a direction", "remove this word");
    }
    return javaName(extern.target(), "com.acme.Regin");
  }

  private static void requireJavaValue(Statement.TypeName written) {
    Type.Base base = type(written).base();
    if (base == Type.Base.VAR || base == Type.Base.STRING) {
      throw Errors.at(
          written.base().span(),
          "an extern function takes and gives only int, bool, set and arrays of these",
          base == Type.Base.VAR ? "take an int, and pass min(x), max(x) or val(x)" : null);
    }
  }

  private static ExternFunction.Slope slope(Term.@Nullable Name word) {
    if (word == null) {
      return ExternFunction.Slope.UNKNOWN;
    }
    boolean rising = choice(word, "direction", List.of("rising", "falling")) == 0;
    return rising ? ExternFunction.Slope.RISING : ExternFunction.Slope.FALLING;
  }

  /** The position of a word among those that may stand there. */
  static int choice(Term.Name word, String kind, List<String> choices) {
    int position = choices.indexOf(word.text());
    if (position < 0) {
      String near = Wording.didYouMean(word.text(), choices);
      throw Errors.at(
          word.span(),
          "unknown " + kind + " '" + word.text() + "'",
          near != null ? near : "write one of: " + String.join(", ", choices));
    }
    return position;
  }

  private static String javaName(Term.Quoted quoted, String example) {
    boolean valid = true;
    boolean atStart = true;
    for (char c : quoted.value().toCharArray()) {
      valid &=
          atStart
              ? Character.isJavaIdentifierStart(c)
              : c == '.' || Character.isJavaIdentifierPart(c);
      atStart = c == '.';
    }
    if (!valid || atStart) {
      throw Errors.at(quoted.span(), "this is no Java name", "write, say, \"" + example + "\"");
    }
    return quoted.value();
  }
}
