package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.runner.internal.UsageException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command {@code :why}. */
final class Inquiry {
  private final Screen screen;
  private @Nullable Refused lastFailure;

  /** An entry that failed on a version of the session. */
  private record Refused(Entry entry, long version) {}

  Inquiry(Screen screen) {
    this.screen = screen;
  }

  /** Makes an entry the subject of a bare {@code :why}, until the session changes. */
  void remember(Entry failed, Session session) {
    lastFailure = new Refused(failed, session.version());
  }

  void why(String argument, Session session) {
    if (argument.isEmpty()) {
      if (lastFailure == null || lastFailure.version != session.version()) {
        throw new UsageException("no entry has just failed; write :why x, or :why x 3");
      }
      new Chain(whole(History.ofFailure(session, lastFailure.entry, true)), screen).tellFailure();
      return;
    }
    Matcher parts = Pattern.compile("(.*?)(?:\\s+(-?[0-9]{1,18}))?").matcher(argument);
    if (!parts.matches()) {
      throw Command.WHY.misused();
    }
    String written = parts.group(1);
    List<IntVar> variables = session.variablesOf(written);
    if (variables.size() != 1) {
      String example =
          variables.isEmpty() ? "" : ", such as " + session.board().names.of(variables.get(0));
      throw new UsageException(written + " is an array; ask about one element" + example);
    }
    History history = whole(History.of(session));
    Long value = parts.group(2) == null ? null : Long.valueOf(parts.group(2));
    new Chain(history, screen).tell(history.board.names.find(written).get(0), value);
  }

  private static History whole(History history) {
    if (history.isCutShort()) {
      throw new UsageException(
          ":why follows at most " + History.MOST_CHANGES + " changes, and the entries made more");
    }
    return history;
  }
}
