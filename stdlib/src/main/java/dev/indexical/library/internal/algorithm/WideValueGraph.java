package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import java.util.Arrays;

/**
 * The graph of variables and values for any domains of moderate size. Values are grouped in blocks
 * of 64, and a node lists only the blocks in which it has a value, so the cost never exceeds the
 * number of values however far apart they lie.
 */
final class WideValueGraph {
  /** The link of a node that reaches a free value. */
  private static final int ESCAPES = -1;

  private final IntVar[] x;
  private final int[] matched;

  /** The entries of node i are those from {@code firstEntry[i]} to {@code firstEntry[i + 1]}. */
  private final int[] firstEntry;

  private int[] entryBlock = new int[16];
  private long[] entryBits = new long[16];

  private int blockCount;
  private long[] origins = new long[0];
  private long[] used = new long[0];
  private long[] unvisited = new long[0];
  private long[] unfinished = new long[0];
  private long[] hall = new long[0];

  /** A position is 64 times a block plus a bit; this is the node matched to each. */
  private int[] owner = new int[0];

  private final int[] positions;
  private final int[] path;
  private final int[] cursors;
  private final int[] stack;
  private final int[] heights;
  private final int[] links;
  private int stackSize;

  /** {@code matched} holds a value to try first for each variable, and receives the new ones. */
  WideValueGraph(IntVar[] x, int[] matched) {
    this.x = x;
    this.matched = matched;
    firstEntry = new int[x.length + 1];
    positions = new int[x.length];
    path = new int[x.length];
    cursors = new int[x.length];
    stack = new int[x.length];
    heights = new int[x.length];
    links = new int[x.length];
  }

  /** Makes the first members the nodes, and returns the size of a maximum matching. */
  int match(int[] members, int count) {
    load(members, count);
    Arrays.fill(used, 0, blockCount, 0);
    int size = 0;
    for (int node = 0; node < count; node++) {
      size += keepHint(node, matched[members[node]]) ? 1 : 0;
    }
    for (int node = 0; node < count && size < count; node++) {
      size += positions[node] < 0 && augment(node, members) ? 1 : 0;
    }
    return size;
  }

  private void load(int[] members, int count) {
    int entries = 0;
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int node = 0; node < count; node++) {
      IntVar variable = x[members[node]];
      least = Math.min(least, variable.min() >> 6);
      greatest = Math.max(greatest, variable.max() >> 6);
      int value = variable.min();
      while (value != Integer.MAX_VALUE) {
        if (entries == entryBits.length) {
          entryBits = Arrays.copyOf(entryBits, 2 * entries);
          entryBlock = Arrays.copyOf(entryBlock, 2 * entries);
        }
        entryBlock[entries] = value >> 6;
        entryBits[entries++] = variable.window(value & -64);
        value = variable.next(value | 63);
      }
      firstEntry[node + 1] = entries;
    }
    numberBlocks(entries, least, count == 0 ? 0 : greatest - least + 1);
  }

  private void numberBlocks(int entries, int least, int span) {
    int needed = Math.min(span, entries);
    if (origins.length < needed) {
      origins = new long[2 * needed];
    }
    if (span <= entries) {
      blockCount = span;
      for (int block = 0; block < span; block++) {
        origins[block] = (least + block) * 64L;
      }
      for (int entry = 0; entry < entries; entry++) {
        entryBlock[entry] -= least;
      }
    } else {
      for (int entry = 0; entry < entries; entry++) {
        origins[entry] = entryBlock[entry] * 64L;
      }
      blockCount = Sorting.distinct(origins, entries);
      for (int entry = 0; entry < entries; entry++) {
        entryBlock[entry] = Arrays.binarySearch(origins, 0, blockCount, entryBlock[entry] * 64L);
      }
    }
    if (used.length < blockCount) {
      used = new long[2 * blockCount];
      unvisited = new long[used.length];
      unfinished = new long[used.length];
      hall = new long[used.length];
      owner = new int[64 * used.length];
    }
  }

  private boolean keepHint(int node, int value) {
    for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
      int block = entryBlock[entry];
      if (origins[block] == (value & -64)
          && (entryBits[entry] & ~used[block] & (1L << value)) != 0) {
        used[block] |= 1L << value;
        positions[node] = block << 6 | (value & 63);
        owner[positions[node]] = node;
        return true;
      }
    }
    positions[node] = -1;
    return false;
  }

  /** Searches breadth first for a free value; {@code links} leads back to the root. */
  private boolean augment(int root, int[] members) {
    System.arraycopy(used, 0, unvisited, 0, blockCount);
    int tail = 0;
    path[tail++] = root;
    for (int head = 0; head < tail; head++) {
      int node = path[head];
      for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
        int block = entryBlock[entry];
        long free = entryBits[entry] & ~used[block];
        if (free != 0) {
          used[block] |= free & -free;
          shiftAlong(node, block << 6 | Long.numberOfTrailingZeros(free), members);
          return true;
        }
        for (long fresh = entryBits[entry] & unvisited[block]; fresh != 0; fresh &= fresh - 1) {
          int successor = owner[block << 6 | Long.numberOfTrailingZeros(fresh)];
          links[successor] = node;
          path[tail++] = successor;
        }
        unvisited[block] &= ~entryBits[entry];
      }
    }
    return false;
  }

  private void shiftAlong(int last, int freePosition, int[] members) {
    int position = freePosition;
    for (int node = last; position >= 0; node = links[node]) {
      int released = positions[node];
      positions[node] = position;
      owner[position] = node;
      matched[members[node]] = (int) origins[position >> 6] + (position & 63);
      position = released;
    }
  }

  /**
   * After a matching of every node, removes the values that no such matching uses: from the nodes,
   * and from the further members up to {@code total}.
   */
  boolean prune(int[] members, int count, int total) {
    System.arraycopy(used, 0, unvisited, 0, blockCount);
    Arrays.fill(unfinished, 0, blockCount, 0);
    Arrays.fill(hall, 0, blockCount, 0);
    stackSize = 0;
    for (int root = 0; root < count; root++) {
      int position = positions[root];
      if ((unvisited[position >> 6] & (1L << position)) != 0 && !explore(root, members)) {
        return false;
      }
    }
    if (stackSize == count) {
      return true;
    }
    for (int slot = 0; slot < stackSize; slot++) {
      if (!removeHallValues(stack[slot], members)) {
        return false;
      }
    }
    for (int block = 0; block < blockCount; block++) {
      for (int other = count; other < total && hall[block] != 0; other++) {
        if (!x[members[other]].removeWindow(origins[block], hall[block])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tarjan's search for strong components. Nodes that reach a free value stay on the stack. */
  private boolean explore(int root, int[] members) {
    int floor = stackSize;
    int depth = 0;
    enter(root, 0);
    while (depth >= 0) {
      int node = path[depth];
      int successor = nextUnvisited(node);
      if (successor >= 0) {
        enter(successor, ++depth);
        continue;
      }
      int link = lowestLink(node, floor);
      if (link == heights[node] && !closeComponent(link, members)) {
        return false;
      }
      if (--depth >= 0) {
        links[path[depth]] = Math.min(links[path[depth]], link);
      }
    }
    for (int slot = floor; slot < stackSize; slot++) {
      int position = positions[stack[slot]];
      unfinished[position >> 6] &= ~(1L << position);
    }
    return true;
  }

  private void enter(int node, int depth) {
    int position = positions[node];
    unvisited[position >> 6] &= ~(1L << position);
    unfinished[position >> 6] |= 1L << position;
    path[depth] = node;
    cursors[node] = firstEntry[node];
    heights[node] = stackSize;
    links[node] = stackSize;
    stack[stackSize++] = node;
  }

  private int nextUnvisited(int node) {
    for (int entry = cursors[node]; entry < firstEntry[node + 1]; entry++) {
      long fresh = entryBits[entry] & unvisited[entryBlock[entry]];
      if (fresh != 0) {
        cursors[node] = entry;
        return owner[entryBlock[entry] << 6 | Long.numberOfTrailingZeros(fresh)];
      }
    }
    return -1;
  }

  /** Single values are looked at only until the link is down to the root of this search. */
  private int lowestLink(int node, int floor) {
    int link = links[node];
    for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
      int block = entryBlock[entry];
      long bits = entryBits[entry] & ~hall[block];
      if ((bits & ~unfinished[block]) != 0) {
        return ESCAPES;
      }
      for (; bits != 0 && link > floor; bits &= bits - 1) {
        link = Math.min(link, heights[owner[block << 6 | Long.numberOfTrailingZeros(bits)]]);
      }
    }
    return link;
  }

  /** A component reaches only itself and earlier ones, whose values it must leave alone. */
  private boolean closeComponent(int bottom, int[] members) {
    for (int slot = bottom; slot < stackSize; slot++) {
      if (!removeHallValues(stack[slot], members)) {
        return false;
      }
    }
    while (stackSize > bottom) {
      int position = positions[stack[--stackSize]];
      hall[position >> 6] |= 1L << position;
      unfinished[position >> 6] &= ~(1L << position);
    }
    return true;
  }

  private boolean removeHallValues(int node, int[] members) {
    for (int entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
      long doomed = entryBits[entry] & hall[entryBlock[entry]];
      if (doomed != 0 && !x[members[node]].removeWindow(origins[entryBlock[entry]], doomed)) {
        return false;
      }
    }
    return true;
  }
}
