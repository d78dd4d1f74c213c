package dev.indexical.cli;

import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.runner.internal.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Training {
  private Training() {}

  public static void main(String[] args)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path model = extract("training.idx");
    Path data = extract("training.json");
    Path flat = extract("training.fzn");
    Path jar = Files.createTempFile("idx", ".jar");
    try {
      run("run", flat.toString(), "-s");
      run("run", model.toString(), "-D", "n=5", "-s");
      run("run", model.toString(), "--data", data.toString(), "--json", "--check");
      run("explain", model.toString());
      run("compile", model.toString(), "-o", jar.toString());
      new ReplCommand(new Console(OutputStream.nullOutputStream(), System.err)).repl().rehearse();
    } finally {
      Files.delete(model);
      Files.delete(data);
      Files.delete(flat);
      Files.delete(jar);
    }
    loadEveryClassOfIdx();
  }

  /** No one model meets every operator and constraint, so the rest are loaded by name. */
  private static void loadEveryClassOfIdx()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path own = Path.of(Training.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(own.resolveSibling(""), "idx*.jar")) {
      for (Path jar : jars) {
        for (String entry : Archives.read(jar).keySet()) {
          if (entry.startsWith("dev/") && entry.endsWith(".class")) {
            String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
            Class.forName(name, false, Training.class.getClassLoader());
          }
        }
      }
    }
  }

  private static void run(String... arguments) {
    Main.run(OutputStream.nullOutputStream(), System.err, arguments);
  }

  private static Path extract(String resource) throws IOException {
    try (InputStream text = Objects.requireNonNull(Training.class.getResourceAsStream(resource))) {
      return Files.write(Files.createTempFile("idx", resource), text.readAllBytes());
    }
  }
}
