package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.Engine;
import dev.indexical.IdxException;
import dev.indexical.StoppedException;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Failures;
import dev.indexical.runner.internal.Runner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The read-eval-print loop of {@code idx repl}. */
public final class Repl {
  private static final String PROMPT = "idx> ";

  private static final String REHEARSAL =
      """
      constraint c(var x, var y) { x in min(y)+1..max; y notin {val(x)}; means x > y; }
      var x, y, q[2] in 1..5
      c(x, y)
      forall i in 0..1 { q[i] + y <= 2*x; }
      q[0] in dom(y) & 1..3
      min(x) + 1
      x < y
      :why x
      :vars
      :solve
      :undo
      """;

  private final Console console;
  private final JavaPaths paths;
  private final Engine engine;
  private final LibraryTrees library;
  private Request.@Nullable Loaded first;
  private @Nullable Workbench workbench;

  /** The thread that Ctrl-C interrupts, while it is at work on an entry. */
  private @Nullable Thread busy;

  public Repl(Console console, JavaPaths paths, Engine engine) {
    this.console = console;
    this.paths = paths;
    this.engine = engine;
    library = new LibraryTrees(paths);
  }

  /** Makes the session start by loading a file. */
  public void loadFirst(Path file, List<String> dataFiles, List<String> defines) {
    first = new Request.Loaded(file, dataFiles, defines);
  }

  /** Runs a session on standard input, and returns the exit status. */
  public int run(String version) {
    if (!console.ownsProcess() || !Terminals.isAttached()) {
      return run(new PipedInput(new InputStreamReader(System.in, UTF_8)));
    }
    String noColour = System.getenv("NO_COLOR");
    try (Terminal terminal = Terminals.ofSystem()) {
      boolean colour =
          (noColour == null || noColour.isEmpty()) && !terminal.getType().startsWith("dumb");
      Screen screen = new Screen(console, true, colour);
      terminal.handle(Terminal.Signal.INT, signal -> interrupt());
      TerminalInput input = editor(terminal, colour, TerminalInput.historyFile());
      screen.line(
          screen.strong("Idx " + version)
              + screen.faint("  :help lists the commands; Ctrl-D leaves"));
      input.onFirstPrompt(this::warmUp);
      converse(input, screen);
      return 0;
    } catch (IOException e) {
      throw new IdxException("cannot use the terminal: " + e.getMessage());
    }
  }

  /** Runs a scripted session. Its status tells whether any entry or command had an error. */
  int run(Input script) {
    return converse(script, new Screen(console, false, false)) ? 0 : Failures.ERROR;
  }

  private TerminalInput editor(Terminal terminal, boolean colour, @Nullable Path history) {
    Completion completion = new Completion(() -> Objects.requireNonNull(workbench).session());
    return new TerminalInput(terminal, completion, colour, history);
  }

  /** Returns whether nothing had an error. */
  private boolean converse(Input input, Screen screen) {
    Splitter pieces = new Splitter(input);
    Workbench bench = new Workbench(new Session(paths, library, engine), pieces, screen);
    workbench = bench;
    boolean flawless = true;
    Request.Loaded file = first;
    for (boolean goesOn = true; goesOn; file = null) {
      String piece = file == null ? next(pieces, screen) : "";
      if (piece == null) {
        break;
      }
      try {
        setBusy(Thread.currentThread());
        if (file == null) {
          goesOn = bench.take(piece);
        } else {
          bench.load(file);
        }
      } catch (Console.OutputException e) {
        throw e;
      } catch (StoppedException e) {
        pieces.discard();
        screen.interrupted();
      } catch (RuntimeException | Error e) {
        flawless = false;
        screen.error(Failures.describe(e));
      } finally {
        setBusy(null);
      }
      screen.flush();
    }
    return flawless;
  }

  private static @Nullable String next(Splitter pieces, Screen screen) {
    try {
      return pieces.next(screen.strong(PROMPT));
    } catch (StoppedException lineDropped) {
      return "";
    }
  }

  private synchronized void setBusy(@Nullable Thread thread) {
    busy = thread;
    if (thread == null) {
      // An interrupt that came too late for this entry must not stop the next.
      Thread.interrupted();
    }
  }

  private synchronized void interrupt() {
    if (busy != null) {
      busy.interrupt();
    }
  }

  /** Runs a small session aside while the user types, so that the first entry finds all loaded. */
  private void warmUp() {
    Thread thread = new Thread(null, this::rehearseQuietly, "idx-warm-up", Runner.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void rehearseQuietly() {
    Console nowhere = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    Splitter pieces = new Splitter(new PipedInput(new StringReader(REHEARSAL)));
    Workbench bench =
        new Workbench(
            new Session(paths, library, engine), pieces, new Screen(nowhere, false, true));
    try {
      for (String piece = ""; piece != null; piece = pieces.next("")) {
        bench.take(piece);
      }
    } catch (RuntimeException | Error ignored) {
      // Whatever this was, the user's own entry will meet it and report it.
    }
  }

  /** Goes through a session on a terminal that nobody sees, to load the classes of a real one. */
  public void rehearse() throws IOException {
    InputStream keys = new ByteArrayInputStream(("mi\t\r" + REHEARSAL + ":quit\n").getBytes(UTF_8));
    try (Terminal terminal = Terminals.unseen(keys)) {
      converse(editor(terminal, true, null), new Screen(console, true, true));
    }
  }
}
