package dev.indexical.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds a copy of the example client with the plugin that has just been packaged. */
@DisabledOnOs(OS.WINDOWS)
class RosterIT {
  private static final String VERSION = System.getProperty("idx.version");
  private static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  private static final String SOURCE = "src/main/idx/roster.idx";

  private final Path folder;
  private final Path project;
  private final Path repository;
  private final List<Path> links = new ArrayList<>();

  private record Result(int status, String log) {}

  RosterIT(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    project = folder.resolve("roster");
    repository = folder.resolve("repository");
  }

  @BeforeEach
  void copyTheExample() throws IOException {
    Path example = CHECKOUT.resolve("examples/roster");
    try (Stream<Path> files = Files.walk(example.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy(file, project.resolve(example.relativize(file)));
      }
    }
    copy(example.resolve("pom.xml"), project.resolve("pom.xml"));
  }

  /** A local repository that has this build's artifacts, and links to the user's for the rest. */
  @BeforeEach
  void stageTheArtifacts() throws IOException {
    Path usual = Path.of(System.getProperty("maven.repository"));
    Files.createDirectories(repository);
    for (String group : usual.toFile().list()) {
      if (!group.equals("dev")) {
        links.add(Files.createSymbolicLink(repository.resolve(group), usual.resolve(group)));
      }
    }
    copy(CHECKOUT.resolve("pom.xml"), staged("idx", ".pom"));
    for (String name :
        List.of("runtime", "lang", "compiler", "stdlib", "tools/verify", "tools/maven-plugin")) {
      Path module = CHECKOUT.resolve(name);
      String artifact = "idx-" + module.getFileName();
      copy(module.resolve("pom.xml"), staged(artifact, ".pom"));
      copy(module.resolve("target/" + artifact + "-" + VERSION + ".jar"), staged(artifact, ".jar"));
    }
  }

  @AfterEach
  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  @Test
  void theExampleBuildsVerifiesAndRunsWithoutTheCompiler() throws Exception {
    Result build = maven("package");
    assertThat(build.status()).as(build.log()).isZero();
    assertThat(build.log()).contains("rotates_forward", "longest_stretch", "Tests run: 2, Fail");
    assertThat(project.resolve("target/generated-sources/idx/com/example/roster/Roster.java"))
        .content()
        .contains("Tomorrow is a day off");

    String classPath =
        String.join(
            File.pathSeparator,
            "target/roster-1.0.jar",
            staged("idx-runtime", ".jar").toString(),
            staged("idx-stdlib", ".jar").toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(run(java, "-cp", classPath, "com.example.roster.Main").log())
        .matches("([.ELN]{14}\n){7}");
  }

  @Test
  void anErrorIsLoggedInTheFormThatIdesLink() throws Exception {
    edit("{0} | min(today)..max", "{0} | max(today)..max");
    Result build = maven("compile");
    assertThat(build.status()).isNotZero();
    assertThat(build.log()).contains("[ERROR] " + project.resolve(SOURCE) + ":[8,21] ");
  }

  @Test
  void aCounterexampleFailsTheBuild() throws Exception {
    edit("tomorrow >= today", "tomorrow > today");
    Result build = maven("compile", "idx:verify");
    assertThat(build.status()).isNotZero();
    assertThat(build.log()).contains("] rotates_forward has a counterexample");
  }

  private void edit(String from, String to) throws IOException {
    Path source = project.resolve(SOURCE);
    Files.writeString(source, Files.readString(source).replace(from, to));
  }

  private Path staged(String artifact, String extension) {
    String file = artifact + "-" + VERSION + extension;
    return repository.resolve(Path.of("dev", "indexical", artifact, VERSION, file));
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to);
  }

  private Result maven(String... goals) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", "mvn").toString());
    command.addAll(List.of("-B", "-Dmaven.repo.local=" + repository, "-Didx.verify.effort=0.2"));
    command.addAll(List.of(goals));
    return run(command.toArray(new String[0]));
  }

  private Result run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the process has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Result(process.exitValue(), Files.readString(log));
  }
}
