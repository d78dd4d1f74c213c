package com.example.roster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.search.Solution;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RosterTest {
  @Test
  void aNightIsFollowedByANightOrADayOff() {
    Model model = new Model();
    IntVar tomorrow = model.intVar(0, 3);
    model.post(Roster.rotatesForward(model.constant(3), tomorrow));

    assertTrue(model.propagate());
    assertEquals(IntSet.of(0, 3), tomorrow.domain());
  }

  @Test
  void everyShiftHasItsStaff() {
    Roster roster = new Roster(6, 7);
    Solution plan = roster.search().first().orElseThrow();

    for (int day = 0; day < 7; day++) {
      int[] staff = new int[4];
      for (IntVar[] person : roster.shifts) {
        staff[plan.value(person[day])]++;
      }
      for (int shift = 1; shift <= 3; shift++) {
        assertEquals(Demand.staffNeeded(day, shift), staff[shift], Arrays.toString(staff));
      }
    }
  }
}
