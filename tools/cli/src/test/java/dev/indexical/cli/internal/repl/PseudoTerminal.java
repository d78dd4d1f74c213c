package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The REPL in a JVM of its own, on a pseudo-terminal that util-linux's {@code script} makes. */
final class PseudoTerminal implements AutoCloseable {
  private static final Pattern ESCAPE = Pattern.compile("\u001b(\\[[0-9;?]*[a-zA-Z]|[=>]|\\(B)|\r");

  /** A shell ignores SIGINT in what it runs in the background, and so might the JVM under test. */
  private static final String COMMAND =
      "stty rows 50 cols 100; exec env --default-signal=INT \"$JAVA\" -XX:TieredStopAtLevel=1"
          + " -XX:+UseSerialGC "
          + Main.class.getName();

  private final Process process;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private int seen;

  PseudoTerminal(Path folder, Map<String, String> environment) throws IOException {
    ProcessBuilder script = new ProcessBuilder("script", "-qefc", COMMAND, "/dev/null");
    Map<String, String> variables = script.environment();
    variables.remove("NO_COLOR");
    variables.put("SHELL", "/bin/sh");
    variables.put("TERM", "xterm");
    variables.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    variables.put("CLASSPATH", System.getProperty("java.class.path"));
    variables.put("XDG_STATE_HOME", folder.toString());
    variables.putAll(environment);
    process = script.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  static boolean isAvailable() throws InterruptedException {
    try {
      return new ProcessBuilder("script", "-qefc", "env --default-signal=INT true", "/dev/null")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Types a line, and waits for some texts and then for the next prompt. */
  void enter(String keys, String... answers) throws IOException, InterruptedException {
    type(keys + "\r");
    await(answers);
    await("\nidx> ");
  }

  /** Waits until the screen has shown the texts in turn, after all that was awaited before. */
  void await(String... texts) throws IOException, InterruptedException {
    long patience = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    for (String text : texts) {
      while (text().indexOf(text, seen) < 0) {
        int waiting = process.getInputStream().available();
        if (waiting == 0 && (!process.isAlive() || System.nanoTime() > patience)) {
          assertThat(text().substring(seen)).contains(text);
        }
        received.writeBytes(process.getInputStream().readNBytes(waiting));
        Thread.sleep(5);
      }
      seen = text().indexOf(text, seen) + text.length();
    }
  }

  /** All output so far, with its escape sequences. */
  String raw() {
    return received.toString(UTF_8);
  }

  private String text() {
    return ESCAPE.matcher(raw()).replaceAll("");
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
