package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.lang.internal.parse.SourceParser;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a session as the text of one file, with their layout and comments.
 *
 * <p>In a file a name has one meaning, whereas a session may give it several in turn. The last
 * keeps the name, and the earlier ones get a number, or are left out if nothing uses them.
 */
final class SessionText {
  private final Path directory;
  private final List<Piece> pieces = new ArrayList<>();

  /** The pieces that are kept whatever follows them. */
  private final List<Piece> actions = new ArrayList<>();

  private final Set<String> words = new HashSet<>();
  private final Map<String, Meaning> values = new HashMap<>();
  private final Map<String, Meaning> callables = new HashMap<>();

  /** The names that are used for a constraint of the library or of an import. */
  private final Set<String> foreign = new HashSet<>();

  private @Nullable Piece solve;

  /** One declaration of a name. */
  private static final class Meaning {
    final Piece declaration;
    final boolean isCallable;
    @Nullable String savedName;

    Meaning(Piece declaration, boolean isCallable) {
      this.declaration = declaration;
      this.isCallable = isCallable;
    }
  }

  /** A top-level statement, with the comments before it. */
  private static final class Piece {
    final Statement statement;
    final Map<Token, Meaning> names = new LinkedHashMap<>();
    int start;
    int end;
    String ending = "";

    /** What stands for the statement from {@link #replacedFrom} on, if it is rewritten. */
    @Nullable String replacement;

    int replacedFrom;
    boolean isKept;

    Piece(Statement statement) {
      this.statement = statement;
    }
  }

  /** {@code directory} is where the file will lie. */
  SessionText(List<Entry> entries, Path directory) {
    this.directory = directory;
    entries.forEach(this::add);
    callables.values().forEach(current -> keep(current.declaration));
    actions.forEach(SessionText::keep);
    if (solve != null) {
      keep(solve);
    }
  }

  private void add(Entry entry) {
    Source source = entry.program().source();
    List<Token> tokens = Token.code(source.text());
    tokens.forEach(token -> words.add(token.text()));
    List<Piece> own = cut(source, tokens);
    // The definitions and imports of an entry are in force in all of it.
    entry.declared().constraints().keySet().forEach(callables::remove);
    Set<Integer> shows = new HashSet<>();
    for (Stmt stmt : entry.program().statements()) {
      if (stmt instanceof Stmt.Show) {
        shows.add(stmt.span().start());
      }
    }
    for (Piece piece : own) {
      Statement.Header header = headerOf(piece.statement);
      if (header != null) {
        callables.put(header.name().text(), new Meaning(piece, true));
      } else if (piece.statement instanceof Statement.Solve) {
        solve = piece;
      } else if (!(piece.statement instanceof Statement.PackageName)
          && !shows.contains(piece.statement.span().start())) {
        actions.add(piece);
      }
      rewrite(piece, entry);
    }
    int next = 0;
    for (Piece piece : own) {
      int from = next;
      while (next < tokens.size() && tokens.get(next).start() < piece.end) {
        next++;
      }
      resolve(piece, tokens.subList(from, next));
    }
    pieces.addAll(own);
  }

  private static Statement.@Nullable Header headerOf(Statement statement) {
    if (statement instanceof Statement.Constraint constraint) {
      return constraint.header();
    }
    return statement instanceof Statement.Extern extern ? extern.header() : null;
  }

  private static List<Piece> cut(Source source, List<Token> tokens) {
    List<Piece> cut = new ArrayList<>();
    String text = source.text();
    int next = 0;
    for (Statement statement : SourceParser.parse(source)) {
      Piece piece = new Piece(statement);
      piece.start = cut.isEmpty() ? 0 : cut.get(cut.size() - 1).end;
      piece.end = statement.span().end();
      while (next < tokens.size() && tokens.get(next).start() < piece.end) {
        next++;
      }
      if (next < tokens.size() && tokens.get(next).is(";")) {
        piece.end = tokens.get(next).end();
      } else if (!endsInBlock(statement)) {
        piece.ending = ";";
      }
      int feed = text.indexOf('\n', piece.end);
      int lineEnd = feed < 0 ? text.length() : feed;
      if (text.substring(piece.end, lineEnd).stripLeading().startsWith("//")) {
        piece.end = lineEnd;
      }
      cut.add(piece);
    }
    return cut;
  }

  private static boolean endsInBlock(Statement statement) {
    if (statement instanceof Statement.Trusted trusted) {
      return endsInBlock(trusted.inner());
    }
    return statement instanceof Statement.Constraint
        || statement instanceof Statement.Forall
        || statement instanceof Statement.If
        || (statement instanceof Statement.When && statement.span().text().startsWith("when"));
  }

  /** Points an import at its file from the new place, and writes in what a parameter was given. */
  private void rewrite(Piece piece, Entry entry) {
    if (piece.statement instanceof Statement.Import wanted) {
      Path importer =
          entry.request() instanceof Request.Loaded loaded ? loaded.file() : Path.of("");
      Path target = importer.resolveSibling(wanted.path().value());
      piece.replacedFrom = wanted.path().span().start();
      piece.replacement = literal(pathTo(target).replace(java.io.File.separatorChar, '/'));
    } else if (piece.statement instanceof Statement.Param param) {
      String name = param.name().text();
      Symbol symbol = Objects.requireNonNull(entry.declared().symbols().get(name));
      Object given = entry.parameters().lookUp(name, symbol.type().toString());
      if (given != null) {
        piece.replacedFrom = param.name().span().end();
        piece.replacement = " = " + literal(given);
      }
    }
  }

  private String pathTo(Path target) {
    try {
      return directory.toRealPath().relativize(target.toRealPath()).toString();
    } catch (IOException | IllegalArgumentException noRelativeWay) {
      return target.toAbsolutePath().normalize().toString();
    }
  }

  private static String literal(Object value) {
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    if (value instanceof IntSet set) {
      StringJoiner ranges = new StringJoiner(" | ").setEmptyValue("{}");
      for (int i = 0; i < set.rangeCount(); i++) {
        ranges.add(IntSet.range(set.rangeMin(i), set.rangeMax(i)).toString());
      }
      return ranges.toString();
    }
    if (!value.getClass().isArray()) {
      return value.toString();
    }
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(literal(Array.get(value, i)));
    }
    return elements.toString();
  }

  /**
   * Ties each name to its meaning. A binder that shares a top-level name is renamed along with it,
   * which changes nothing, as the new name is fresh.
   */
  private void resolve(Piece piece, List<Token> tokens) {
    Map<Integer, Meaning> declared = new HashMap<>();
    for (Term.Name name : EntryCompiler.namesDeclaredBy(piece.statement)) {
      declared.put(name.span().start(), new Meaning(piece, false));
    }
    Map<String, Meaning> renewed = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Meaning meaning = declared.get(token.start());
      if (meaning != null) {
        // The right side of a let still sees the earlier meaning.
        (piece.statement instanceof Statement.Let ? renewed : values).put(token.text(), meaning);
      } else if (token.kind() == Token.Kind.NAME
          && i + 1 < tokens.size()
          && tokens.get(i + 1).is("(")) {
        meaning = callables.get(token.text());
        if (meaning == null) {
          foreign.add(token.text());
        }
      } else if (headerOf(piece.statement) == null) {
        meaning = values.get(token.text());
      }
      if (meaning != null) {
        piece.names.put(token, meaning);
      }
    }
    values.putAll(renewed);
  }

  /** Keeps a piece, and the definitions that it needs. */
  private static void keep(Piece first) {
    Deque<Piece> wanted = new ArrayDeque<>(List.of(first));
    while (!wanted.isEmpty()) {
      Piece piece = wanted.pop();
      if (!piece.isKept) {
        piece.isKept = true;
        piece.names.values().stream()
            .filter(m -> m.isCallable)
            .forEach(m -> wanted.push(m.declaration));
      }
    }
  }

  private String savedName(String name, Meaning meaning) {
    if (meaning.savedName == null) {
      boolean keepsName =
          meaning.isCallable
              ? meaning.equals(callables.get(name)) && !foreign.contains(name)
              : meaning.equals(values.get(name));
      String saved = name;
      for (int number = 1; !keepsName && !words.add(saved); number++) {
        saved = name + "_" + number;
      }
      meaning.savedName = saved;
    }
    return meaning.savedName;
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    Set<String> imports = new HashSet<>();
    for (Piece piece : pieces) {
      if (piece.isKept
          && (!(piece.statement instanceof Statement.Import) || imports.add(piece.replacement))) {
        String text = textOf(piece);
        boolean breaks = text.contains("\n") && text.substring(0, text.indexOf('\n')).isBlank();
        out.append(out.isEmpty() || breaks ? "" : "\n");
        out.append(breaks && !out.isEmpty() ? text : text.stripLeading());
      }
    }
    return out.isEmpty() ? "" : out + "\n";
  }

  private String textOf(Piece piece) {
    String text = piece.statement.span().source().text();
    int end = piece.statement.span().end();
    int kept = piece.replacement == null ? end : piece.replacedFrom;
    StringBuilder out = new StringBuilder();
    int done = piece.start;
    for (Map.Entry<Token, Meaning> name : piece.names.entrySet()) {
      Token token = name.getKey();
      if (token.end() <= kept) {
        out.append(text, done, token.start()).append(savedName(token.text(), name.getValue()));
        done = token.end();
      }
    }
    out.append(text, done, kept).append(piece.replacement == null ? "" : piece.replacement);
    return out.append(piece.ending).append(text, end, piece.end).toString();
  }
}
