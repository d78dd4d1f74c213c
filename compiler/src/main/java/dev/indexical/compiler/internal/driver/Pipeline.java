package dev.indexical.compiler.internal.driver;

import dev.indexical.compiler.internal.backend.Backend;
import dev.indexical.compiler.internal.direction.Monotonicity;
import dev.indexical.compiler.internal.extern.Externs;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.ModelEntry;
import dev.indexical.internal.CompiledModel;
import dev.indexical.lang.internal.Environment;
import dev.indexical.lang.internal.FrontEnd;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The compiler's phases, in order:
 *
 * <ol>
 *   <li>{@link FrontEnd}: text to a typed tree, with the files that it imports;
 *   <li>{@link Monotonicity}: no rule depends on the order that rules run in;
 *   <li>{@link Externs}: every extern fits its Java;
 *   <li>{@link Backend}: events, priorities and idempotence, then bytecode;
 *   <li>loading the classes.
 * </ol>
 *
 * <p>The {@code check} methods run the first three. Errors in the text are CompileExceptions. A
 * pipeline belongs to one thread.
 */
public final class Pipeline {
  private final Library library;
  private final Links links;
  private final FrontEnd frontEnd;
  private final Externs externs;
  private ClassLoader loader;

  /** A pipeline that reads files from the disk. */
  public Pipeline(JavaPaths paths) {
    this(new DiskInputs(), paths);
  }

  Pipeline(Inputs inputs, JavaPaths paths) {
    library = new Library(paths.loader());
    links = new Links(inputs, paths, library);
    frontEnd = new FrontEnd(links);
    loader = paths.loader();
    ClassLoader withJars = new MemoryClassLoader(loader, Map.of(), links.foreign());
    externs = new Externs(withJars, paths.sourceRoots());
  }

  public Library library() {
    return library;
  }

  public Program check(Path file) {
    return analyse(List.of(frontEnd.check(file))).get(0);
  }

  /** Checks a text whose imports lie in {@code directory}. */
  public Program check(Source source, Path directory) {
    return analyse(List.of(frontEnd.check(source, directory))).get(0);
  }

  /** Checks the files of one jar. */
  public List<Program> checkEach(List<Path> files) {
    return analyse(frontEnd.checkEach(files));
  }

  /** Checks files as one unit, as those of the library are. */
  public List<Program> checkTogether(List<Source> sources) {
    return analyse(frontEnd.checkTogether(sources));
  }

  /** The typed trees of the library, whose classes are loaded already. */
  public List<Program> checkLibrary() {
    return frontEnd.checkTogether(library.sources());
  }

  /** Checks a REPL entry. */
  public FrontEnd.Entry checkEntry(Source source, Path directory, Environment environment) {
    FrontEnd.Entry entry = frontEnd.checkEntry(source, directory, environment);
    analyse(List.of(entry.program()));
    return entry;
  }

  /** Checks a file that the REPL loads. */
  public FrontEnd.Entry checkLoaded(Path file, Environment environment) {
    FrontEnd.Entry entry = frontEnd.checkLoaded(file, environment);
    analyse(List.of(entry.program()));
    return entry;
  }

  private List<Program> analyse(List<Program> roots) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Program program : withImports(roots)) {
      errors.addAll(Phase.run(program.source(), Limits.SECONDS, () -> Monotonicity.check(program)));
      errors.addAll(externs.check(program));
    }
    if (!errors.isEmpty()) {
      throw new CompileException(errors);
    }
    return roots;
  }

  /** The classes of a program without those of its imports, by binary name. */
  public Map<String, byte[]> emitOwn(Program program) {
    return Phase.run(program.source(), Limits.SECONDS, () -> new Backend(externs).compile(program));
  }

  /** The classes of programs and of all that they import, by the name of their jar entry. */
  public SortedMap<String, byte[]> emit(List<Program> roots) {
    SortedMap<String, byte[]> entries = new TreeMap<>(links.emitted());
    for (Program program : withImports(roots)) {
      for (Map.Entry<String, byte[]> emitted : emitOwn(program).entrySet()) {
        add(entries, program, emitted.getKey(), emitted.getValue());
      }
    }
    return entries;
  }

  /** Adds a class, unless a different one has its name. */
  static void add(Map<String, byte[]> entries, Program owner, String name, byte[] bytes) {
    byte[] earlier = entries.put(Archives.entryOf(name), bytes);
    if (earlier != null && !Arrays.equals(earlier, bytes)) {
      throw new CompileException(
          Diagnostic.in(owner.source().name(), "another file or jar has the class " + name + " too")
              .withRepair("rename this file, or give it another package"));
    }
  }

  /** Emits a program, and returns a loader that also has all that was loaded before. */
  public ClassLoader load(Program program) {
    loader = new MemoryClassLoader(loader, emit(List.of(program)), importedForeignEntries());
    return loader;
  }

  /** Emits and loads a program, for the sake of its statements. */
  public CompiledModel loadModel(Program program) {
    ClassLoader classes = load(program);
    return program.statements().isEmpty()
        ? CompiledModel.empty()
        : ModelEntry.of(program).load(classes);
  }

  /** What the imported jars hold besides emitted classes. */
  Map<String, byte[]> importedForeignEntries() {
    return new HashMap<>(links.foreign());
  }

  /** The roots and all that they import, each once. An import brings in no statements. */
  private static List<Program> withImports(List<Program> roots) {
    Set<Program> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Program> all = new ArrayList<>();
    for (Program root : roots) {
      if (seen.add(root)) {
        all.add(root);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      for (Program imported : all.get(i).imports()) {
        if (seen.add(imported)) {
          all.add(withoutStatements(imported));
        }
      }
    }
    return all;
  }

  private static Program withoutStatements(Program program) {
    return new Program(
        program.source(),
        program.packageName(),
        program.className(),
        program.imports(),
        program.definitions(),
        program.functions(),
        List.of());
  }
}
