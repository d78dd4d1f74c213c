package dev.indexical.compiler.internal.extern;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.type.Type;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes Java classes from their source, so that javac need not have run. */
final class SourcePath {
  private final List<Path> roots;
  private final ClassPath classPath;

  /** {@code classPath} helps to tell what the simple names in a source stand for. */
  SourcePath(List<Path> roots, ClassPath classPath) {
    this.roots = roots;
    this.classPath = classPath;
  }

  /** The class of that name, or null. Throws a CompileException if its file is not Java. */
  @Nullable JavaClass find(String binaryName) {
    Path file = fileOf(binaryName);
    if (file == null) {
      return null;
    }
    Source source = TextFiles.read(file);
    CompilationUnit unit = parse(source);
    List<? extends Node> candidates = unit.getTypes();
    TypeDeclaration<?> found = null;
    for (String name : binaryName.substring(binaryName.lastIndexOf('.') + 1).split("\\$", -1)) {
      found = named(name, candidates);
      if (found == null) {
        return null;
      }
      candidates = found.getMembers();
    }
    return found == null ? null : new JavaFile(source, unit).describe(binaryName, found);
  }

  private @Nullable Path fileOf(String binaryName) {
    int nested = binaryName.indexOf('$');
    String outermost = nested < 0 ? binaryName : binaryName.substring(0, nested);
    for (Path root : roots) {
      Path file = root.resolve(outermost.replace('.', '/') + ".java");
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  private static @Nullable TypeDeclaration<?> named(String name, List<? extends Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof TypeDeclaration<?> type && type.getNameAsString().equals(name)) {
        return type;
      }
    }
    return null;
  }

  private static CompilationUnit parse(Source source) {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
            .setAttributeComments(false)
            .setTabSize(1);
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(source.text());
    // Only declarations matter here; whatever else is wrong is for javac to report.
    CompilationUnit unit = result.getResult().orElse(null);
    if (unit != null && unit.getParsed() == Node.Parsedness.PARSED) {
      return unit;
    }
    Position at =
        result.getProblems().stream()
            .findFirst()
            .flatMap(Problem::getLocation)
            .flatMap(TokenRange::toRange)
            .map(range -> range.begin)
            .orElse(Position.HOME);
    throw new CompileException(
        Diagnostic.at(span(source, at, 1), "an extern needs this Java file, which does not parse"));
  }

  private static Span span(Source source, Position at, int length) {
    int start = 0;
    for (int line = 1; line < at.line; line++) {
      start = source.text().indexOf('\n', start) + 1;
    }
    start = Math.min(start + Math.max(0, at.column - 1), source.text().length());
    return new Span(source, start, Math.min(start + length, source.text().length()));
  }

  /** One parsed file, whose imports give simple names their meaning. */
  private final class JavaFile {
    private final Source source;
    private final CompilationUnit unit;
    private final String prefix;

    JavaFile(Source source, CompilationUnit unit) {
      this.source = source;
      this.unit = unit;
      this.prefix = unit.getPackageDeclaration().map(p -> p.getNameAsString() + ".").orElse("");
    }

    JavaClass describe(String binaryName, TypeDeclaration<?> type) {
      List<JavaClass.Member> constructors = new ArrayList<>();
      type.getConstructors().forEach(constructor -> constructors.add(member(constructor, "void")));
      Span place = place(type.getName());
      if (constructors.isEmpty()) {
        String name = type.getNameAsString();
        constructors.add(
            new JavaClass.Member(name, type.isPublic(), false, List.of(), "void", place));
      }
      List<JavaClass.Member> methods = new ArrayList<>();
      for (MethodDeclaration method : type.getMethods()) {
        methods.add(member(method, typeName(method.getType())));
      }
      boolean isInterface = false;
      boolean isAbstract = false;
      String superclass = null;
      if (type instanceof ClassOrInterfaceDeclaration declared) {
        isInterface = declared.isInterface();
        isAbstract = declared.isAbstract();
        if (!isInterface && declared.getExtendedTypes().isNonEmpty()) {
          superclass = typeName(declared.getExtendedTypes(0));
        }
      }
      if (type.isNestedType() && !type.isStatic()) {
        // The constructors of an inner class take the outer instance first.
        String outer = binaryName.substring(0, binaryName.lastIndexOf('$'));
        constructors.replaceAll(member -> withFirstParameter(outer, member));
      }
      return new JavaClass(
          binaryName,
          type.isPublic(),
          isAbstract,
          isInterface,
          superclass,
          constructors,
          methods,
          source.name(),
          place);
    }

    private JavaClass.Member withFirstParameter(String type, JavaClass.Member member) {
      List<String> parameters = new ArrayList<>(member.parameters());
      parameters.add(0, type);
      return new JavaClass.Member(
          member.name(), member.isPublic(), false, parameters, "void", member.place());
    }

    private JavaClass.Member member(CallableDeclaration<?> code, String result) {
      List<String> parameters = new ArrayList<>();
      for (Parameter parameter : code.getParameters()) {
        parameters.add(typeName(parameter.getType()) + (parameter.isVarArgs() ? "[]" : ""));
      }
      return new JavaClass.Member(
          code.getNameAsString(),
          code.isPublic(),
          code.isStatic(),
          parameters,
          result,
          place(code.getName()));
    }

    private Span place(SimpleName name) {
      return span(source, name.getBegin().orElse(Position.HOME), name.asString().length());
    }

    private String typeName(Type type) {
      if (type.isArrayType()) {
        return typeName(type.asArrayType().getComponentType()) + "[]";
      }
      if (!type.isClassOrInterfaceType()) {
        return type.asString();
      }
      String written = type.asClassOrInterfaceType().getNameWithScope();
      int dot = written.indexOf('.');
      String first = resolve(dot < 0 ? written : written.substring(0, dot));
      if (first == null) {
        return binaryName(written);
      }
      return dot < 0 ? first : first + written.substring(dot).replace('.', '$');
    }

    /** The binary name that a simple name stands for, by Java's order of shadowing. */
    private @Nullable String resolve(String simple) {
      for (TypeDeclaration<?> declared : unit.findAll(TypeDeclaration.class)) {
        String qualified = declared.getFullyQualifiedName().orElse(null);
        if (qualified != null && declared.getNameAsString().equals(simple)) {
          return prefix + qualified.substring(prefix.length()).replace('.', '$');
        }
      }
      List<String> candidates = new ArrayList<>(List.of(prefix + simple));
      for (ImportDeclaration imported : unit.getImports()) {
        if (imported.isAsterisk()) {
          candidates.add(binaryName(imported.getNameAsString() + "." + simple));
        } else if (imported.getName().getIdentifier().equals(simple)) {
          return binaryName(imported.getNameAsString());
        }
      }
      candidates.add("java.lang." + simple);
      return candidates.stream().filter(this::exists).findFirst().orElse(null);
    }

    private String binaryName(String qualified) {
      for (int dot = qualified.indexOf('.'); dot >= 0; dot = qualified.indexOf('.', dot + 1)) {
        if (exists(qualified.substring(0, dot))) {
          return qualified.substring(0, dot) + qualified.substring(dot).replace('.', '$');
        }
      }
      return qualified;
    }

    private boolean exists(String binaryName) {
      return binaryName.contains("$")
          ? classPath.contains(binaryName)
          : fileOf(binaryName) != null || classPath.contains(binaryName);
    }
  }
}
