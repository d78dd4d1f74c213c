package dev.indexical.cli.internal.repl;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Library;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.internal.CompiledModel;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Script;
import dev.indexical.lang.internal.Environment;
import dev.indexical.lang.internal.FrontEnd;
import dev.indexical.lang.internal.parse.SourceParser;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.runner.internal.ParameterValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles entries to loaded classes, each in the light of those accepted before. */
final class EntryCompiler {
  private static final String CLASS_SUFFIX = ".class";

  /** The back end numbers its helper classes from 1, so this name is free. */
  private static final String SHOWS_SUFFIX = "$0Shows";

  private final Pipeline pipeline;
  private final Map<String, EntryLoader> owners = new HashMap<>();
  private Environment environment = Environment.EMPTY;

  /** Has the library, the class path and the imported jars. */
  private ClassLoader base;

  EntryCompiler(JavaPaths paths) {
    pipeline = new Pipeline(paths);
    base = paths.loader();
  }

  Environment environment() {
    return environment;
  }

  Library library() {
    return pipeline.library();
  }

  ClassLoader loader() {
    return new EntryLoader(base, Map.of(), owners);
  }

  /** Compiles an entry, whose names are not known to later ones until it is accepted. */
  Entry compile(Request request, int number) {
    FrontEnd.Entry checked = check(request, number);
    Program program = checked.program();
    List<Stmt> actions = new ArrayList<>();
    List<Stmt> shown = new ArrayList<>();
    for (Stmt stmt : program.statements()) {
      (stmt instanceof Stmt.Show ? shown : actions).add(stmt);
    }
    // Bare expressions get a script of their own, to be evaluated after propagation.
    Program shows = bare(program, program.className() + SHOWS_SUFFIX, shown);
    Map<String, byte[]> classes = emit(withStatements(program, actions));
    classes.putAll(pipeline.emitOwn(shows));
    Environment declared = difference(checked.environment());
    if (declared.constraints().size() > program.definitions().size()
        || !program.imports().isEmpty()) {
      base = pipeline.load(bare(program, program.className(), List.of()));
    }
    EntryLoader loader = new EntryLoader(base, classes, owners);
    Map<String, String> types = ModelEntry.of(program).parameters();
    return new Entry(
        request,
        program,
        declared,
        request instanceof Request.Loaded loaded
            ? new ParameterValues(types, loaded.dataFiles(), loaded.defines())
            : EntryCompiler.typedParameters(program),
        actions.isEmpty() ? CompiledModel.empty().script() : script(loader, program),
        shown.isEmpty() ? null : script(loader, shows),
        loader);
  }

  private static Problem.Parameters typedParameters(Program program) {
    for (Stmt stmt : program.statements()) {
      if (stmt instanceof Stmt.Param param && param.fallback() == null) {
        throw new CompileException(
            Diagnostic.at(param.span(), "a parameter at the prompt needs a value", "add '= ...'"));
      }
    }
    return Board.NO_PARAMETERS;
  }

  private FrontEnd.Entry check(Request request, int number) {
    if (request instanceof Request.Loaded loaded) {
      Path file = loaded.file();
      // A pipe can be read only once.
      return pipeline.checkLoaded(
          file, Files.isRegularFile(file) ? makingRoomFor(TextFiles.read(file)) : environment);
    }
    Source source = new Source("entry" + number, ((Request.Typed) request).text());
    return pipeline.checkEntry(source, Path.of(""), makingRoomFor(source));
  }

  /** The environment without the names that a source declares again. */
  private Environment makingRoomFor(Source source) {
    Set<String> names = new HashSet<>();
    for (Statement statement : SourceParser.parse(source)) {
      for (Term.Name name : namesDeclaredBy(statement)) {
        Symbol earlier = environment.symbols().get(name.text());
        // The front end renews a let by itself, and the new one may use the old.
        if (earlier != null
            && !(statement instanceof Statement.Let && earlier.kind() == Symbol.Kind.LET)) {
          names.add(name.text());
        }
      }
    }
    if (names.isEmpty()) {
      return environment;
    }
    Map<String, Symbol> symbols = new LinkedHashMap<>(environment.symbols());
    symbols.keySet().removeAll(names);
    return new Environment(
        symbols, environment.constraints(), environment.functions(), environment.classNames());
  }

  static List<Term.Name> namesDeclaredBy(Statement statement) {
    if (statement instanceof Statement.Var variables) {
      return variables.declarators().stream().map(Statement.Declarator::name).toList();
    } else if (statement instanceof Statement.Let let) {
      return List.of(let.name());
    }
    return statement instanceof Statement.Param param ? List.of(param.name()) : List.of();
  }

  private Map<String, byte[]> emit(Program program) {
    Map<String, byte[]> classes = new HashMap<>();
    pipeline
        .emit(List.of(program))
        .forEach(
            (path, bytes) -> {
              String name = path.substring(0, path.length() - CLASS_SUFFIX.length());
              classes.put(name.replace('/', '.'), bytes);
            });
    return classes;
  }

  private static Script script(ClassLoader loader, Program program) {
    return CompiledModel.load(loader, program.className(), Map.of()).script();
  }

  private static Program withStatements(Program whole, List<Stmt> statements) {
    return new Program(
        whole.source(),
        whole.packageName(),
        whole.className(),
        whole.imports(),
        whole.definitions(),
        whole.functions(),
        statements);
  }

  private static Program bare(Program whole, String className, List<Stmt> statements) {
    return new Program(
        whole.source(),
        whole.packageName(),
        className,
        List.of(),
        List.of(),
        List.of(),
        statements);
  }

  /** An entry keeps only this, since a whole environment for each would take quadratic room. */
  private Environment difference(Environment after) {
    Set<String> classNames = new HashSet<>(after.classNames());
    classNames.removeAll(environment.classNames());
    return new Environment(
        fresh(after.symbols(), environment.symbols()),
        fresh(after.constraints(), environment.constraints()),
        fresh(after.functions(), environment.functions()),
        classNames);
  }

  private static <T> Map<String, T> fresh(Map<String, T> after, Map<String, T> before) {
    Map<String, T> fresh = new LinkedHashMap<>();
    after.forEach(
        (name, value) -> {
          if (value != before.get(name)) {
            fresh.put(name, value);
          }
        });
    return fresh;
  }

  /** Makes the names and classes of an entry known to later ones. */
  void accept(Entry entry) {
    environment = sum(List.of(environment, entry.declared()));
    for (String name : entry.classes().classes().keySet()) {
      owners.putIfAbsent(name, entry.classes());
    }
  }

  /** Forgets the last entry, after which {@code remaining} are left. */
  void retract(Entry last, List<Entry> remaining) {
    environment = sum(remaining.stream().map(Entry::declared).toList());
    for (String name : last.classes().classes().keySet()) {
      owners.remove(name, last.classes());
    }
  }

  private static Environment sum(List<Environment> parts) {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    Map<String, Signature> constraints = new LinkedHashMap<>();
    Map<String, ExternFunction> functions = new LinkedHashMap<>();
    Set<String> classNames = new HashSet<>();
    for (Environment part : parts) {
      part.symbols().keySet().forEach(symbols::remove);
      symbols.putAll(part.symbols());
      for (Set<String> names : List.of(part.constraints().keySet(), part.functions().keySet())) {
        names.forEach(constraints::remove);
        names.forEach(functions::remove);
      }
      constraints.putAll(part.constraints());
      functions.putAll(part.functions());
      classNames.addAll(part.classNames());
    }
    return new Environment(symbols, constraints, functions, classNames);
  }
}
