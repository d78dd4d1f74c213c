package dev.indexical.cli.internal.repl;

import dev.indexical.lang.internal.source.Wording;
import dev.indexical.runner.internal.UsageException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The commands, in the order of {@code :help}. */
enum Command {
  VARS("[NAME...]", "show the domains"),
  UNDO("[N]", "take back the last entry, or the last N"),
  RESET("", "take back every entry"),
  LOAD("FILE [-D k=v]", "enter a file; --data FILE.json works too"),
  RELOAD("", "read the files again, and repeat the entries"),
  SAVE("FILE", "write the session as an .idx file"),
  SOLVE("", "find a solution, or the best"),
  NEXT("", "find one more"),
  ALL("", "list the solutions"),
  COUNT("", "count them"),
  STATS("", "show the work of the last entry and search"),
  WHY("[NAME [VALUE]]", "explain lost values, or the last failure"),
  TRACE("[on|off]", "show propagation as it happens"),
  STEP("[ENTRY]", "propagate an entry one run at a time"),
  EXPLAIN("[NAME]", "show what was inferred of a constraint"),
  VERIFY("[NAME]", "search a constraint for a counterexample"),
  BYTECODE("[NAME]", "show the classes of a constraint or the last entry"),
  ENGINE("[CHOICES]", "show or change the scheduler's settings"),
  DOC("[NAME]", "describe a constraint, or list the library"),
  HELP("", "show this list"),
  QUIT("", "leave; so does Ctrl-D");

  private static final String EXIT = ":exit";

  /** Empty if it takes none. */
  final String arguments;

  final String summary;

  Command(String arguments, String summary) {
    this.arguments = arguments;
    this.summary = summary;
  }

  String word() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + arguments).strip();
  }

  UsageException misused() {
    return new UsageException("write " + usage());
  }

  static List<Command> startingWith(String prefix) {
    return Arrays.stream(values()).filter(command -> command.word().startsWith(prefix)).toList();
  }

  /** The command that a word is, or is the start of. */
  static Command named(String word) {
    List<Command> matches = startingWith(word);
    if (word.equals(":") || word.equals(":?")) {
      return HELP;
    } else if (word.equals(EXIT)) {
      return QUIT;
    } else if (matches.size() == 1) {
      return matches.get(0);
    } else if (!matches.isEmpty()) {
      throw new UsageException(word + " may be " + Phrases.list(matches, Command::word));
    }
    String hint = Wording.didYouMean(word, Arrays.stream(values()).map(Command::word).toList());
    throw new UsageException(
        "unknown command " + word + "; " + Objects.requireNonNullElse(hint, "see :help"));
  }

  /**
   * Refuses text such as {@code help} or {@code load m.idx}, unless the word is a declared name.
   */
  static void requireColon(String entry, Set<String> declared) {
    List<Token> tokens = Token.code(entry);
    if (tokens.isEmpty()
        || tokens.get(0).kind() != Token.Kind.NAME
        || declared.contains(tokens.get(0).text())
        || (tokens.size() > 1
            && tokens.get(1).kind() != Token.Kind.NAME
            && tokens.get(1).kind() != Token.Kind.NUMBER)) {
      return;
    }
    String word = ":" + tokens.get(0).text();
    if (word.equals(EXIT)
        || startingWith(word).stream().map(Command::word).anyMatch(word::equals)) {
      throw new UsageException("a command starts with a colon; write :" + entry.strip());
    }
  }

  static void help(Screen screen) {
    screen.line("Enter statements and definitions as in a file, or an expression for its value.");
    for (Command command : values()) {
      String gap = " ".repeat(Math.max(2, 22 - command.usage().length()));
      screen.line(
          screen.strong(command.word())
              + command.usage().substring(command.word().length())
              + gap
              + command.summary);
    }
    screen.line("Tab completes, Ctrl-R searches the history, and Ctrl-C stops what is running.");
  }
}
