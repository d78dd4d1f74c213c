package dev.indexical.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.compiler.internal.jar.OutputFiles;
import dev.indexical.lang.internal.source.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Compiles .idx files before javac runs. The propagators go straight into the output folder; the
 * typed classes become generated source, so that IDEs show their documentation.
 */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CompileMojo extends IdxMojo {
  @Override
  void execute(List<Path> files, ClassLoader projectClasses) {
    Path target = Path.of(project.getBuild().getDirectory());
    Path generated = target.resolve("generated-sources").resolve("idx");
    Map<String, byte[]> classes = new TreeMap<>();
    Map<String, byte[]> sources = new TreeMap<>();
    getLog().info("Compiling " + Wording.counted(files.size(), ".idx file"));
    if (!files.isEmpty()) {
      List<Path> javaRoots =
          project.getCompileSourceRoots().stream()
              .map(root -> project.getBasedir().toPath().resolve(root))
              .toList();
      Build build = Build.of(files, new JavaPaths(projectClasses, javaRoots));
      classes.putAll(JarLayout.entriesOf(build.jar()));
      build.javaSources().forEach((name, text) -> sources.put(name, inProjectEncoding(text)));
      sources.keySet().forEach(name -> classes.remove(name.replaceFirst("java$", "class")));
      project.addCompileSourceRoot(generated.toString());
    }
    Path output = Path.of(project.getBuild().getOutputDirectory());
    OutputFiles.update(output, classes, target.resolve("idx-status").resolve("classes"));
    OutputFiles.update(generated, sources, target.resolve("idx-status").resolve("sources"));
  }

  /** UTF-8 if the project says so, and otherwise ASCII with Unicode escapes. */
  private byte[] inProjectEncoding(byte[] utf8) {
    String encoding = project.getProperties().getProperty("project.build.sourceEncoding");
    if (UTF_8.name().equalsIgnoreCase(encoding)) {
      return utf8;
    }
    StringBuilder ascii = new StringBuilder();
    new String(utf8, UTF_8)
        .chars()
        .forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c)));
    return ascii.toString().getBytes(UTF_8);
  }
}
