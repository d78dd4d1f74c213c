package dev.indexical.cli.internal.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads the arguments of {@code :load} and {@code :save}. */
final class FileArguments {
  private FileArguments() {}

  static Request.Loaded ofLoad(String text) {
    List<String> file = new ArrayList<>();
    List<String> dataFiles = new ArrayList<>();
    List<String> defines = new ArrayList<>();
    for (Iterator<String> words = words(text).iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals("-D") && words.hasNext()) {
        defines.add(words.next());
      } else if (word.equals("--data") && words.hasNext()) {
        dataFiles.add(path(words.next()).toString());
      } else if (word.startsWith("-D") && word.length() > 2) {
        defines.add(word.substring(2));
      } else if (word.startsWith("-")) {
        throw Command.LOAD.misused();
      } else {
        file.add(word);
      }
    }
    if (file.isEmpty()) {
      throw Command.LOAD.misused();
    }
    return new Request.Loaded(path(String.join(" ", file)), dataFiles, defines);
  }

  static Path ofSave(String text) {
    String name = String.join(" ", words(text));
    if (name.isEmpty()) {
      throw Command.SAVE.misused();
    }
    return path(name);
  }

  static Path path(String written) {
    return written.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), written.substring(2))
        : Path.of(written);
  }

  /** Splits at spaces that are outside quotes and brackets, and drops the outer quotes. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += quoted ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      if (c == '"' && depth <= 0) {
        quoted = !quoted;
      } else if (quoted || depth > 0 || !Token.isSpace(c)) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }
}
