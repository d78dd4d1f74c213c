package dev.indexical.runner.internal;

import java.util.ArrayList;
import java.util.List;

/** The options of {@code idx run}: one table for the parser, the help and shell completion. */
public enum Flag {
  DEFINE("-D", "", "NAME=VALUE", "Give a parameter a value."),
  DATA("", "--data", "FILE", "Read parameters from a JSON file."),
  ALL("-a", "--all-solutions", "", "Print all solutions, or every improvement."),
  SOLUTIONS("-n", "--num-solutions", "N", "Stop after N solutions; 0 sets no limit."),
  INTERMEDIATE("-i", "--intermediate", "", "Print every improvement of the objective."),
  STATISTICS("-s", "--statistics", "", "Print statistics."),
  TIME_LIMIT("-t", "--time-limit", "MS", "Stop after MS milliseconds; 0 sets no limit."),
  PARALLEL("-p", "--parallel", "N", "Search on N threads."),
  FREE("-f", "--free-search", "", "Ignore the search that the model asks for."),
  SEED("-r", "--random-seed", "SEED", "Seed the random choices."),
  QUIET("-q", "--quiet", "", "Print no solutions."),
  VERBOSE("-v", "--verbose", "", "Tell on standard error how the run goes."),
  CHECK("", "--check", "", "Hold each solution to the 'means' of its constraints."),
  JSON("", "--json", "", "Print one JSON object."),
  ENGINE("", "--engine", "CHOICES", "Choose the propagation engine, as in events=fix."),
  CLASS_PATH("-cp", "--classpath", "PATH", "Jars and folders with the Java behind externs."),
  WITH("", "--with", "FILE", "Let a FlatZinc file call the constraints of an .idx file or a jar."),
  HELP("-h", "--help", "", "Show this help.");

  private final String shortName;
  private final String longName;
  private final String valueLabel;
  private final String description;

  Flag(String shortName, String longName, String valueLabel, String description) {
    this.shortName = shortName;
    this.longName = longName;
    this.valueLabel = valueLabel;
    this.description = description;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(List.of(shortName, longName));
    names.remove("");
    return names;
  }

  public boolean takesValue() {
    return !valueLabel.isEmpty();
  }

  public String valueLabel() {
    return valueLabel;
  }

  public String description() {
    return description;
  }

  /** Whether its value names files. */
  public boolean takesPath() {
    return this == DATA || this == WITH || this == CLASS_PATH;
  }
}
