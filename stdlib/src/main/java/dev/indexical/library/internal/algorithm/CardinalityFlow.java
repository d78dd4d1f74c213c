package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;

/**
 * Domain consistency for bounds on how often each of some values occurs, after Régin. It keeps one
 * assignment that meets the bounds, and a value stays if a cycle of moves leads to it.
 *
 * <p>The graph has a node for each open variable, then one for each counted value and one for all
 * other values (together the bins), and last a sink.
 */
public final class CardinalityFlow extends Propagator {
  private static final int NONE = -1;
  private static final int UNSEEN = -2;

  private final IntVar[] x;
  private final IntVar[] low;
  private final IntVar[] up;
  private final boolean repeats;
  private final long[] values;
  private final int[] binOfEntry;
  private final Digraph graph;

  /** What each bin still needs and still allows, once the fixed variables are counted. */
  private final long[] needs;

  private final long[] allows;
  private final int[] loads;

  /** The bin of each variable in the last assignment; only a hint, so it is not trailed. */
  private final int[] bins;

  /** The variable of each node, and the nodes of each bin as a linked list. */
  private final int[] places;

  private final int[] firstInBin;
  private final int[] nextInBin;
  private final int[] queue;
  private final int[] arrivals;
  private int open;

  /** Each {@code cover[k]} occurs from the least of {@code low[k]} to the most of {@code up[k]}. */
  public CardinalityFlow(IntVar[] x, long[] cover, IntVar[] low, IntVar[] up) {
    super(Priority.CUBIC_HIGH);
    this.x = x.clone();
    this.low = low.clone();
    this.up = up.clone();
    repeats =
        VarArrays.hasRepeats(VarArrays.concat(x, low))
            || VarArrays.hasRepeats(VarArrays.concat(x, up));
    long[] sorted = cover.clone();
    values = Arrays.copyOf(sorted, Sorting.distinct(sorted, sorted.length));
    binOfEntry = new int[cover.length];
    for (int entry = 0; entry < cover.length; entry++) {
      binOfEntry[entry] = Arrays.binarySearch(values, cover[entry]);
    }
    int binCount = values.length + 1;
    graph = new Digraph(x.length + binCount + 1);
    needs = new long[binCount];
    allows = new long[binCount];
    loads = new int[binCount];
    firstInBin = new int[binCount];
    queue = new int[binCount];
    arrivals = new int[binCount];
    bins = new int[x.length];
    places = new int[x.length];
    nextInBin = new int[x.length];
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(x, low, up);
  }

  @Override
  protected void subscribe() {
    for (IntVar variable : x) {
      watch(variable, Event.DMC);
    }
    for (int entry = 0; entry < low.length; entry++) {
      watch(low[entry], Event.LBC);
      watch(up[entry], Event.UBC);
    }
  }

  @Override
  protected Outcome propagate() {
    if (!readBounds()) {
      return Outcome.FAILED;
    }
    assignGreedily();
    if (!rebalance(allows, true) || !rebalance(needs, false) || !prune()) {
      return Outcome.FAILED;
    }
    return repeats ? Outcome.UNFINISHED : Outcome.FIXPOINT;
  }

  private boolean readBounds() {
    Arrays.fill(needs, 0);
    Arrays.fill(allows, x.length);
    for (int entry = 0; entry < low.length; entry++) {
      int bin = binOfEntry[entry];
      needs[bin] = Math.max(needs[bin], low[entry].min());
      allows[bin] = Math.min(allows[bin], up[entry].max());
    }
    open = 0;
    for (int place = 0; place < x.length; place++) {
      if (x[place].isFixed()) {
        int bin = binOf(x[place].min(), bins[place]);
        bins[place] = bin;
        needs[bin] = Math.max(0, needs[bin] - 1);
        allows[bin]--;
      } else {
        places[open++] = place;
      }
    }
    for (int bin = 0; bin < needs.length; bin++) {
      if (needs[bin] > allows[bin]) {
        return false;
      }
    }
    return true;
  }

  private int binOf(int value, int hint) {
    if (hint < values.length && values[hint] == value) {
      return hint;
    }
    int found = Arrays.binarySearch(values, value);
    return found >= 0 ? found : values.length;
  }

  /** Lists the arcs of the variables, and puts each in its last bin or else its first. */
  private void assignGreedily() {
    graph.clear();
    Arrays.fill(loads, 0);
    Arrays.fill(firstInBin, NONE);
    for (int node = 0; node < open; node++) {
      IntVar variable = x[places[node]];
      int hint = bins[places[node]];
      int found = Arrays.binarySearch(values, variable.min());
      int counted = 0;
      boolean keepsHint = false;
      for (int bin = found >= 0 ? found : -found - 1;
          bin < values.length && values[bin] <= variable.max();
          bin++) {
        if (variable.contains(values[bin])) {
          graph.addArc(open + bin);
          keepsHint |= bin == hint;
          counted++;
        }
      }
      if (counted < variable.size()) {
        graph.addArc(open + values.length);
        keepsHint |= hint == values.length;
      }
      graph.endNode();
      put(node, keepsHint ? hint : graph.head(graph.firstArc(node)) - open);
    }
  }

  private void put(int node, int bin) {
    bins[places[node]] = bin;
    nextInBin[node] = firstInBin[bin];
    firstInBin[bin] = node;
    loads[bin]++;
  }

  /** Takes a node out of its bin, and returns the bin. */
  private int take(int node) {
    int bin = bins[places[node]];
    if (firstInBin[bin] == node) {
      firstInBin[bin] = nextInBin[node];
    } else {
      int before = firstInBin[bin];
      while (nextInBin[before] != node) {
        before = nextInBin[before];
      }
      nextInBin[before] = nextInBin[node];
    }
    loads[bin]--;
    return bin;
  }

  /**
   * Moves variables from bins above their level to bins below it, for as long as both exist, and
   * says whether that removed every excess over {@link #allows} or lack of {@link #needs}.
   */
  private boolean rebalance(long[] levels, boolean areLimits) {
    long excess = 0;
    long lack = 0;
    for (int bin = 0; bin < levels.length; bin++) {
      excess += Math.max(0, loads[bin] - levels[bin]);
      lack += Math.max(0, levels[bin] - loads[bin]);
    }
    for (long moves = areLimits ? excess : lack; moves > 0; moves--) {
      if (!moveOne(levels)) {
        return false;
      }
    }
    return true;
  }

  private boolean moveOne(long[] levels) {
    int tail = 0;
    for (int bin = 0; bin < levels.length; bin++) {
      arrivals[bin] = loads[bin] > levels[bin] ? NONE : UNSEEN;
      if (arrivals[bin] == NONE) {
        queue[tail++] = bin;
      }
    }
    for (int head = 0; head < tail; head++) {
      for (int node = firstInBin[queue[head]]; node != NONE; node = nextInBin[node]) {
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
          int bin = graph.head(arc) - open;
          if (arrivals[bin] == UNSEEN) {
            arrivals[bin] = node;
            queue[tail++] = bin;
            if (loads[bin] < levels[bin]) {
              shiftInto(bin);
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private void shiftInto(int last) {
    int bin = last;
    while (arrivals[bin] != NONE) {
      int node = arrivals[bin];
      int left = take(node);
      put(node, bin);
      bin = left;
    }
  }

  private boolean prune() {
    addResidualArcs();
    graph.findComponents();
    for (int node = 0; node < open; node++) {
      IntVar variable = x[places[node]];
      for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
        int bin = graph.head(arc) - open;
        if (!graph.areConnected(node, open + bin) && !exclude(variable, bin)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean exclude(IntVar variable, int bin) {
    return bin < values.length
        ? variable.remove(values[bin])
        : VarArrays.keep(variable, values, values.length);
  }

  private void addResidualArcs() {
    int sink = open + loads.length;
    for (int bin = 0; bin < loads.length; bin++) {
      for (int node = firstInBin[bin]; node != NONE; node = nextInBin[node]) {
        graph.addArc(node);
      }
      if (loads[bin] < allows[bin]) {
        graph.addArc(sink);
      }
      graph.endNode();
    }
    for (int bin = 0; bin < loads.length; bin++) {
      if (loads[bin] > needs[bin]) {
        graph.addArc(open + bin);
      }
    }
    graph.endNode();
  }
}
