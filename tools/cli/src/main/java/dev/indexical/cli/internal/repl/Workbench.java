package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.lang.internal.Environment;
import dev.indexical.lang.internal.FrontEnd;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.runner.internal.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out entries and commands on a session. */
final class Workbench {
  private static final int MOST_CHANGES_ON_A_TERMINAL = 40;

  private final Screen screen;
  private final Splitter input;
  private final Searching searching;
  private final Inquiry inquiry;
  private Session session;
  private boolean tracing;
  private boolean stepsNextEntry;
  private Dashboard.@Nullable Work lastWork;

  /** A file that could not be loaded, for {@code :reload} to try again. */
  private Request.@Nullable Loaded unloaded;

  Workbench(Session session, Splitter input, Screen screen) {
    this.session = session;
    this.input = input;
    this.screen = screen;
    searching = new Searching(screen);
    inquiry = new Inquiry(screen);
  }

  Session session() {
    return session;
  }

  /** Carries out one entry or command, and returns whether the session goes on. */
  boolean take(String piece) {
    if (!Splitter.isCommand(piece)) {
      Command.requireColon(piece, session.compiler.environment().symbols().keySet());
      if (!Token.code(piece).isEmpty() || FrontEnd.isIncomplete(piece)) {
        enter(new Request.Typed(piece));
      }
      return true;
    }
    String[] words = piece.strip().split("\\s+", 2);
    Command command = Command.named(withoutSemicolon(words[0]));
    String argument = words.length == 1 ? "" : words[1];
    if (command != Command.STEP) {
      argument = withoutSemicolon(argument.replaceFirst("(^|\\s+)//\\s.*", ""));
    }
    if (command.arguments.isEmpty() && !argument.isEmpty() && command != Command.HELP) {
      throw new UsageException(command.word() + " takes no argument");
    }
    run(command, argument);
    return command != Command.QUIT;
  }

  private static String withoutSemicolon(String text) {
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
  }

  private void run(Command command, String argument) {
    Inspection inspection = new Inspection(session, screen);
    switch (command) {
      case VARS -> vars(argument);
      case UNDO -> undo(argument);
      case RESET -> {
        session = session.fresh();
        unloaded = null;
      }
      case LOAD -> load(FileArguments.ofLoad(argument));
      case RELOAD -> reload();
      case SAVE -> save(FileArguments.ofSave(argument));
      case SOLVE -> searching.solve(session);
      case NEXT -> searching.next(session);
      case ALL -> searching.all(session);
      case COUNT -> searching.count(session);
      case STATS -> new Dashboard(session, screen).stats(lastWork, searching.statistics());
      case WHY -> inquiry.why(argument, session);
      case TRACE -> trace(argument);
      case STEP -> step(argument);
      case EXPLAIN -> inspection.explain(argument);
      case VERIFY -> inspection.verify(argument);
      case BYTECODE -> inspection.bytecode(argument);
      case ENGINE -> new Dashboard(session, screen).engine(argument);
      case DOC -> inspection.doc(argument);
      case HELP -> Command.help(screen);
      case QUIT -> {}
    }
  }

  /** Returns whether the entry holds. */
  private boolean enter(Request request) {
    long start = System.nanoTime();
    Entry entry = session.compile(request);
    Board board = session.board();
    if (entry.onlyShows()) {
      if (entry.shows() != null) {
        board.evaluate(entry.shows()).forEach(screen::line);
      }
      return true;
    }
    Environment before = session.compiler.environment();
    long[] sizes = board.sizes();
    long propagations = board.model.propagations();
    List<String> values = session.enter(entry, narrator(entry));
    lastWork =
        new Dashboard.Work(
            board.model.propagations() - propagations, Duration.ofNanos(System.nanoTime() - start));
    board.warnings().forEach(screen::warning);
    if (values == null) {
      inquiry.remember(entry, session);
      Postmortem.tell(session, entry, screen);
      screen.note("the entry is taken back; :why tells what led to this");
      return false;
    }
    noteReplaced(entry, before);
    printDomains(board.changedSince(sizes));
    values.forEach(screen::line);
    if (entry.has(Stmt.Solve.class) && request instanceof Request.Typed) {
      searching.solve(session);
    }
    return true;
  }

  private @Nullable Narrator narrator(Entry entry) {
    boolean steps = stepsNextEntry;
    stepsNextEntry = false;
    if (!steps && !tracing) {
      return null;
    }
    if (steps && screen.isTerminal()) {
      screen.note("Enter: one run; c: all the rest; v: the domains; q: take the entry back");
    }
    Runnable beforeRun = steps ? new Stepper(input, screen, () -> vars("")) : () -> {};
    return new Narrator(session.board(), session.catalog(entry), screen, beforeRun);
  }

  private void noteReplaced(Entry entry, Environment before) {
    for (String name : entry.declared().constraints().keySet()) {
      if (before.constraints().containsKey(name)) {
        screen.note(name + " is redefined; what is posted already keeps the old rules");
      }
    }
    List<String> hidden = new ArrayList<>(entry.declared().symbols().keySet());
    hidden.removeIf(
        name -> {
          Symbol earlier = before.symbols().get(name);
          return earlier == null || earlier.kind() != Symbol.Kind.VARIABLE;
        });
    if (!hidden.isEmpty()) {
      screen.note("declared anew, without the earlier constraints: " + String.join(", ", hidden));
    }
  }

  private void printDomains(List<IntVar> variables) {
    boolean cuts = screen.isTerminal() && variables.size() > MOST_CHANGES_ON_A_TERMINAL;
    int shown = cuts ? MOST_CHANGES_ON_A_TERMINAL / 2 : variables.size();
    variables.subList(0, shown).forEach(x -> screen.line(session.board().names.withDomain(x)));
    if (cuts) {
      screen.note("and " + (variables.size() - shown) + " more; :vars shows all");
    }
  }

  private void vars(String argument) {
    Names names = session.board().names;
    List<IntVar> variables = new ArrayList<>();
    if (argument.isEmpty()) {
      names.visible().forEach(declaration -> variables.addAll(declaration.elements()));
    } else {
      for (String written : argument.split("[\\s,]+", -1)) {
        variables.addAll(session.variablesOf(written));
      }
    }
    if (variables.isEmpty()) {
      screen.note("no variables; declare some, as in: var x, y in 1..5");
    }
    Strips.draw(variables, names, screen);
  }

  private void undo(String argument) {
    if (!argument.matches("([1-9][0-9]{0,8})?")) {
      throw Command.UNDO.misused();
    }
    int count = argument.isEmpty() ? 1 : Integer.parseInt(argument);
    int entries = session.entries().size();
    if (count > entries) {
      throw new UsageException(
          entries == 0 ? "there is nothing to undo" : "the most that can be undone is " + entries);
    }
    long[] sizes = session.board().sizes();
    for (int i = 0; i < count; i++) {
      screen.note("undone: " + session.undo().brief());
    }
    printDomains(session.board().changedSince(sizes));
  }

  /** Enters a file. One that the session has already is read again in its place. */
  void load(Request.Loaded file) {
    unloaded = file;
    List<Request> requests = requests();
    int place = requests.size() - 1;
    while (place >= 0 && !isOfSameFile(requests.get(place), file)) {
      place--;
    }
    if (place >= 0) {
      requests.set(place, file);
      unloaded = null;
      repeat(requests);
    } else if (enter(file)) {
      unloaded = null;
      Entry entry = session.entries().get(session.entries().size() - 1);
      List<String> defined = List.copyOf(entry.declared().constraints().keySet());
      if (!defined.isEmpty()) {
        screen.note("defines " + Phrases.list(defined, name -> name));
      }
    }
  }

  private static boolean isOfSameFile(Request earlier, Request.Loaded later) {
    return earlier instanceof Request.Loaded loaded
        && SavedFile.isSame(loaded.file(), later.file());
  }

  private List<Request> requests() {
    return session.entries().stream()
        .map(Entry::request)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void reload() {
    if (unloaded != null && Files.exists(unloaded.file())) {
      load(unloaded);
    } else if (session.entries().isEmpty()) {
      throw new UsageException("nothing is loaded; write " + Command.LOAD.usage());
    } else {
      repeat(requests());
    }
  }

  /** Replaces the session by one of the given entries, if they all compile and hold. */
  private void repeat(List<Request> requests) {
    Session next = session.fresh();
    for (Request request : requests) {
      Entry entry = next.compile(request);
      boolean fails = next.enter(entry, null) == null;
      next.board().warnings().forEach(screen::warning);
      if (fails) {
        Postmortem.tell(next, entry, screen);
        screen.note("'" + entry.brief() + "' fails now, so the session stays as it was");
        return;
      }
    }
    Set<String> before = new HashSet<>();
    for (IntVar x : session.board().changedSince(new long[0])) {
      before.add(session.board().names.withDomain(x));
    }
    session = next;
    screen.note("reloaded " + requests.size() + (requests.size() == 1 ? " entry" : " entries"));
    List<IntVar> changed = session.board().changedSince(new long[0]);
    changed.removeIf(x -> before.contains(session.board().names.withDomain(x)));
    printDomains(changed);
  }

  private void save(Path file) {
    boolean existed = Files.isRegularFile(file);
    SavedFile.write(session, file);
    screen.note((existed ? "replaced " : "wrote ") + file);
  }

  private void trace(String argument) {
    tracing =
        switch (argument) {
          case "" -> !tracing;
          case "on" -> true;
          case "off" -> false;
          default -> throw Command.TRACE.misused();
        };
    screen.note("tracing is " + (tracing ? "on" : "off"));
  }

  private void step(String argument) {
    stepsNextEntry = true;
    if (argument.isEmpty()) {
      screen.note("the next entry goes one run at a time");
      return;
    }
    try {
      take(argument);
    } finally {
      stepsNextEntry = false;
    }
  }
}
