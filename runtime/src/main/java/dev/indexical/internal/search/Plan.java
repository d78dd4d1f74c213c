package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user asked of the search of one model. */
public interface Plan {
  Model model();

  @Nullable Objective objective();

  /** New branchers for the user's phases, in a list that may be changed. */
  List<Brancher> phases(Conflicts conflicts);

  /** The variables that the phases are sure to fix. */
  List<IntVar> phased();

  /** The variables that tell solutions apart, besides the phases'; null for all. */
  @Nullable List<IntVar> shown();

  /** The failures allowed in a run between restarts, by its number from 1. */
  long cutoff(long run);

  /** Whether only failures in a row within free search count toward a restart. */
  boolean sparesPhases();

  /** Hears of a solution while the variables hold it. Calls never overlap within a run. */
  void report();
}
