package dev.indexical.tests.api;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code in other packages can use of a class, as text with a line for each member. */
final class Listing {
  private Listing() {}

  /** The empty text for a class that they cannot see, or that is marked internal. */
  static String of(Class<?> type) {
    if (!isVisible(type)) {
      return "";
    }
    StringBuilder text = new StringBuilder(heading(type)).append('\n');
    if (type.isEnum()) {
      text.append("  ").append(List.of(type.getEnumConstants())).append('\n');
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(members -> lines(members).stream())
        .forEach(line -> text.append("  ").append(line).append('\n'));
    return text.append('\n').toString();
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers())
        && !isInternal(type)
        && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isInternal(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("dev.indexical.Internal"));
  }

  private static String heading(Class<?> type) {
    String heading = type.toGenericString();
    Type parent = type.getGenericSuperclass();
    if (parent != null && !parent.equals(Object.class)) {
      heading += " extends " + brief(parent.getTypeName());
    }
    if (type.getInterfaces().length > 0) {
      heading +=
          Stream.of(type.getGenericInterfaces())
              .map(implemented -> brief(implemented.getTypeName()))
              .collect(Collectors.joining(", ", " implements ", ""));
    }
    return heading;
  }

  private static List<String> lines(Member[] members) {
    List<String> lines = new ArrayList<>();
    for (Member member : members) {
      if (isVisible(member.getModifiers())
          && !isInternal((AnnotatedElement) member)
          && !member.isSynthetic()
          && !isOfEveryEnum(member)) {
        String owner = member.getDeclaringClass().getName() + ".";
        lines.add(brief(declaration(member).replace(owner, "")).replaceAll(", ?", ", "));
      }
    }
    lines.sort(null);
    return lines;
  }

  private static boolean isOfEveryEnum(Member member) {
    return member instanceof Field field
        ? field.isEnumConstant()
        : member instanceof Method method
            && method.getDeclaringClass().isEnum()
            && List.of("values", "valueOf").contains(method.getName());
  }

  private static String declaration(Member member) {
    if (!(member instanceof Field field)) {
      return ((Executable) member).toGenericString();
    }
    if (!Modifier.isStatic(field.getModifiers()) || !field.getType().isPrimitive()) {
      return field.toGenericString();
    }
    // javac copies the value of a constant into its callers.
    try {
      return field.toGenericString() + " = " + field.get(null);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  /** Leaves out the names of packages, but for those that no signature should mention. */
  private static String brief(String text) {
    return text.replaceAll("(?<![\\w.])(?![\\w.]*\\binternal\\.)([a-z]+\\.)+(?=[A-Z])", "");
  }
}
