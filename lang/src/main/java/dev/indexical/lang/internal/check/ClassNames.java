package dev.indexical.lang.internal.check;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Hands out the binary names of emitted classes. They are ASCII, and differ even when case is
 * ignored, so that a jar unpacks on any file system.
 */
public final class ClassNames {
  private static final int LONGEST_PART = 80;

  private final Set<String> taken;

  /** {@code taken} holds names in lower case. */
  public ClassNames(Set<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  public Set<String> taken() {
    return taken;
  }

  /** Keeps clear of a class that is already compiled, and of the other classes of its file. */
  public void reserve(String className) {
    String lower = className.toLowerCase(Locale.ROOT);
    taken.add(lower);
    taken.add(lower.indexOf('$') < 0 ? lower : lower.substring(0, lower.indexOf('$')));
  }

  String forFile(String packageName, String fileName) {
    int start = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1;
    int dot = fileName.lastIndexOf('.');
    String stem = ascii(fileName.substring(start, dot > start ? dot : fileName.length()));
    if (stem.isEmpty() || !Character.isLetter(stem.charAt(0))) {
      stem = "Model" + stem;
    }
    String capitalised = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
    return fresh(packageName + ".internal." + capitalised);
  }

  String forConstraint(String fileClass, String name) {
    return fresh(fileClass + "$" + ascii(name));
  }

  private String fresh(String wanted) {
    String name = wanted;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = wanted + "_" + n;
    }
    return name;
  }

  private static String ascii(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length() && out.length() < LONGEST_PART; i++) {
      char c = name.charAt(i);
      if (c > 0x7F) {
        out.append('u').append(Integer.toHexString(c));
      } else if (Character.isLetterOrDigit(c) || c == '_') {
        out.append(c);
      } else if (c == '-' || c == ' ' || c == '.') {
        out.append('_');
      }
    }
    return out.toString();
  }
}
