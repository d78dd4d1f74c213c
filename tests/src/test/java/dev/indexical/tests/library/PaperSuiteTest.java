package dev.indexical.tests.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.compiler.IdxCompiler;
import dev.indexical.search.Search;
import dev.indexical.search.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark models search exactly the trees that Gecode and Choco do. */
class PaperSuiteTest {
  private static final Path MODELS = Path.of("../examples/paper");
  private static final Pattern JSON_MEMBER = Pattern.compile("\"(\\w+)\":([^\"]*[\\d\\]])");

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      textBlock =
          """
          all-interval,  n=500 level=b,           first,      0,     1,
          all-interval,  n=13 level=d,            all,    38693,   800,
          alpha,         ,                        all,     7435,     1,
          bibd,          v=7 k=3 lambda=60,       first,   1306,     1,
          cars,          cars-31.json,            all,    35457,     0,
          crowded-chess, n=7 k=15,                first,  30396,     1,
          donald,        level=b,                 all,       79,     1,
          donald,        level=d,                 all,        5,     1,
          donald,        level=v,                 all,       79,     1,
          golomb,        n=10 level=b,            best,   19929,    10,  55
          graph-color,   graph-color-hard.json,   first,  17575,     1,
          grocery,       least=1,                 first,     40,     1,
          knights,       n=10,                    first,      2,     1,
          minsort,       n=200,                   first,      0,     1,
          o-latin,       n=7 given=0,             first,   2188,     1,
          partition,     n=14,                    all,   165493,  1443,
          photo,         photo-10.json,           best,  386715,     8,  11
          picture,       picture-random.json,     first,  65839,     1,
          queens,        n=400 form=binary,       first,     10,     1,
          queens,        n=400 form=alldiff,      first,     10,     1,
          sequence,      n=500,                   all,      250,     1,
          square,        n=4 level=d,             all,    25230,  2504,
          square,        n=7 level=v,             first, 481301,     1,
          warehouse,     warehouse-27.json,       best,   62672,     5, 474
          """)
  void failsAsOftenAsItsPeers(
      String model, String settings, String mode, long failures, long solutions, Integer objective)
      throws IOException {
    String source = Files.readString(MODELS.resolve(model + ".idx"));
    Map<String, Object> parameters = new HashMap<>();
    if (settings != null && settings.endsWith(".json")) {
      source = withData(source, Files.readString(MODELS.resolve("data").resolve(settings)));
    } else if (settings != null) {
      for (String setting : settings.split(" ", -1)) {
        String[] pair = setting.split("=", 2);
        parameters.put(pair[0], pair[1].matches("\\d+") ? Long.valueOf(pair[1]) : pair[1]);
      }
    }
    Search search = new IdxCompiler().compile(source).instantiate(parameters).search();
    Statistics found = (mode.equals("first") ? search.solutionLimit(1) : search).run();

    assertThat(found.failures()).isEqualTo(failures);
    assertThat(found.solutions()).isEqualTo(solutions);
    if (objective != null) {
      assertThat(found.objective()).hasValue(objective);
    }
  }

  /** JSON's numbers and arrays are Idx literals too, so they can serve as defaults. */
  private static String withData(String source, String json) {
    String filled = source;
    for (Matcher member = JSON_MEMBER.matcher(json); member.find(); ) {
      filled =
          filled.replaceFirst(
              "(param \\S+ " + member.group(1) + ");", "$1 =" + member.group(2) + ";");
    }
    return filled;
  }
}
