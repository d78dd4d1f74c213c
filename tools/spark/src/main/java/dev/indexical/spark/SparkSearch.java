package dev.indexical.spark;

import dev.indexical.IdxException;
import dev.indexical.runner.internal.Console;
import dev.indexical.runner.internal.Failures;
import dev.indexical.runner.internal.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The main class for {@code spark-submit}. */
@Command(
    name = "idx-spark",
    sortOptions = false,
    description = "Count or list the solutions of a model, or find its best, on Spark.")
public final class SparkSearch {
  @Parameters(paramLabel = "MODEL", description = "An .idx file or a compiled .jar.")
  private Path model = Path.of("");

  @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Give a parameter a value.")
  private List<String> defines = new ArrayList<>();

  @Option(names = "--data", paramLabel = "FILE", description = "Read parameters from a JSON file.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = {"-f", "--free-search"},
      description = "Ignore the search that the model asks for.")
  private boolean free;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Write all solutions into a new folder, on any file system of Hadoop's.")
  private @Nullable String output;

  @Option(
      names = "--parts",
      paramLabel = "N",
      description = "Begin with N subproblems (default: 30 for each core).")
  private @Nullable Integer parts;

  @Option(
      names = "--part-nodes",
      paramLabel = "N",
      description = "Split a subproblem again after N nodes (default: ${DEFAULT-VALUE}).")
  private long partNodes = 20_000_000;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  private SparkSearch() {}

  /** Runs the job, with the exit statuses of {@code idx run}. */
  public static void main(String[] args) {
    // Tasks and their reports are records, which Kryo cannot read back.
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "idx")
            .set("spark.serializer", JavaSerializer.class.getName());
    int status = run(() -> new JavaSparkContext(conf), Console.ofProcess(), args);
    // A cluster manager takes an early exit for a failure, whatever its status.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Starts Spark only once the model is known to be sound, and stops it at the end. */
  static int run(Supplier<JavaSparkContext> spark, Console console, String... args) {
    SparkSearch command = new SparkSearch();
    CommandLine line = new CommandLine(command);
    try {
      line.parseArgs(args);
      console.print(command.help ? line.getUsageMessage() : command.search(spark));
      console.flush();
      return 0;
    } catch (ParameterException e) {
      return Failures.report(new UsageException(e.getMessage() + "; see --help"), console);
    } catch (TaskFault e) {
      console.printError(e.getMessage() + "\n");
      return Failures.ERROR;
    } catch (IOException e) {
      return Failures.report(
          new IdxException("cannot write the solutions: " + e.getMessage()), console);
    } catch (RuntimeException | Error e) {
      return Failures.report(e, console);
    }
  }

  private String search(Supplier<JavaSparkContext> starter) throws IOException {
    if ((parts != null && parts < 1) || partNodes < 1) {
      throw new UsageException("--parts and --part-nodes take a whole number from 1");
    }
    Shipment shipment = new Shipment(model, data, defines, free);
    Copy copy = shipment.post();
    if (output != null && copy.optimises()) {
      throw new UsageException(
          "--output lists all solutions, so the model cannot have an objective");
    }
    try (JavaSparkContext spark = starter.get();
        SolutionFolder folder =
            output == null ? null : SolutionFolder.create(output, spark.hadoopConfiguration())) {
      Total total;
      try {
        Dispatcher dispatcher = new Dispatcher(spark, shipment, folder, copy.maximises());
        int count = parts != null ? parts : dispatcher.usualParts();
        total = dispatcher.search(Part.of(copy.search().split(count), partNodes));
      } finally {
        // Before the folder is tidied, or a late attempt could leave a draft in it.
        spark.stop();
      }
      if (folder != null) {
        folder.finish();
      }
      return total.describe();
    }
  }
}
