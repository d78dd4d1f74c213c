package dev.indexical.compiler.internal.extern;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes compiled Java classes, and runs none of their code. */
final class ClassPath {
  private final ClassLoader loader;

  ClassPath(ClassLoader loader) {
    this.loader = loader;
  }

  boolean contains(String binaryName) {
    try {
      Class.forName(binaryName, false, loader);
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /** The class of that name, or null. Throws a LinkageError if it exists but cannot be used. */
  @Nullable JavaClass find(String binaryName) {
    Class<?> found;
    try {
      found = Class.forName(binaryName, false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    }
    List<JavaClass.Member> constructors = new ArrayList<>();
    for (Constructor<?> constructor : found.getDeclaredConstructors()) {
      constructors.add(member(found.getSimpleName(), constructor, void.class));
    }
    List<JavaClass.Member> methods = new ArrayList<>();
    for (Method method : found.getDeclaredMethods()) {
      methods.add(member(method.getName(), method, method.getReturnType()));
    }
    Class<?> superclass = found.getSuperclass();
    return new JavaClass(
        binaryName,
        Modifier.isPublic(found.getModifiers())
            && found.getModule().isExported(found.getPackageName()),
        Modifier.isAbstract(found.getModifiers()),
        found.isInterface(),
        superclass == null ? null : superclass.getName(),
        constructors,
        methods,
        origin(found),
        null);
  }

  private static JavaClass.Member member(String name, Executable code, Class<?> result) {
    List<String> parameters = new ArrayList<>();
    for (Class<?> parameter : code.getParameterTypes()) {
      parameters.add(parameter.getTypeName());
    }
    int modifiers = code.getModifiers();
    return new JavaClass.Member(
        name,
        Modifier.isPublic(modifiers),
        Modifier.isStatic(modifiers),
        parameters,
        result.getTypeName(),
        null);
  }

  private static String origin(Class<?> found) {
    CodeSource source = found.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return found.getModule().isNamed() ? found.getModule().getName() : "an imported jar";
    }
    return source.getLocation().getPath().replace("%20", " ");
  }
}
