package dev.indexical.compiler.internal.driver;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Where the Java behind {@code extern} declarations is found.
 *
 * @param loader also the source of the runtime and the standard library
 * @param sourceRoots folders of Java sources, which serve for checking and not for running
 */
public record JavaPaths(ClassLoader loader, List<Path> sourceRoots) {
  /** Only what the compiler's own class loader offers. */
  public static JavaPaths none() {
    return new JavaPaths(Objects.requireNonNull(JavaPaths.class.getClassLoader()), List.of());
  }

  /** The compiler's own classes, then the given jars and folders, all of which must exist. */
  public static JavaPaths of(List<Path> classPath, List<Path> sourceRoots) {
    for (Path root : sourceRoots) {
      if (!Files.isDirectory(root)) {
        throw new CompileException(Diagnostic.in(root.toString(), "no such folder"));
      }
    }
    ClassLoader own = none().loader();
    if (classPath.isEmpty()) {
      return new JavaPaths(own, sourceRoots);
    }
    return new JavaPaths(new URLClassLoader(urls(classPath), own), sourceRoots);
  }

  /** The URLs of jars and folders, all of which must exist. */
  public static URL[] urls(List<Path> classPath) {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      Path entry = classPath.get(i);
      if (!Files.exists(entry)) {
        throw new CompileException(Diagnostic.in(entry.toString(), "no such jar or folder"));
      }
      try {
        urls[i] = entry.toUri().toURL();
      } catch (MalformedURLException e) {
        throw new IllegalArgumentException(e);
      }
    }
    return urls;
  }
}
