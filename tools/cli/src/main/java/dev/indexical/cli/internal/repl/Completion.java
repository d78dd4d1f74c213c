package dev.indexical.cli.internal.repl;

import dev.indexical.Engine;
import dev.indexical.lang.internal.Environment;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, their arguments, and the names and keywords in an entry. */
final class Completion implements Completer {
  private static final List<String> CLAUSE_WORDS =
      List.of(
          "stage",
          "negation",
          "output",
          "priority",
          "strength",
          "satisfy",
          "minimize",
          "maximize",
          "search");

  private final Supplier<Session> session;

  Completion(Supplier<Session> session) {
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    EntryParser.Word word = EntryParser.Word.at(line.line(), line.cursor());
    String lead = word.lead().strip();
    if (lead.isEmpty() && word.word().startsWith(":")) {
      for (Command command : Command.values()) {
        candidates.add(
            new Candidate(command.word(), command.word(), null, command.summary, null, null, true));
      }
      return;
    }
    for (String option : options(lead, word.word())) {
      if (option.startsWith(word.word())) {
        candidates.add(new Candidate(option, option, null, null, null, null, false));
      }
    }
  }

  private Collection<String> options(String lead, String word) {
    Set<String> options = new TreeSet<>();
    Environment environment = session.get().compiler.environment();
    if (!Splitter.isCommand(lead)) {
      options.addAll(environment.symbols().keySet());
      options.addAll(environment.functions().keySet());
      options.addAll(constraints());
      options.addAll(Builtins.MEANINGS.keySet());
      options.addAll(Token.KEYWORDS);
      options.addAll(CLAUSE_WORDS);
      if (lead.contains("search(")) {
        Stream.of(VariableChoice.values(), ValueChoice.values())
            .flatMap(Arrays::stream)
            .forEach(choice -> options.add(choice.name().toLowerCase(Locale.ROOT)));
      }
      return options;
    }
    List<Command> commands = Command.startingWith(lead.split(" ", -1)[0]);
    switch (commands.size() == 1 ? commands.get(0) : Command.QUIT) {
      case LOAD, SAVE -> options.addAll(files(word));
      case WHY, VARS -> session.get().board().names.visible().forEach(d -> options.add(d.name()));
      case EXPLAIN, VERIFY, BYTECODE -> options.addAll(constraints());
      case DOC -> {
        options.addAll(constraints());
        options.addAll(Builtins.MEANINGS.keySet());
      }
      case TRACE -> options.addAll(List.of("on", "off"));
      case STEP -> options.addAll(options("", word));
      case ENGINE -> {
        options.addAll(List.of("default", "naive"));
        String earlier = word.substring(0, word.lastIndexOf(',') + 1);
        Engine.choices()
            .forEach((key, values) -> values.forEach(v -> options.add(earlier + key + "=" + v)));
      }
      default -> {}
    }
    return options;
  }

  private List<String> constraints() {
    List<String> names = new ArrayList<>(session.get().compiler.library().names());
    names.addAll(session.get().compiler.environment().constraints().keySet());
    return names;
  }

  private static List<String> files(String word) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    try (Stream<Path> files = Files.list(FileArguments.path(folder))) {
      return files
          .map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .filter(name -> name.endsWith("/") || name.endsWith(".idx") || name.endsWith(".json"))
          .filter(
              name ->
                  word.startsWith(".", folder.length()) || !name.startsWith(".", folder.length()))
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
