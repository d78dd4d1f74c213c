package dev.indexical.cli.internal.repl;

import dev.indexical.cli.internal.explain.Bytecode;
import dev.indexical.cli.internal.explain.Explanation;
import dev.indexical.cli.internal.explain.ExplanationText;
import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.backend.Report;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.Environment;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.runner.internal.UsageException;
import dev.indexical.verify.internal.Options;
import dev.indexical.verify.internal.Subject;
import dev.indexical.verify.internal.Verdict;
import dev.indexical.verify.internal.Verifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The commands about one constraint: {@code :doc}, {@code :explain} and their like. */
final class Inspection {
  private static final int LINE_WIDTH = 79;

  private final Session session;
  private final Screen screen;

  Inspection(Session session, Screen screen) {
    this.session = session;
    this.screen = screen;
  }

  void doc(String name) {
    Environment environment = session.compiler.environment();
    ExternFunction function = environment.functions().get(name);
    if (name.isEmpty()) {
      list("This session:", environment.constraints().keySet());
      list("The library:", session.compiler.library().names());
    } else if (function != null) {
      screen.line(screen.cite(function.span()));
    } else if (Builtins.MEANINGS.containsKey(name) && find(name) == null) {
      screen.line(Builtins.MEANINGS.get(name));
    } else if (environment.symbols().containsKey(name) && find(name) == null) {
      Symbol symbol = environment.symbols().get(name);
      screen.line(symbol.type() + " " + name + screen.place(Phrases.placeOf(symbol.span())));
    } else {
      doc(signature(name));
    }
  }

  private void list(String heading, Collection<String> names) {
    if (names.isEmpty()) {
      return;
    }
    screen.line(screen.strong(heading));
    StringBuilder line = new StringBuilder();
    for (String name : new TreeSet<>(names)) {
      if (line.length() + name.length() + 2 > LINE_WIDTH) {
        screen.line(line.toString());
        line.setLength(0);
      }
      line.append("  ").append(name);
    }
    screen.line(line.toString());
  }

  private void doc(Signature signature) {
    Definition definition = definition(signature);
    String place = definition == null ? "" : screen.place(Phrases.placeOf(definition.span()));
    screen.line(screen.code(Explanation.heading(signature)) + place);
    signature.documentation().lines().forEach(line -> screen.line("  " + line));
    if (definition instanceof Definition.Rules rules) {
      for (Stmt stmt : rules.body()) {
        if (stmt instanceof Stmt.Require
            || stmt instanceof Stmt.Means
            || stmt instanceof Stmt.Strength) {
          screen.line("  " + screen.code(stmt.span().text()));
        }
      }
    }
  }

  void explain(String name) {
    Signature signature = signature(name);
    Catalog.Unit unit = session.catalog().unitOf(signature.className());
    if (unit == null || unit.definition == null) {
      throw new UsageException(name + " is from a jar; run 'idx explain' on that");
    }
    Report report =
        Backend.explain(unit.program).stream()
            .filter(candidate -> candidate.name().equals(signature.name()))
            .findFirst()
            .orElse(null);
    screen.line(ExplanationText.of(new Explanation(unit.definition, report, "")).stripTrailing());
  }

  void verify(String name) {
    Signature signature = signature(name);
    Subject subject = new Subject(signature, definition(signature), session.compiler.loader());
    Verdict verdict = new Verifier(Options.DEFAULT).verify(subject);
    screen.line(verdict.passed() ? verdict.report() : screen.code(verdict.report()));
  }

  void bytecode(String name) {
    List<Entry> entries = session.entries();
    String listing =
        name.isEmpty() && !entries.isEmpty()
            ? Bytecode.ofAll(entries.get(entries.size() - 1).classes().classes())
            : bytecodeOf(signature(name).className());
    screen.line(listing.stripTrailing());
  }

  private String bytecodeOf(String className) {
    Map<String, byte[]> classes = new HashMap<>();
    session.entries().forEach(entry -> classes.putAll(entry.classes().classes()));
    Catalog.Unit unit = session.catalog().unitOf(className);
    if (unit != null && !classes.containsKey(className)) {
      classes.putAll(new Pipeline(session.paths).emitOwn(unit.program));
    }
    return Bytecode.of(className, classes);
  }

  private @Nullable Definition definition(Signature signature) {
    Catalog.Unit unit = session.catalog().unitOf(signature.className());
    return unit == null ? null : unit.definition;
  }

  private @Nullable Signature find(String name) {
    Signature own = session.compiler.environment().constraints().get(name);
    return own != null ? own : session.compiler.library().find(name);
  }

  /** The constraint of a name; without one, the last that was defined. */
  private Signature signature(String name) {
    Map<String, Signature> own = session.compiler.environment().constraints();
    if (name.isEmpty()) {
      return own.values().stream()
          .reduce((earlier, later) -> later)
          .orElseThrow(
              () -> new UsageException("no constraint is defined yet; name one of the library"));
    }
    Signature signature = find(name);
    if (signature == null) {
      List<String> known = new ArrayList<>(own.keySet());
      known.addAll(session.compiler.library().names());
      String hint = Objects.requireNonNullElse(Wording.didYouMean(name, known), ":doc lists them");
      throw new UsageException("no constraint is called " + name + "; " + hint);
    }
    return signature;
  }
}
