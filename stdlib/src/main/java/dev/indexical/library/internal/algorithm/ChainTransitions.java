package dev.indexical.library.internal.algorithm;

/**
 * Transitions that each stay or go to the next state, as those of a pattern of runs do. With few
 * symbols, every set of them has its two masks ready.
 */
final class ChainTransitions extends Transitions {
  private static final int MAX_SYMBOLS = 4;

  private final long[] staying;
  private final long[] advancing;

  ChainTransitions(long[][] next) {
    staying = new long[1 << next[0].length];
    advancing = new long[staying.length];
    for (int symbols = 1; symbols < staying.length; symbols++) {
      int symbol = Integer.numberOfTrailingZeros(symbols);
      staying[symbols] = staying[symbols & (symbols - 1)];
      advancing[symbols] = advancing[symbols & (symbols - 1)];
      for (int state = 0; state < next.length; state++) {
        staying[symbols] |= next[state][symbol] == state + 1 ? 1L << state : 0;
        advancing[symbols] |= next[state][symbol] == state + 2 ? 1L << state : 0;
      }
    }
  }

  static boolean suits(long[][] next) {
    for (int state = 0; state < next.length; state++) {
      for (long successor : next[state]) {
        if (successor != 0 && successor != state + 1 && successor != state + 2) {
          return false;
        }
      }
    }
    return next[0].length >= 2 && next[0].length <= MAX_SYMBOLS;
  }

  @Override
  long after(long states, long symbols) {
    return (states & staying[(int) symbols]) | (states & advancing[(int) symbols]) << 1;
  }

  @Override
  long before(long states, long symbols) {
    return (states & staying[(int) symbols]) | (states >>> 1 & advancing[(int) symbols]);
  }

  @Override
  long between(long from, long to) {
    long symbols = leads(from, to, 1) | leads(from, to, 2);
    for (int symbol = 4; symbol < staying.length; symbol <<= 1) {
      symbols |= leads(from, to, symbol);
    }
    return symbols;
  }

  private long leads(long from, long to, int symbol) {
    long used = from & before(to, symbol);
    return (used | -used) >> 63 & symbol;
  }
}
