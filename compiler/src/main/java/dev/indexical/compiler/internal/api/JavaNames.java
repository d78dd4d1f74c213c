package dev.indexical.compiler.internal.api;

import java.util.HashSet;
import java.util.Set;

/** Turns the language's names into Java identifiers that differ from one another. */
final class JavaNames {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do"
                  + " double else enum extends false final finally float for goto if implements"
                  + " import instanceof int interface long native new null package private"
                  + " protected public return short static strictfp super switch synchronized this"
                  + " throw throws transient true try void volatile while")
              .split(" ", -1));

  /** The methods of Object and of every model class, and a name that Java will not call bare. */
  private static final Set<String> RESERVED_METHODS =
      Set.of(
          "clone equals finalize getClass hashCode notify notifyAll toString wait yield"
              .split(" ", -1));

  /** A variable of such a name would hide a package, class or field that the source refers to. */
  private static final Set<String> RESERVED_VARIABLES =
      Set.of("dev", "java", "Arguments", "JarFormat", "ModelInstance", ApiClass.INSTANCE_FIELD);

  private final Set<String> taken = new HashSet<>(KEYWORDS);

  private JavaNames(Set<String> reserved) {
    taken.addAll(reserved);
  }

  static JavaNames forMethods() {
    return new JavaNames(RESERVED_METHODS);
  }

  static JavaNames forVariables() {
    return new JavaNames(RESERVED_VARIABLES);
  }

  /** The name in camel case, with underscores added until no earlier name or keyword equals it. */
  String claim(String name) {
    String candidate = camelCase(name, false);
    while (!taken.add(candidate)) {
      candidate += "_";
    }
    return candidate;
  }

  /** The simple name of the class for a file: {@code job-shop.idx} gives {@code JobShop}. */
  static String ofFile(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    String stem = camelCase(dot > 0 ? name.substring(0, dot) : name, true);
    return isKeyword(stem) ? stem + "_" : stem;
  }

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  private static String camelCase(String name, boolean capital) {
    StringBuilder out = new StringBuilder();
    boolean raise = capital;
    for (int c : name.codePoints().toArray()) {
      if (c == '_'
          || c == '$'
          || !Character.isJavaIdentifierPart(c)
          || Character.isIdentifierIgnorable(c)) {
        raise = capital || out.length() > 0;
      } else {
        out.appendCodePoint(raise ? Character.toUpperCase(c) : c);
        raise = false;
      }
    }
    boolean starts = out.length() > 0 && Character.isJavaIdentifierStart(out.codePointAt(0));
    return starts ? out.toString() : "_" + out;
  }
}
