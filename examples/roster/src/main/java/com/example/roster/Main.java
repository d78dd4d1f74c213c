package com.example.roster;

import dev.indexical.IntVar;
import dev.indexical.library.Counting;
import dev.indexical.search.Solution;
import java.time.Duration;
import java.util.Optional;

/** Plans two weeks for seven people, and prints a line a person. */
public final class Main {
  private static final String SHIFT_LETTERS = ".ELN";
  private static final int NIGHT = 3;

  private Main() {}

  public static void main(String[] args) {
    Roster roster = new Roster(7, 14);

    // Java adds to the model, with its constraints or the library's: the first person works
    // at most two days in a row, and nobody works more than four nights.
    roster.model().post(Roster.longestStretch(roster.shifts[0], 2));
    for (IntVar[] person : roster.shifts) {
      roster.model().post(Counting.atMost(person, NIGHT, 4));
    }

    Optional<Solution> plan = roster.search().timeLimit(Duration.ofSeconds(10)).first();
    if (plan.isEmpty()) {
      System.out.println("No roster was found.");
      return;
    }
    for (IntVar[] person : roster.shifts) {
      for (int shift : plan.get().values(person)) {
        System.out.print(SHIFT_LETTERS.charAt(shift));
      }
      System.out.println();
    }
  }
}
