package dev.indexical.cli.internal.repl;

import dev.indexical.StoppedException;

/** Holds propagation before each run, until the user lets it go on. */
final class Stepper implements Runnable {
  private final Splitter input;
  private final Screen screen;
  private final Runnable showVariables;
  private long runsAllowed;

  Stepper(Splitter input, Screen screen, Runnable showVariables) {
    this.input = input;
    this.screen = screen;
    this.showVariables = showVariables;
  }

  @Override
  public void run() {
    while (runsAllowed == 0) {
      screen.flush();
      String line = input.next("step> ");
      String word = line == null ? "c" : line.strip();
      switch (word) {
        case "", ":step" -> runsAllowed = 1;
        case "c" -> runsAllowed = Long.MAX_VALUE;
        case "q" -> throw new StoppedException();
        case "v", ":vars" -> showVariables.run();
        default -> {
          // A script need not know how many runs there are: its next entry ends the stepping.
          input.putBack(word);
          runsAllowed = Long.MAX_VALUE;
        }
      }
    }
    runsAllowed--;
  }
}
