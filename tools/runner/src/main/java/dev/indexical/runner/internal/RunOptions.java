package dev.indexical.runner.internal;

import dev.indexical.Engine;
import dev.indexical.lang.internal.source.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code idx run}, in the manner of getopt. They are parsed here and not by
 * picocli, which a standalone jar does not carry and which would slow every run's start.
 */
public final class RunOptions {
  private static final int MAX_THREADS = 4096;

  private final Map<String, Flag> flags = new HashMap<>();
  private final Map<Flag, List<String>> given = new EnumMap<>(Flag.class);
  private final List<String> operands = new ArrayList<>();
  private final long solutionLimit;
  private final long timeLimit;
  private final int threads;
  private final long seed;
  private final Engine engine;

  /** Throws a UsageException if the arguments are wrong. */
  public RunOptions(List<String> arguments) {
    for (Flag flag : Flag.values()) {
      for (String name : flag.names()) {
        flags.put(name, flag);
      }
    }
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      take(rest.remove(), rest);
    }
    solutionLimit = number(Flag.SOLUTIONS, 0, Long.MAX_VALUE, 0);
    timeLimit = number(Flag.TIME_LIMIT, 0, Long.MAX_VALUE, 0);
    threads = (int) number(Flag.PARALLEL, 1, MAX_THREADS, 1);
    seed = number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
    try {
      engine =
          has(Flag.ENGINE) ? Engine.parse(String.join(",", values(Flag.ENGINE))) : Engine.DEFAULT;
    } catch (IllegalArgumentException e) {
      throw new UsageException("--engine: " + e.getMessage());
    }
  }

  private void take(String word, Deque<String> rest) {
    if (word.equals("--")) {
      operands.addAll(rest);
      rest.clear();
    } else if (word.length() < 2 || word.charAt(0) != '-') {
      operands.add(word);
    } else if (flags.containsKey(word)) {
      record(word, rest);
    } else if (word.startsWith("--")) {
      int equals = word.indexOf('=');
      String name = equals < 0 ? word : word.substring(0, equals);
      if (!flag(name, word).takesValue()) {
        throw new UsageException(name + " takes no value");
      }
      rest.push(word.substring(equals + 1));
      record(name, rest);
    } else {
      takeCluster(word, rest);
    }
  }

  /** Several short options in one word, of which the last may have its value attached. */
  private void takeCluster(String word, Deque<String> rest) {
    for (int i = 1; i < word.length(); i++) {
      String name = "-" + word.charAt(i);
      boolean attached = flag(name, word).takesValue() && i + 1 < word.length();
      if (attached) {
        rest.push(word.substring(word.charAt(i + 1) == '=' ? i + 2 : i + 1));
      }
      record(name, rest);
      if (attached) {
        return;
      }
    }
  }

  private void record(String name, Deque<String> rest) {
    Flag flag = flag(name, name);
    if (flag.takesValue() && rest.isEmpty()) {
      throw new UsageException(name + " needs a value: " + name + " " + flag.valueLabel());
    }
    List<String> values = new ArrayList<>(values(flag));
    values.add(flag.takesValue() ? rest.remove() : "");
    given.put(flag, values);
  }

  private Flag flag(String name, String word) {
    Flag flag = flags.get(name);
    if (flag == null) {
      String hint = suggestion(name.startsWith("--") ? name : "-" + word);
      throw new UsageException(
          "unknown option '" + word + "'; " + (hint == null ? "--help lists them" : hint));
    }
    return flag;
  }

  private @Nullable String suggestion(String longName) {
    for (String known : new TreeSet<>(flags.keySet())) {
      if (known.startsWith(longName + "-")) {
        return "did you mean '" + known + "'?";
      }
    }
    return Wording.didYouMean(longName, flags.keySet());
  }

  private long number(Flag flag, long least, long greatest, long fallback) {
    List<String> values = values(flag);
    if (values.isEmpty()) {
      return fallback;
    }
    String text = values.get(values.size() - 1);
    String range = greatest < Long.MAX_VALUE ? " to " + greatest : "";
    String wanted = "a whole number" + (least == Long.MIN_VALUE ? "" : " from " + least + range);
    String complaint = flag.names().get(0) + " takes " + wanted + ", not '" + text + "'";
    try {
      long number = Long.parseLong(text);
      if (number < least || number > greatest) {
        throw new UsageException(complaint);
      }
      return number;
    } catch (NumberFormatException e) {
      throw new UsageException(complaint);
    }
  }

  public boolean has(Flag flag) {
    return given.containsKey(flag);
  }

  /** The values given to a flag, in order. */
  public List<String> values(Flag flag) {
    return given.getOrDefault(flag, List.of());
  }

  /** The arguments that are no options. */
  public List<String> operands() {
    return operands;
  }

  /** The entries of every {@code --classpath}. */
  public List<Path> classPath() {
    List<Path> entries = new ArrayList<>();
    for (String list : values(Flag.CLASS_PATH)) {
      entries.addAll(paths(list));
    }
    return entries;
  }

  /** The entries of a list of paths, separated as the system separates them. */
  public static List<Path> paths(String list) {
    List<Path> entries = new ArrayList<>();
    for (String entry : list.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        entries.add(Path.of(entry));
      }
    }
    return entries;
  }

  /** How many solutions to look for. */
  long solutionLimit(boolean optimises) {
    if (solutionLimit > 0) {
      return solutionLimit;
    }
    return optimises || has(Flag.ALL) || has(Flag.SOLUTIONS) ? Long.MAX_VALUE : 1;
  }

  /** In milliseconds; 0 for none. */
  long timeLimit() {
    return timeLimit;
  }

  int threads() {
    return threads;
  }

  long seed() {
    return seed;
  }

  public Engine engine() {
    return engine;
  }
}
