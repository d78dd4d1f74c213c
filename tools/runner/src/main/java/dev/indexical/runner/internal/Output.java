package dev.indexical.runner.internal;

import java.util.Map;

/** One form of a run's output. Each method gives text; the {@link Transcript} prints it. */
interface Output {
  /** The solution that the variables now hold. */
  String solution(Job.Posted posted);

  /** What goes before a solution, when so many have been printed. */
  String before(long printed);

  /**
   * All that follows the solutions.
   *
   * @param domains the variables whose domains are to be shown
   * @param statistics numbers by name; empty if none were asked for
   */
  String end(
      long printed, Ending ending, Map<String, Object> domains, Map<String, String> statistics);
}
