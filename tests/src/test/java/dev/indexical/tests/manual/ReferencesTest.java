package dev.indexical.tests.manual;

import static dev.indexical.tests.manual.Manual.idx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its lists of options are whole. */
class ReferencesTest {
  static Stream<String> pages() {
    return Stream.concat(
        Manual.pages().stream(), Stream.of("examples/README.md", "examples/roster/README.md"));
  }

  static Stream<String> commands() {
    return found("(?m)^  ([a-z]+)  ", idx("--help"));
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static Stream<String> anchorsOf(String page) {
    return found("(?m)^#+ (.*)", Manual.proseOf(page))
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkHasItsTarget(String page) {
    String prose = Manual.proseOf(page).replaceAll("`[^`]*`", "");
    for (String link : found("\\]\\(([^):]+)\\)", prose).toList()) {
      String[] parts = link.split("#", 2);
      String target = parts[0].isEmpty() ? page : Path.of(page).resolveSibling(parts[0]).toString();
      assertThat(Manual.ROOT.resolve(target)).as(link).exists();
      if (parts.length == 2) {
        assertThat(anchorsOf(target)).as(link).contains(parts[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsDescribed(String command) {
    String manual = Manual.pages().stream().map(Manual::read).collect(Collectors.joining());
    List<String> described = found("(?<![\\w-])(--?[\\w-]+)", manual).toList();
    assertThat(manual).contains("idx " + command);
    assertThat(found("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)", idx(command, "--help")))
        .isNotEmpty()
        .allSatisfy(names -> assertThat(names.split(", ", -1)).containsAnyElementsOf(described));
  }

  @Test
  void everyEngineSettingIsListedWithItsValues() {
    String page = Manual.read("docs/cli.md");
    Engine.choices()
        .forEach(
            (name, values) ->
                assertThat(page)
                    .contains(
                        "| `%s` | `%s` | `%s` | `%s` |"
                            .formatted(
                                name,
                                String.join("`, `", values),
                                valueIn(Engine.DEFAULT, name),
                                valueIn(Engine.NAIVE, name))));
  }

  private static String valueIn(Engine engine, String setting) {
    return Engine.choices().get(setting).stream()
        .filter(value -> engine.with(setting + "=" + value).equals(engine))
        .findFirst()
        .orElseThrow();
  }
}
