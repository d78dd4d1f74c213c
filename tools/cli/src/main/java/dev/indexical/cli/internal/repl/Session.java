package dev.indexical.cli.internal.repl;

import dev.indexical.Engine;
import dev.indexical.IntVar;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.internal.Faults;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.runner.internal.UsageException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries that stand, compiled and posted. */
final class Session {
  final JavaPaths paths;
  final EntryCompiler compiler;
  private final LibraryTrees library;
  private Board board;

  /** Counts changes, so that what was derived from the session can tell that it is stale. */
  private long version;

  Session(JavaPaths paths, LibraryTrees library, Engine engine) {
    this.paths = paths;
    this.library = library;
    compiler = new EntryCompiler(paths);
    board = new Board(engine);
  }

  /** An empty session with the same settings. */
  Session fresh() {
    Session fresh = new Session(paths, library, engine());
    fresh.version = version + 1;
    return fresh;
  }

  Board board() {
    return board;
  }

  List<Entry> entries() {
    return board.entries();
  }

  Engine engine() {
    return board.model.engine();
  }

  long version() {
    return version;
  }

  /** The definitions and statements of the session, with those of an entry that is on its way. */
  Catalog catalog(Entry... pending) {
    List<Entry> all = new ArrayList<>(entries());
    Collections.addAll(all, pending);
    return new Catalog(all, library);
  }

  /** The variables of a name, a row or an element, such as {@code m[1]}. */
  List<IntVar> variablesOf(String written) {
    Symbol symbol = compiler.environment().symbols().get(written);
    if (symbol != null && symbol.kind() != Symbol.Kind.VARIABLE) {
      throw new UsageException(
          written + " is not declared with 'var'; enter the name alone to see its value");
    }
    return board.names.find(written);
  }

  Entry compile(Request request) {
    return compiler.compile(request, entries().size() + 1);
  }

  /**
   * Posts an entry and keeps it, or else changes nothing.
   *
   * @return the values of its bare expressions; null if it fails
   */
  @Nullable List<String> enter(Entry entry, @Nullable Recorder recorder) {
    if (!post(entry, recorder)) {
      board.undo();
      return null;
    }
    List<String> values;
    try {
      values = entry.shows() == null ? List.of() : board.evaluate(entry.shows());
      Faults.poll();
      compiler.accept(entry);
    } catch (RuntimeException | Error e) {
      board.undo();
      throw e;
    }
    version++;
    return values;
  }

  private boolean post(Entry entry, @Nullable Recorder recorder) {
    if (recorder == null) {
      return board.post(entry);
    }
    recorder.begin(entry);
    board.model.trace(recorder);
    try {
      return board.post(entry);
    } finally {
      board.model.trace(null);
    }
  }

  Entry undo() {
    Entry last = board.undo();
    compiler.retract(last, entries());
    version++;
    return last;
  }

  /** Moves the entries to a model on another engine. */
  void use(Engine engine) {
    Board moved = new Board(engine);
    moved.replay(entries(), entry -> {});
    board = moved;
    version++;
  }
}
