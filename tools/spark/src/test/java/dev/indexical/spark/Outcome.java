package dev.indexical.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.runner.internal.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** How a run of the job ended. */
record Outcome(int status, String out, String err) {
  static final Path EXAMPLES = Path.of(System.getProperty("idx.examples"));
  static final Path QUEENS = EXAMPLES.resolve("queens.idx");

  /** Settings under which Spark listens on loopback alone. */
  static SparkConf loopback(String master) {
    return new SparkConf()
        .setMaster(master)
        .setAppName("test")
        .set("spark.ui.enabled", "false")
        .set("spark.master.rest.enabled", "false")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1");
  }

  static Outcome of(Supplier<JavaSparkContext> spark, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = SparkSearch.run(spark, new Console(out, err), words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The solutions in an output folder, of a model that shows one name. */
  static List<String> solutionsIn(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().startsWith("part-")) {
          lines.addAll(Files.readAllLines(file));
        }
      }
    }
    lines.removeIf("----------"::equals);
    return lines;
  }

  long statistic(String name) {
    String prefix = "%%%mzn-stat: " + name + "=";
    return out.lines()
        .filter(line -> line.startsWith(prefix))
        .mapToLong(line -> Long.parseLong(line.substring(prefix.length())))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + this));
  }
}
