package com.example.roster;

import java.time.DayOfWeek;

/** How many people each shift needs. The model asks through an {@code extern}. */
public final class Demand {
  private static final int EARLY = 1;

  private Demand() {}

  /** Day 0 is a Monday. */
  public static int staffNeeded(int day, int shift) {
    DayOfWeek weekday = DayOfWeek.MONDAY.plus(day);
    boolean weekend = weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY;
    return shift == EARLY && !weekend ? 2 : 1;
  }
}
