package dev.indexical.runner.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.IdxException;
import dev.indexical.internal.CompiledModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The main class of a jar made by {@code idx compile --standalone}. */
public final class Standalone {
  /** The entry that names the model's class and then, a line each, its parameters. */
  public static final String ENTRY = "META-INF/idx-standalone";

  private static final List<Flag> LEFT_OUT = List.of(Flag.CLASS_PATH, Flag.WITH);

  private Standalone() {}

  /** The content of {@link #ENTRY}. */
  public static byte[] describe(String scriptClass, Map<String, String> parameters) {
    StringBuilder text = new StringBuilder(scriptClass).append('\n');
    parameters.forEach((name, type) -> text.append(type).append(' ').append(name).append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  public static void main(String[] args) {
    Console console = Console.ofProcess();
    int status;
    try {
      status = run(new RunOptions(List.of(args)), console);
    } catch (RuntimeException | Error e) {
      status = Failures.report(e, console);
    }
    System.exit(status);
  }

  private static int run(RunOptions options, Console console) {
    if (options.has(Flag.HELP)) {
      console.print(help(load().parameters()));
      console.flush();
      return 0;
    }
    if (!options.operands().isEmpty()) {
      String operand = options.operands().get(0);
      throw new UsageException("unexpected '" + operand + "'; this jar runs its own model");
    }
    if (options.has(Flag.CLASS_PATH)) {
      throw new UsageException("this jar carries its own Java classes, and takes no --classpath");
    }
    if (options.has(Flag.WITH)) {
      throw new UsageException("this jar carries its own constraints, and takes no --with");
    }
    return Runner.run(() -> new ModelJob(load(), options), options, console);
  }

  private static CompiledModel load() {
    ClassLoader loader = Objects.requireNonNull(Standalone.class.getClassLoader());
    try (InputStream entry = loader.getResourceAsStream(ENTRY)) {
      if (entry == null) {
        throw new IdxException("this jar has no model; make one with 'idx compile --standalone'");
      }
      List<String> lines = new String(entry.readAllBytes(), UTF_8).lines().toList();
      Map<String, String> parameters = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        int space = line.indexOf(' ');
        parameters.put(line.substring(space + 1), line.substring(0, space));
      }
      return CompiledModel.load(loader, lines.get(0), parameters);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String help(Map<String, String> parameters) {
    StringBuilder text = new StringBuilder("Usage: java -jar JAR [OPTIONS]\n\nOptions:\n");
    for (Flag flag : Flag.values()) {
      if (!LEFT_OUT.contains(flag)) {
        String call = String.join(", ", flag.names()) + " " + flag.valueLabel();
        text.append(String.format("  %-24s %s\n", call, flag.description()));
      }
    }
    text.append(parameters.isEmpty() ? "" : "\nParameters:\n");
    parameters.forEach((name, type) -> text.append("  " + type + " " + name + "\n"));
    return text.toString();
  }
}
