package dev.indexical.compiler.internal.extern;

import dev.indexical.internal.Arguments;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The Java types that may stand for the language's, named as by {@link Class#getTypeName}. */
final class JavaTypes {
  /** The {@link #distance} of types that do not fit. */
  static final int MISMATCH = 1 << 16;

  private JavaTypes() {}

  static String canonical(Type type) {
    return Arguments.javaType(type.toString()).getTypeName();
  }

  static List<String> canonical(List<Signature.Parameter> parameters) {
    List<String> types = new ArrayList<>();
    for (Signature.Parameter parameter : parameters) {
      types.add(canonical(parameter.type()));
    }
    return types;
  }

  /** 0 for the canonical type, 1 for an int or int[] in place of a long or long[]. */
  static int distance(String canonical, String found) {
    if (canonical.equals(found)) {
      return 0;
    }
    boolean narrows =
        (canonical.equals("long") && found.equals("int"))
            || (canonical.equals("long[]") && found.equals("int[]"));
    return narrows ? 1 : MISMATCH;
  }

  static String descriptor(JavaClass.Member member) {
    StringBuilder text = new StringBuilder("(");
    for (String parameter : member.parameters()) {
      text.append(descriptor(parameter));
    }
    return text.append(')').append(descriptor(member.result())).toString();
  }

  private static String descriptor(String type) {
    if (type.endsWith("[]")) {
      return "[" + descriptor(type.substring(0, type.length() - 2));
    }
    return switch (type) {
      case "void" -> "V";
      case "boolean" -> "Z";
      case "int" -> "I";
      case "long" -> "J";
      default -> "L" + type.replace('.', '/') + ";";
    };
  }

  /** A constructor or method as Java declares it, with simple names. */
  static String show(String result, String name, List<String> parameters) {
    String head = result.equals("void") ? name : simple(result) + " " + name;
    StringJoiner text = new StringJoiner(", ", head + "(", ")");
    for (String parameter : parameters) {
      text.add(simple(parameter));
    }
    return text.toString();
  }

  static String simple(String type) {
    return type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
  }
}
