package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Report;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks parsed files that see each other's definitions: all headers first, then the bodies. */
public final class UnitChecker {
  private static final String DEFAULT_PACKAGE = "idx";

  private final Callables callables;
  private final ClassNames classNames;
  private final Report report = new Report();
  private final Reads reads = new Reads();
  private final IdentityHashMap<Statement, Signature> signatures = new IdentityHashMap<>();
  private final IdentityHashMap<Statement, ExternFunction> functions = new IdentityHashMap<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  /**
   * A parsed file.
   *
   * @param imports the source files that it imports, whose constraints are among the callables
   * @param interactive whether a bare expression is a request to show its value
   */
  public record Input(
      Source source, List<Statement> statements, List<Program> imports, boolean interactive) {}

  /** Adds the unit's definitions to {@code callables}; {@code symbols} is of earlier entries. */
  public UnitChecker(Callables callables, ClassNames classNames, Map<String, Symbol> symbols) {
    this.callables = callables;
    this.classNames = classNames;
    this.symbols.putAll(symbols);
    for (Symbol symbol : symbols.values()) {
      reads.meet(symbol);
    }
  }

  /** The top-level symbols after the last file that was checked. */
  public Map<String, Symbol> symbols() {
    return symbols;
  }

  /**
   * One program for each input.
   *
   * @throws CompileException with the errors of all of them
   */
  public List<Program> check(List<Input> inputs) {
    List<Statement> all = new ArrayList<>();
    for (Input input : inputs) {
      all.addAll(definitions(input));
    }
    Set<String> declarers = LocalVariables.declarers(all, callables);
    Map<String, Span> defined = new HashMap<>();
    List<String> fileClasses = new ArrayList<>();
    for (Input input : inputs) {
      String fileClass = classNames.forFile(packageName(input), input.source().name());
      fileClasses.add(fileClass);
      for (Statement definition : definitions(input)) {
        declare(definition, fileClass, declarers, defined);
      }
    }
    Map<String, Symbol> earlier = new LinkedHashMap<>(symbols);
    List<Program> programs = new ArrayList<>();
    for (Input input : inputs) {
      programs.add(program(input, fileClasses.get(programs.size()), earlier));
    }
    report.throwIfAny();
    return programs;
  }

  static Statement.Header header(Statement definition) {
    return definition instanceof Statement.Constraint constraint
        ? constraint.header()
        : ((Statement.Extern) definition).header();
  }

  private static boolean isDefinition(Statement statement) {
    return statement instanceof Statement.Constraint || statement instanceof Statement.Extern;
  }

  private static List<Statement> definitions(Input input) {
    List<Statement> definitions = new ArrayList<>();
    for (Statement statement : input.statements()) {
      if (isDefinition(statement)) {
        definitions.add(statement);
      }
    }
    return definitions;
  }

  private static String packageName(Input input) {
    return !input.statements().isEmpty()
            && input.statements().get(0) instanceof Statement.PackageName declared
        ? declared.name()
        : DEFAULT_PACKAGE;
  }

  private void declare(
      Statement definition, String fileClass, Set<String> declarers, Map<String, Span> defined) {
    Statement.Header header = header(definition);
    String name = header.name().text();
    try {
      Span first = defined.putIfAbsent(name, header.name().span());
      if (first != null) {
        throw new CompileException(
            Diagnostic.at(header.name().span(), "'" + name + "' is already defined", "rename one")
                .withNote(first, "first defined here"));
      }
      if (definition instanceof Statement.Extern extern && extern.result() != null) {
        ExternFunction function = Headers.function(extern, extern.result());
        functions.put(definition, function);
        callables.define(function);
      } else {
        Signature signature =
            new Signature(
                name,
                Headers.parameters(header),
                classNames.forConstraint(fileClass, name),
                !declarers.contains(name),
                header.documentation());
        signatures.put(definition, signature);
        callables.define(signature);
      }
    } catch (CompileException error) {
      report.add(error);
      callables.defineBroken(name);
    }
  }

  private Program program(Input input, String fileClass, Map<String, Symbol> earlier) {
    Set<String> topLevelNames = new HashSet<>(earlier.keySet());
    List<Statement> statements = new ArrayList<>();
    int position = 0;
    for (Statement statement : input.statements()) {
      if (statement instanceof Statement.PackageName declared) {
        checkPackage(declared, position);
      } else if (!isDefinition(statement) && !(statement instanceof Statement.Import)) {
        statements.add(statement);
      }
      for (Term.Name name : StatementChecker.declaredBy(statement)) {
        topLevelNames.add(name.text());
      }
      position++;
    }
    Scope scope = Scope.ofFile(topLevelNames, earlier);
    StatementChecker checker = new StatementChecker(callables, reads, report);
    List<Definition> definitions = new ArrayList<>();
    List<ExternFunction> ownFunctions = new ArrayList<>();
    for (Statement definition : definitions(input)) {
      Signature signature = signatures.get(definition);
      ExternFunction function = functions.get(definition);
      try {
        if (signature != null) {
          definitions.add(definition(definition, signature, scope.forConstraint(), checker));
        } else if (function != null) {
          ownFunctions.add(function);
        }
      } catch (CompileException error) {
        report.add(error);
      }
    }
    Place.Region region = input.interactive() ? Place.Region.ENTRY : Place.Region.FILE;
    List<Stmt> checked = checker.block(statements, Place.directlyIn(region, scope));
    symbols.clear();
    symbols.putAll(scope.symbols());
    return new Program(
        input.source(),
        packageName(input),
        fileClass,
        List.copyOf(input.imports()),
        List.copyOf(definitions),
        List.copyOf(ownFunctions),
        checked);
  }

  private void checkPackage(Statement.PackageName declared, int position) {
    if (position > 0) {
      report.add(Diagnostic.at(declared.span(), "'package' must come first in a file"));
    } else if ((declared.name() + ".").startsWith("java.")) {
      report.add(Diagnostic.at(declared.span(), "the JVM keeps the package 'java' for itself"));
    } else if (declared.name().length() > Limits.TOKEN_LENGTH) {
      report.add(Diagnostic.at(declared.span(), "this package name is too long"));
    }
  }

  private static Definition definition(
      Statement written, Signature signature, Scope scope, StatementChecker checker) {
    if (!(written instanceof Statement.Constraint constraint)) {
      String javaClass = Headers.propagatorClass((Statement.Extern) written);
      return new Definition.Extern(signature, javaClass, written.span());
    }
    List<Symbol> parameters = new ArrayList<>();
    for (Statement.Parameter parameter : constraint.header().parameters()) {
      Type type = signature.parameters().get(parameters.size()).type();
      parameters.add(scope.declare(parameter.name(), type, Symbol.Kind.PARAMETER, null));
    }
    Place place = Place.directlyIn(Place.Region.CONSTRAINT, scope.inner());
    List<Stmt> body = checker.block(constraint.body(), place);
    return new Definition.Rules(signature, List.copyOf(parameters), body, written.span());
  }
}
