package dev.indexical.compiler.internal.ir;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** JVM type descriptors, which are the IR's types, and how the language's types map to them. */
public final class Jvm {
  public static final String VOID = "V";
  public static final String BOOLEAN = "Z";
  public static final String INT = "I";
  public static final String LONG = "J";
  public static final String OBJECT = of(Object.class);
  public static final String STRING = of(String.class);
  public static final String VAR = of(IntVar.class);
  public static final String SET = of(IntSet.class);

  /** A JVM method takes 255 words, and an int of the language is two. */
  public static final int MOST_PARAMETERS = 120;

  private Jvm() {}

  public static String of(Class<?> type) {
    return type.descriptorString();
  }

  /** The descriptor of the class with a binary or internal name. */
  public static String named(String className) {
    return "L" + className.replace('.', '/') + ";";
  }

  /** The name by which instructions refer to a class or array type. */
  public static String internalName(String descriptor) {
    return descriptor.startsWith("[")
        ? descriptor
        : descriptor.substring(1, descriptor.length() - 1);
  }

  public static String descriptor(Type type) {
    String base =
        switch (type.base()) {
          case INT -> LONG;
          case BOOL, RELATION -> BOOLEAN;
          case SET -> SET;
          case STRING -> STRING;
          case VAR -> VAR;
        };
    return "[".repeat(type.rank()) + base;
  }

  /** The parenthesised part of a method descriptor. */
  public static String parameters(List<Signature.Parameter> parameters) {
    StringJoiner joined = new StringJoiner("", "(", ")");
    for (Signature.Parameter parameter : parameters) {
      joined.add(descriptor(parameter.type()));
    }
    return joined.toString();
  }

  public static List<String> parameterTypes(String method) {
    List<String> types = new ArrayList<>();
    int start = 1;
    while (method.charAt(start) != ')') {
      int end = start;
      while (method.charAt(end) == '[') {
        end++;
      }
      end = method.charAt(end) == 'L' ? method.indexOf(';', end) + 1 : end + 1;
      types.add(method.substring(start, end));
      start = end;
    }
    return types;
  }

  public static String resultType(String method) {
    return method.substring(method.indexOf(')') + 1);
  }
}
