package dev.indexical.maven;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals share: finding the files, the project's class path, and reporting errors. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class IdxMojo extends AbstractMojo {
  private static final Pattern PLACE = Pattern.compile("^(\\S.*?):(\\d+):(\\d+): (?:error: )?");

  /** The folder of the .idx files, which is searched to any depth. */
  @Parameter(defaultValue = "${project.basedir}/src/main/idx")
  File sourceDirectory;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** Does the goal's work; errors in the files are thrown as a CompileException. */
  abstract void execute(List<Path> files, ClassLoader projectClasses) throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try (URLClassLoader projectClasses =
        new URLClassLoader(JavaPaths.urls(classPath()), JavaPaths.none().loader())) {
      execute(files(), projectClasses);
    } catch (CompileException e) {
      e.diagnostics().stream().map(Diagnostic::render).forEach(this::logError);
      throw new MojoFailureException(Wording.counted(e.diagnostics().size(), "error") + " in Idx");
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private List<Path> classPath() throws DependencyResolutionRequiredException {
    return project.getCompileClasspathElements().stream()
        .map(Path::of)
        .filter(Files::exists)
        .toList();
  }

  private List<Path> files() throws IOException {
    if (!sourceDirectory.isDirectory()) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(sourceDirectory.toPath().toRealPath())) {
      return all.filter(file -> file.toString().endsWith(".idx") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  /** Logs a report with its places as javac's are logged, which is the form that IDEs link. */
  final void logError(String report) {
    report.lines().forEach(line -> getLog().error(PLACE.matcher(line).replaceFirst("$1:[$2,$3] ")));
  }

  static String place(Span span) {
    return span.source().name() + ":" + span.line() + ":" + span.column() + ": ";
  }
}
