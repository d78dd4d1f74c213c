package dev.indexical.maven;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.verify.internal.Options;
import dev.indexical.verify.internal.Subject;
import dev.indexical.verify.internal.Verdict;
import dev.indexical.verify.internal.Verifier;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Searches every constraint for a counterexample, as {@code idx verify} does. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class VerifyMojo extends IdxMojo {
  /** Skips verification, along with the project's tests. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  /** Skips verification; by default when the project's tests are not even compiled. */
  @Parameter(property = "idx.verify.skip", defaultValue = "${maven.test.skip}")
  boolean skip;

  /** Scales the number of cases; 1 takes about a second a constraint. */
  @Parameter(property = "idx.verify.effort", defaultValue = "1")
  double effort;

  @Override
  void execute(List<Path> files, ClassLoader projectClasses) throws MojoFailureException {
    if (skip || skipTests) {
      getLog().info("Verification is skipped");
      return;
    }
    Options options = options();
    Pipeline pipeline = new Pipeline(new JavaPaths(projectClasses, List.of()));
    int wrong = 0;
    for (Program program : pipeline.checkEach(files)) {
      ClassLoader classes = pipeline.load(program);
      for (Definition definition : program.definitions()) {
        Subject subject = new Subject(definition.signature(), definition, classes);
        Verdict verdict = new Verifier(options).verify(subject);
        log(definition, verdict);
        wrong += verdict.result() == Verdict.Result.COUNTEREXAMPLE ? 1 : 0;
      }
    }
    if (wrong > 0) {
      throw new MojoFailureException(
          "Idx found a counterexample to " + Wording.counted(wrong, "constraint"));
    }
  }

  private Options options() throws MojoFailureException {
    Options usual = Options.DEFAULT;
    try {
      return new Options(usual.values(), usual.maxLength(), effort, usual.seed(), usual.patience());
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private void log(Definition definition, Verdict verdict) {
    switch (verdict.result()) {
      case PASSED -> verdict.report().lines().forEach(getLog()::info);
      case UNTESTED -> verdict.report().lines().forEach(getLog()::warn);
      case COUNTEREXAMPLE -> {
        logError(
            place(definition.span()) + definition.signature().name() + " has a counterexample");
        logError(verdict.report());
      }
    }
  }
}
