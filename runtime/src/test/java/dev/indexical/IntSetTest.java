package dev.indexical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class IntSetTest {
  @Test
  void isTheUnionOfItsRanges() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      long[] ends = new long[2 * random.nextInt(8)];
      TreeSet<Long> plain = new TreeSet<>();
      for (int i = 0; i < ends.length; i += 2) {
        ends[i] = random.nextInt(-60, 60);
        ends[i + 1] = ends[i] + random.nextInt(-2, round % 2 == 0 ? 5 : 70);
        LongStream.rangeClosed(ends[i], ends[i + 1]).forEach(plain::add);
      }
      IntSet set = IntSet.ofRanges(ends);
      assertEquals(IntSet.of(plain.descendingSet().stream().mapToLong(v -> v).toArray()), set);
      assertEquals(plain.stream().filter(v -> !plain.contains(v - 1)).count(), set.rangeCount());
      long word = 0;
      for (long v = 140; v >= -140; v--) {
        word = word << 1 | (plain.contains(v) ? 1 : 0);
        assertEquals(plain.contains(v), set.contains(v));
        assertEquals(word, set.window(v));
      }
    }
  }

  @Test
  void mayBeUnbounded() {
    IntSet set = IntSet.ofRanges(5, Long.MAX_VALUE, Long.MIN_VALUE, -1, 2, 2, 9, Long.MAX_VALUE);
    assertThat(set).hasToString("{min..-1, 2, 5..max}");
    assertThat(set.window(-2)).isEqualTo(~0b1101100L);
    assertThat(IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE).window(-7)).isEqualTo(-1);
    assertThat(IntSet.range(Long.MAX_VALUE, Long.MAX_VALUE)).isEqualTo(IntSet.EMPTY);
  }

  @Test
  void printsAsInSource() {
    assertThat(IntSet.range(2, 5)).hasToString("2..5");
    assertThat(IntSet.of(3)).hasToString("{3}");
    assertThat(IntSet.of()).hasToString("{}");
  }
}
