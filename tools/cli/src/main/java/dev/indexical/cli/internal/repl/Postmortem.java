package dev.indexical.cli.internal.repl;

/** Finds out why an entry has failed, by posting it once more under a tracer. */
final class Postmortem {
  private Postmortem() {}

  static void tell(Session session, Entry failed, Screen screen) {
    if (!tellInPlace(session, failed, screen)) {
      new Chain(History.ofFailure(session, failed, false), screen).tellFailure();
    }
  }

  /**
   * Uses the session's own model, which spares posting the earlier entries. Returns false, having
   * printed nothing, if that leaves it open which statement posted the failing constraint.
   */
  private static boolean tellInPlace(Session session, Entry failed, Screen screen) {
    Board board = session.board();
    History history = new History(board, session.catalog(failed), false);
    try {
      history.begin(failed);
      board.post(failed);
    } finally {
      board.model.trace(null);
    }
    try {
      Recorder.Failure failure = history.failure();
      boolean known =
          failure != null
              && new Blame(failure.cause(), failure.variable(), history.catalog, board.names)
                  .knowsOrigin();
      if (known) {
        new Chain(history, screen).tellFailure();
      }
      return known;
    } finally {
      board.undo();
    }
  }
}
