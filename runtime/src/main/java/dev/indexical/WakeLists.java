package dev.indexical;

import java.util.Arrays;

/**
 * Adds to and removes from the subscriptions of a variable. A list is an int array whose slot 0
 * counts the slots in use after it. Every change has an exact inverse, which the trail applies.
 *
 * <ul>
 *   <li>{@code onBounds} holds a propagator's number packed above a mask of events, for every plain
 *       watch, since any of them may fire when a bound moves.
 *   <li>{@code onHoles} holds those of them again that fire when no bound does.
 *   <li>{@code tagged} holds pairs of such an entry and a tag.
 *   <li>{@code reflexTags} holds the tag for the same slot of {@code reflexes}.
 * </ul>
 */
final class WakeLists {
  static final int[] EMPTY = {0};
  static final Propagator[] NO_REFLEXES = {};

  private static final int BOUNDS = 0;
  private static final int BOUNDS_AND_HOLES = 1;
  private static final int TAGGED = 2;
  private static final int REFLEXES = 3;

  private WakeLists() {}

  static void add(IntVar x, int mask, int propagator) {
    x.watched |= mask;
    int entry = propagator << Event.BITS | mask;
    x.onBounds = append(x.onBounds, entry);
    if (mask == Event.CHANGED) {
      x.onHoles = append(x.onHoles, entry);
    }
    added(x, mask == Event.CHANGED ? BOUNDS_AND_HOLES : BOUNDS);
  }

  static void addTagged(IntVar x, int mask, int propagator, int tag) {
    x.tagged = append(append(x.tagged, propagator << Event.BITS | mask), tag);
    x.watched |= mask & Event.ALL;
    added(x, TAGGED);
  }

  static void addValue(IntVar x, int value, int changes, int propagator, int tag) {
    if (x.onValues == null) {
      x.onValues = new ValueWatches(x);
    }
    x.onValues.add(x.store, value, changes, propagator, tag);
    x.watched |= changes == Propagator.VALUE_REMAINS ? Event.FIXED : Event.CHANGED;
  }

  static void addReflex(IntVar x, Propagator propagator, int tag) {
    x.reflexTags = append(x.reflexTags, tag);
    if (x.reflexes.length < x.reflexTags.length) {
      x.reflexes = Arrays.copyOf(x.reflexes, x.reflexTags.length);
    }
    x.reflexes[x.reflexTags[0]] = propagator;
    added(x, REFLEXES);
  }

  private static int[] append(int[] list, int entry) {
    int slot = list[0] + 1;
    int[] room = slot < list.length ? list : Arrays.copyOf(list, slot + (slot >> 1) + 3);
    room[0] = slot;
    room[slot] = entry;
    return room;
  }

  private static void added(IntVar x, int list) {
    Trail trail = x.store.trail;
    if (trail.isRecording()) {
      trail.record(Trail.SUBSCRIBED, x.index, list);
    }
  }

  static void undoAdd(IntVar x, int list) {
    switch (list) {
      case BOUNDS -> x.onBounds[0]--;
      case BOUNDS_AND_HOLES -> {
        x.onBounds[0]--;
        x.onHoles[0]--;
      }
      case TAGGED -> x.tagged[0] -= 2;
      default -> x.reflexTags[0]--;
    }
  }

  /** Removes the tagged entry at a slot, and moves the last one into its place. */
  static void drop(IntVar x, int slot) {
    int[] list = x.tagged;
    Trail trail = x.store.trail;
    if (trail.isRecording()) {
      trail.push(Trail.pack(list[slot], list[slot + 1]));
      trail.record(Trail.DROPPED, x.index, slot);
    }
    int last = list[0];
    list[slot] = list[last - 1];
    list[slot + 1] = list[last];
    list[0] = last - 2;
  }

  static void undoDrop(IntVar x, int slot, long entry) {
    int[] list = x.tagged;
    int last = list[0] + 2;
    list[last - 1] = list[slot];
    list[last] = list[slot + 1];
    list[slot] = (int) (entry >> 32);
    list[slot + 1] = (int) entry;
    list[0] = last;
  }
}
