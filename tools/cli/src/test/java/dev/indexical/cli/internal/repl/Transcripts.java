package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.indexical.Engine;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.runner.internal.Console;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plays the sessions that a page of the manual shows. */
final class Transcripts {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```\n((?:idx>|\\$ idx run) .*?)^```$");
  private static final Pattern TYPED = Pattern.compile("(?:idx|\\.\\.\\.|step)>(?: (.*))?");
  private static final String RUN = "$ idx run ";

  private Transcripts() {}

  /** The page's blocks that start with a prompt, as one text. */
  static String shownIn(String page) {
    return BLOCK.matcher(page).results().map(block -> block.group(1)).collect(Collectors.joining());
  }

  /** What a screen shows when the typed lines of a transcript are typed. Files go in a folder. */
  static String play(String transcript, Path folder) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Iterator<String> lines = transcript.lines().iterator();
    Input keyboard =
        new Typist(
            prompt -> {
              while (lines.hasNext()) {
                String line = lines.next();
                Matcher typed = TYPED.matcher(line);
                if (typed.matches()) {
                  String text = Objects.requireNonNullElse(typed.group(1), "");
                  show(
                      screen,
                      ((prompt.isEmpty() ? "...> " : prompt) + text).stripTrailing() + "\n");
                  return text.replaceFirst(
                      "^:(save|load) ", "$0" + Matcher.quoteReplacement(folder + "/"));
                } else if (line.startsWith(RUN)) {
                  String[] words = line.substring("$ idx ".length()).split(" ", -1);
                  words[1] = folder.resolve(words[1]).toString();
                  show(screen, line + "\n" + Scripts.idx(words));
                }
              }
              return null;
            });
    Console console = new Console(screen, screen);
    new Repl(console, JavaPaths.none(), Engine.DEFAULT).run(keyboard);
    return screen.toString(UTF_8).replace(folder + "/", "");
  }

  private static void show(ByteArrayOutputStream screen, String text) {
    screen.writeBytes(text.getBytes(UTF_8));
  }
}
