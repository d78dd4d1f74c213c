package dev.indexical.library.internal.algorithm;

import java.util.Arrays;

/** A directed graph that is rebuilt node by node for each run, and its strong components. */
final class Digraph {
  private static final int UNVISITED = -1;
  private static final int UNFINISHED = -2;

  private final int[] firstArc;
  private int[] heads = new int[16];
  private int nodes;
  private int arcs;

  private final int[] components;
  private final int[] path;
  private final int[] cursors;
  private final int[] stack;
  private final int[] heights;
  private final int[] links;

  Digraph(int capacity) {
    firstArc = new int[capacity + 1];
    components = new int[capacity];
    path = new int[capacity];
    cursors = new int[capacity];
    stack = new int[capacity];
    heights = new int[capacity];
    links = new int[capacity];
  }

  void clear() {
    nodes = 0;
    arcs = 0;
  }

  /** Adds an arc from the node that the next {@link #endNode} completes. */
  void addArc(int head) {
    if (arcs == heads.length) {
      heads = Arrays.copyOf(heads, 2 * arcs);
    }
    heads[arcs++] = head;
  }

  void endNode() {
    firstArc[++nodes] = arcs;
  }

  /** The arcs of a node run from its first to the first of the next node. */
  int firstArc(int node) {
    return firstArc[node];
  }

  int head(int arc) {
    return heads[arc];
  }

  /** Whether each of two nodes reaches the other, as of {@link #findComponents}. */
  boolean areConnected(int node, int other) {
    return components[node] == components[other];
  }

  /** Tarjan's algorithm. */
  void findComponents() {
    Arrays.fill(components, 0, nodes, UNVISITED);
    for (int root = 0; root < nodes; root++) {
      if (components[root] == UNVISITED) {
        explore(root);
      }
    }
  }

  private void explore(int root) {
    int size = 0;
    int depth = 0;
    path[0] = root;
    while (depth >= 0) {
      int node = path[depth];
      if (components[node] == UNVISITED) {
        components[node] = UNFINISHED;
        cursors[node] = firstArc[node];
        heights[node] = size;
        links[node] = size;
        stack[size++] = node;
      }
      int successor = nextUnvisited(node);
      if (successor >= 0) {
        path[++depth] = successor;
      } else {
        while (links[node] == heights[node] && size > heights[node]) {
          components[stack[--size]] = node;
        }
        depth--;
      }
    }
  }

  /** Stops on the arc that it returns, so that it meets the successor again once that is done. */
  private int nextUnvisited(int node) {
    for (int arc = cursors[node]; arc < firstArc[node + 1]; arc++) {
      int successor = heads[arc];
      if (components[successor] == UNVISITED) {
        cursors[node] = arc;
        return successor;
      }
      if (components[successor] == UNFINISHED) {
        links[node] = Math.min(links[node], links[successor]);
      }
    }
    return -1;
  }
}
