package dev.indexical.cli.internal.repl;

import java.util.function.UnaryOperator;

/** Input that comes a line at a time, as {@code answers} gives one for each prompt. */
record Typist(UnaryOperator<String> answers) implements Input {
  @Override
  public String read(String prompt) {
    return answers.apply(prompt);
  }

  @Override
  public boolean splitsEntries() {
    return true;
  }

  @Override
  public boolean hasMore() {
    return false;
  }
}
