package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * What happened to each variable. It is recorded on demand, by posting the session's entries again
 * on a model of its own, so entries and searches pay nothing for it.
 */
final class History extends Recorder {
  static final int MOST_CHANGES = 300_000;

  private final List<Change> changes = new ArrayList<>();
  private final IdentityHashMap<IntVar, List<Integer>> times = new IdentityHashMap<>();
  private final boolean keepsChanges;

  /** Starts to record what happens on a board. Without changes, only a failure is recorded. */
  History(Board board, Catalog catalog, boolean keepsChanges) {
    super(board, catalog);
    this.keepsChanges = keepsChanges;
    board.model.trace(this);
  }

  /** The changes that led to the session's domains. */
  static History of(Session session) {
    History history = new History(new Board(session.engine()), session.catalog(), true);
    history.board.replay(session.entries(), history::begin);
    history.finishChange();
    return history;
  }

  /** The session up to the failure of one more entry. Without changes it is quicker to record. */
  static History ofFailure(Session session, Entry failing, boolean keepsChanges) {
    History history =
        new History(new Board(session.engine()), session.catalog(failing), keepsChanges);
    history.board.replay(session.entries(), history::begin);
    history.begin(failing);
    history.board.post(failing);
    history.finishChange();
    return history;
  }

  @Override
  boolean wantsChanges() {
    return keepsChanges && !isCutShort();
  }

  boolean isCutShort() {
    return changes.size() >= MOST_CHANGES;
  }

  @Override
  void changed(Change change) {
    // Posting goes on after a failure, and what it does then explains nothing.
    if (failure() == null) {
      times.computeIfAbsent(change.variable(), x -> new ArrayList<>()).add(changes.size());
      changes.add(change);
    }
  }

  /** The time after the last change. Times number the changes from 0. */
  int now() {
    return changes.size();
  }

  Change at(int time) {
    return changes.get(time);
  }

  /** When a variable changed, before a time. */
  List<Integer> timesOf(IntVar x, int before) {
    List<Integer> all = times.getOrDefault(x, List.of());
    int found = Collections.binarySearch(all, before);
    return all.subList(0, found < 0 ? -found - 1 : found);
  }

  /** The domain just before a time. */
  IntSet domainOf(IntVar x, int time) {
    List<Integer> all = times.getOrDefault(x, List.of());
    int earlier = timesOf(x, time).size();
    if (earlier > 0) {
      return at(all.get(earlier - 1)).after();
    }
    return all.isEmpty() ? x.domain() : at(all.get(0)).before();
  }
}
