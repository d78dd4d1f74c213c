package dev.indexical.tests.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Jazzer's entry points, and the {@code main} that prepares its corpus and starts it. */
public final class Fuzzer {
  private static Target target;
  private static Path scratch;

  private Fuzzer() {}

  /** Takes the name of a target, and the seconds to fuzz it for. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Path folder = Path.of("target", "fuzz", arguments[0]);
    scratch = Files.createDirectories(folder.resolve("scratch"));
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<String> seeds = Seeds.of(target);
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
    }
    List<String> words =
        new Mutator(seeds)
            .vocabulary().stream()
                .filter(word -> word.matches("[!-~&&[^\"\\\\]]{2,40}"))
                .map(word -> '"' + word + '"')
                .toList();
    Jazzer.main(
        new String[] {
          "--target_class=" + Fuzzer.class.getName(),
          "--instrumentation_includes=dev.indexical.**:com.fasterxml.jackson.**",
          "--instrumentation_excludes=dev.indexical.tests.**",
          "--custom_hook_includes=dev.indexical.**",
          "--keep_going=50",
          "--reproducer_path=" + folder,
          "-artifact_prefix=" + folder + "/",
          "-dict=" + Files.write(folder.resolve("dictionary"), words),
          "-max_len=" + Seeds.MAX_LENGTH,
          "-max_total_time=" + arguments[1],
          "-rss_limit_mb=0",
          "-print_final_stats=1",
          corpus.toString()
        });
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accepts(input, scratch);
  }
}
