package dev.indexical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.indexical.fixtures.Scripted;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random changes to a variable, through pushes and pops, against a plain list of ranges. */
class IntVarTest {
  private Random random;
  private Model model;
  private IntVar x;
  private PlainSet expected;
  private long[] landmarks;
  private final Map<Event, Scripted> watchers = new EnumMap<>(Event.class);

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "-20, 20",
    "0, 63",
    "0, 64",
    "-100, 200",
    "1, 65536",
    "0, 65536",
    "-1000000, 1000000",
    "2147483583, 2147483646",
    "2147483400, 2147483646",
    "-2147483646, -2147483600",
    "-2147483646, -2147483400",
    "-2147483646, 2147483646"
  })
  void behavesAsASet(int min, int max) {
    for (int seed = 0; seed < 80; seed++) {
      random = new Random(seed * 0x9E3779B97F4A7C15L + min);
      model = new Model();
      x = model.intVar(min, max);
      expected = PlainSet.range(min, max);
      landmarks = new long[] {min, max, random.nextLong(min, max), random.nextLong(min, max)};
      for (Event event : Event.values()) {
        watchers.put(event, Scripted.idle(event, x));
        model.post(watchers.get(event));
      }
      model.propagate();
      walk();
    }
  }

  private void walk() {
    Deque<PlainSet> saved = new ArrayDeque<>();
    for (int step = 0; step < 60; step++) {
      int move = random.nextInt(8);
      if (move == 0) {
        model.push();
        saved.push(expected);
      } else if (move == 1 && !saved.isEmpty()) {
        model.pop();
        expected = saved.pop();
      } else {
        change();
      }
      check();
    }
  }

  private long value() {
    return switch (random.nextInt(40)) {
      case 0 -> Long.MIN_VALUE + random.nextInt(2);
      case 1 -> Long.MAX_VALUE - random.nextInt(2);
      case 2 -> x.min() + (1L << 32);
      case 3, 4, 5, 6 -> x.min() + random.nextLong(-2, 4);
      case 7, 8, 9, 10 -> x.max() + random.nextLong(-3, 3);
      case 11, 12, 13, 14, 15, 16 -> random.nextLong(x.min(), x.max() + 1L);
      default -> landmarks[random.nextInt(landmarks.length)] + random.nextLong(-70, 70);
    };
  }

  private void change() {
    long a = value();
    long b = random.nextInt(4) == 0 || a > 1L << 40 ? value() : a + random.nextInt(9);
    long word = random.nextLong() | (random.nextBoolean() ? 0 : random.nextLong());
    switch (random.nextInt(20)) {
      case 0 -> expect(expected.within(a, Long.MAX_VALUE), () -> x.removeBelow(a));
      case 1 -> expect(expected.within(Long.MIN_VALUE, a), () -> x.removeAbove(a));
      case 2 -> expect(expected.within(a, b), () -> x.keepBetween(a, b));
      case 3 -> expect(expected.within(a, a), () -> x.fix(a));
      case 4, 5, 6 -> expect(expected.withoutWindow(a, word), () -> x.removeWindow(a, word));
      case 7, 8 -> {
        IntSet kept = IntSet.ofRanges(value(), value(), value(), value(), a, b, value(), value());
        expect(expected.within(kept), () -> x.keep(kept));
      }
      case 9, 10, 11, 12, 13 -> expect(expected.without(a, b), () -> x.removeRange(a, b));
      default -> expect(expected.without(a, a), () -> x.remove(a));
    }
  }

  private void expect(PlainSet after, BooleanSupplier pruning) {
    if (after.size() == 0) {
      model.push();
      assertEquals(false, pruning.getAsBoolean());
      check();
      assertEquals(false, model.propagate());
      model.pop();
      return;
    }
    watchers.values().forEach(watcher -> watcher.runs = 0);
    assertEquals(true, pruning.getAsBoolean() && model.propagate());
    boolean changed = after.size() != expected.size();
    boolean raised = after.min() != expected.min();
    boolean lowered = after.max() != expected.max();
    expectRun(Event.DMC, changed);
    expectRun(Event.FIX, changed && after.size() == 1);
    expectRun(Event.LBC, raised);
    expectRun(Event.UBC, lowered);
    expectRun(Event.BC, raised || lowered);
    expected = after;
  }

  private void expectRun(Event event, boolean runs) {
    assertEquals(runs ? 1 : 0, watchers.get(event).runs, event::toString);
  }

  private void check() {
    assertEquals(expected.toIntSet(), x.domain());
    assertEquals(expected.size(), x.size());
    assertEquals(expected.min(), x.min());
    assertEquals(expected.max(), x.max());
    for (int probe = 0; probe < 3; probe++) {
      long v = value();
      assertEquals(expected.contains(v), x.contains(v));
      assertEquals(expected.window(v), x.window(v));
      PlainSet above = expected.without(Long.MIN_VALUE, v);
      PlainSet below = expected.without(v, Long.MAX_VALUE);
      assertEquals(above.size() == 0 ? Integer.MAX_VALUE : above.min(), x.next(v));
      assertEquals(below.size() == 0 ? Integer.MIN_VALUE : below.max(), x.previous(v));
      if (expected.contains(v)) {
        assertEquals(expected.within(v, Long.MAX_VALUE).ranges().get(0).last(), x.runEnd((int) v));
      }
    }
  }

  @Test
  void aNewVariableKeepsToTheRangeOfAVar() {
    Model wide = new Model();
    IntVar y = wide.intVar(IntSet.ofRanges(Long.MIN_VALUE, -5, 7, 7, 1L << 40, Long.MAX_VALUE));
    assertThat(y).hasToString("{-2147483646..-5, 7}");
    assertThat(wide.propagate()).isTrue();
    wide.intVar(IntSet.of(-(1L << 40), 1L << 40));
    assertThat(wide.propagate()).isFalse();
  }
}
