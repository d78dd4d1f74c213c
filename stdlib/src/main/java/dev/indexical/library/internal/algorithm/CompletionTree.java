package dev.indexical.library.internal.algorithm;

import java.util.Arrays;

/**
 * Vilím's Theta-Lambda tree: the earliest time by which a set of tasks can be complete, and the
 * same with any one of some optional tasks added. Leaves are in order of earliest start.
 */
final class CompletionTree {
  private static final long NEVER = Long.MIN_VALUE / 4;

  private final long[] work;
  private final long[] completion;
  private final long[] workWithOne;
  private final long[] completionWithOne;
  private int firstLeaf;

  CompletionTree(int capacity) {
    int size = 2 * leavesFor(capacity);
    work = new long[size];
    completion = new long[size];
    workWithOne = new long[size];
    completionWithOne = new long[size];
  }

  private static int leavesFor(int count) {
    return count <= 1 ? 1 : Integer.highestOneBit(count - 1) << 1;
  }

  void clear(int count) {
    firstLeaf = leavesFor(count);
    Arrays.fill(work, 1, 2 * firstLeaf, 0);
    Arrays.fill(completion, 1, 2 * firstLeaf, NEVER);
  }

  /** Adds a task, without regard to optional ones. */
  void add(int leaf, long start, long duration) {
    put(leaf, start, duration);
    for (int node = (firstLeaf + leaf) >> 1; node > 0; node >>= 1) {
      combine(node);
    }
  }

  /** Sets a leaf, for {@link #build} to take in. */
  void put(int leaf, long start, long duration) {
    work[firstLeaf + leaf] = duration;
    completion[firstLeaf + leaf] = start + duration;
  }

  /** Takes in all the leaves, none of them optional. */
  void build() {
    for (int node = firstLeaf - 1; node > 0; node--) {
      combine(node);
    }
    System.arraycopy(work, 0, workWithOne, 0, 2 * firstLeaf);
    System.arraycopy(completion, 0, completionWithOne, 0, 2 * firstLeaf);
  }

  long completion() {
    return completion[1];
  }

  long completionWithOne() {
    return completionWithOne[1];
  }

  long completionWithout(int leaf) {
    long sum = 0;
    long end = NEVER;
    for (int node = firstLeaf + leaf; node > 1; node >>= 1) {
      int sibling = node ^ 1;
      end =
          sibling > node
              ? Math.max(completion[sibling], end + work[sibling])
              : Math.max(end, completion[sibling] + sum);
      sum += work[sibling];
    }
    return end;
  }

  void makeOptional(int leaf) {
    work[firstLeaf + leaf] = 0;
    completion[firstLeaf + leaf] = NEVER;
    updateAbove(leaf);
  }

  /** Removes and returns the optional task that makes {@link #completionWithOne} the later. */
  int removeCulprit() {
    int node = 1;
    boolean byWork = false;
    while (node < firstLeaf) {
      int left = 2 * node;
      int right = left + 1;
      if (byWork) {
        node = workWithOne[node] == workWithOne[left] + work[right] ? left : right;
      } else if (completionWithOne[node] == completionWithOne[right]) {
        node = right;
      } else {
        byWork = completionWithOne[node] == completion[left] + workWithOne[right];
        node = byWork ? right : left;
      }
    }
    workWithOne[node] = 0;
    completionWithOne[node] = NEVER;
    updateAbove(node - firstLeaf);
    return node - firstLeaf;
  }

  private void combine(int node) {
    int left = 2 * node;
    int right = left + 1;
    work[node] = work[left] + work[right];
    completion[node] = Math.max(completion[right], completion[left] + work[right]);
  }

  private void updateAbove(int leaf) {
    for (int node = (firstLeaf + leaf) >> 1; node > 0; node >>= 1) {
      combine(node);
      int left = 2 * node;
      int right = left + 1;
      workWithOne[node] =
          Math.max(workWithOne[left] + work[right], work[left] + workWithOne[right]);
      long throughLeft =
          Math.max(completion[left] + workWithOne[right], completionWithOne[left] + work[right]);
      completionWithOne[node] = Math.max(completionWithOne[right], throughLeft);
    }
  }
}
