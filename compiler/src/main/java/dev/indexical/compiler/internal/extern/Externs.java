package dev.indexical.compiler.internal.extern;

import dev.indexical.Propagator;
import dev.indexical.compiler.internal.backend.JavaLinks;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds {@code extern} declarations to the Java that they name, in source or compiled. */
public final class Externs implements JavaLinks {
  private final ClassLoader loader;
  private final List<Path> sourceRoots;
  private final Map<String, JavaClass> known = new HashMap<>();

  /** A class is looked for in the sources first, since its class file may be out of date. */
  public Externs(ClassLoader loader, List<Path> sourceRoots) {
    this.loader = loader;
    this.sourceRoots = sourceRoots;
  }

  /** The errors in a program's own externs. */
  public List<Diagnostic> check(Program program) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Definition definition : program.definitions()) {
      try {
        if (definition instanceof Definition.Extern extern) {
          constructorDescriptor(extern);
        }
      } catch (CompileException e) {
        errors.addAll(e.diagnostics());
      }
    }
    for (ExternFunction function : program.functions()) {
      try {
        methodDescriptor(function);
      } catch (CompileException e) {
        errors.addAll(e.diagnostics());
      }
    }
    return errors;
  }

  @Override
  public String constructorDescriptor(Definition.Extern extern) {
    Span span = extern.span();
    JavaClass found = publicClass(extern.javaClass(), span);
    if (!lineage(found, span).contains(Propagator.class.getName())) {
      throw unfit(span, found, "does not extend " + Propagator.class.getName());
    }
    if (found.isAbstract()) {
      throw unfit(span, found, "is abstract");
    }
    List<String> parameters = JavaTypes.canonical(extern.signature().parameters());
    JavaClass.Member wanted =
        new JavaClass.Member(JavaTypes.simple(found.name()), true, false, parameters, "void", null);
    return choose(wanted, found.constructors(), found, span);
  }

  @Override
  public String methodDescriptor(ExternFunction function) {
    Span span = function.span();
    JavaClass found = publicClass(function.javaClass(), span);
    if (found.isInterface()) {
      throw unfit(span, found, "is an interface, and an extern's method must be in a class");
    }
    List<JavaClass.Member> candidates = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (String ancestor : lineage(found, span)) {
      JavaClass owner = find(ancestor, span);
      for (JavaClass.Member method : owner == null ? found.methods() : owner.methods()) {
        names.add(method.name());
        if (method.name().equals(function.javaMethod())) {
          candidates.add(method);
        }
      }
    }
    if (candidates.isEmpty()) {
      Diagnostic error = about(span, found, "has no method " + function.javaMethod());
      throw new CompileException(
          error.withRepair(Wording.didYouMean(function.javaMethod(), names)));
    }
    List<String> parameters = JavaTypes.canonical(function.parameters());
    String result = JavaTypes.canonical(function.result());
    JavaClass.Member wanted =
        new JavaClass.Member(function.javaMethod(), true, true, parameters, result, null);
    return choose(wanted, candidates, found, span);
  }

  /** The descriptor of the candidate that needs the fewest conversions. */
  private static String choose(
      JavaClass.Member wanted, List<JavaClass.Member> candidates, JavaClass owner, Span span) {
    // Reflection lists members in no fixed order, and the choice must not depend on it.
    List<JavaClass.Member> ranked = new ArrayList<>(candidates);
    ranked.sort(
        Comparator.<JavaClass.Member>comparingInt(member -> distance(wanted, member))
            .thenComparing(JavaTypes::descriptor));
    if (!ranked.isEmpty() && distance(wanted, ranked.get(0)) < JavaTypes.MISMATCH) {
      return JavaTypes.descriptor(ranked.get(0));
    }
    String kind = wanted.isStatic() ? "method" : "constructor";
    String lacks = "has no " + kind + " '" + show(wanted) + "'";
    Diagnostic error = Diagnostic.at(span, owner.name() + " " + lacks);
    List<String> compiled = new ArrayList<>();
    for (JavaClass.Member candidate : ranked) {
      if (candidate.place() == null) {
        compiled.add("'" + show(candidate) + "'");
      } else {
        error = error.withNote(candidate.place(), "Java declares '" + show(candidate) + "'");
      }
    }
    if (!compiled.isEmpty()) {
      error = error.withRepair("in " + owner.origin() + " it has " + String.join(", ", compiled));
    }
    throw new CompileException(error);
  }

  private static int distance(JavaClass.Member wanted, JavaClass.Member found) {
    if (!found.isPublic()
        || found.isStatic() != wanted.isStatic()
        || found.parameters().size() != wanted.parameters().size()) {
      return JavaTypes.MISMATCH;
    }
    int distance = JavaTypes.distance(wanted.result(), found.result());
    for (int i = 0; i < found.parameters().size(); i++) {
      distance += JavaTypes.distance(wanted.parameters().get(i), found.parameters().get(i));
    }
    return distance;
  }

  private static String show(JavaClass.Member member) {
    String modifiers = (member.isPublic() ? "public " : "") + (member.isStatic() ? "static " : "");
    return modifiers + JavaTypes.show(member.result(), member.name(), member.parameters());
  }

  private JavaClass publicClass(String name, Span span) {
    JavaClass found = find(name, span);
    if (found == null) {
      int dot = name.lastIndexOf('.');
      String nested = dot < 0 ? name : name.substring(0, dot) + '$' + name.substring(dot + 1);
      String repair =
          find(nested, span) != null
              ? "a nested class is written " + nested
              : "put it on the --classpath; to check or compile, its source on the --sourcepath"
                  + " will do";
      throw new CompileException(Diagnostic.at(span, "cannot find the Java class " + name, repair));
    }
    if (!found.isPublic()) {
      throw unfit(span, found, "is not public");
    }
    return found;
  }

  /** The names of a class and its superclasses, as far as they can be found. */
  private Set<String> lineage(JavaClass start, Span span) {
    Set<String> names = new LinkedHashSet<>(List.of(start.name()));
    JavaClass current = start;
    while (current != null && current.superclass() != null && names.add(current.superclass())) {
      current = find(current.superclass(), span);
    }
    return names;
  }

  private @Nullable JavaClass find(String name, Span span) {
    JavaClass found = known.get(name);
    ClassPath classPath = new ClassPath(loader);
    if (found == null && !sourceRoots.isEmpty()) {
      found = new SourcePath(sourceRoots, classPath).find(name);
    }
    try {
      found = found == null ? classPath.find(name) : found;
    } catch (LinkageError e) {
      throw new CompileException(
          Diagnostic.at(span, "the Java class " + name + " cannot be loaded: " + e));
    }
    if (found != null) {
      known.put(name, found);
    }
    return found;
  }

  private static CompileException unfit(Span span, JavaClass found, String complaint) {
    return new CompileException(about(span, found, complaint));
  }

  private static Diagnostic about(Span span, JavaClass found, String complaint) {
    if (found.place() == null) {
      return Diagnostic.at(span, found.name() + " (in " + found.origin() + ") " + complaint);
    }
    return Diagnostic.at(span, found.name() + " " + complaint)
        .withNote(found.place(), "the class is declared here");
  }
}
