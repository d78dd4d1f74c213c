package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;

/** A folder in which a test writes files and runs commands, as a user would. */
record Sandbox(Path folder) {
  static final String QUEENS = Path.of("../../examples/queens.idx").toAbsolutePath().toString();

  /** What a command did. The sandbox's own path is cut from the texts. */
  record Result(int status, String out, String err) {
    /** The output of a command that must have succeeded without a word on standard error. */
    String success() {
      assertThat(err).isEmpty();
      assertThat(status).as(out).isZero();
      return out;
    }

    /** The errors of a command that must have ended with a status, and with no stack trace. */
    String failure(int expected) {
      assertThat(err).doesNotContain("\tat ").doesNotContain("unexpected java");
      assertThat(status).as(out + err).isEqualTo(expected);
      return err;
    }
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  String write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  String write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes).toString();
  }

  byte[] read(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  /** Runs idx in this process. */
  Result idx(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(out, err, arguments);
    return result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a model that is given as text. */
  Result run(String model, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("run", write("model.idx", model)));
    arguments.addAll(List.of(options));
    return idx(arguments.toArray(new String[0]));
  }

  /** Compiles Java files into the folder {@code classes}, and returns that. */
  String javac(String classPath, String... more) {
    List<String> arguments = new ArrayList<>(List.of("-d", path("classes"), "-encoding", "UTF-8"));
    arguments.addAll(List.of("-proc:none", "-cp", classPath));
    arguments.addAll(List.of(more));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(new String[0]));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    return path("classes");
  }

  /** Runs a JVM of its own. */
  Result java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    return finish(start(new ProcessBuilder(command)));
  }

  Process start(ProcessBuilder command) throws IOException {
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  Result finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the process has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return result(
        process.exitValue(), new String(read("stdout"), UTF_8), new String(read("stderr"), UTF_8));
  }

  private Result result(int status, String out, String err) {
    String prefix = folder + File.separator;
    return new Result(status, out.replace(prefix, ""), err.replace(prefix, ""));
  }

  /** The jar or folder that a class of this project comes from. */
  static String homeOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String classPath(String... entries) {
    return String.join(File.pathSeparator, entries);
  }
}
