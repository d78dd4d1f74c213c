package dev.indexical.tests.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Changes seeds by whole tokens and bracketed phrases. Unlike changes of bytes, these often get
 * past the parser and the type checker.
 */
final class Mutator {
  private static final Pattern COMMENT = Pattern.compile("(?m)(//|^%).*");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"\n]*\"|\\w+|\\.\\.|::|<->|->|\\+\\+|[<>=!]=|\\S");
  private static final List<String> NUMBERS =
      List.of(
          "0 1 -1 2 3 63 64 65 65536 2147483646 -2147483646 2147483647 -2147483648 4294967296 4611686018427387904 9223372036854775806 -9223372036854775806 9223372036854775807"
              .split(" "));
  private static final List<List<String>> ALIKE =
      List.of(
          List.of("+", "-", "*", "div", "mod"),
          List.of("<", "<=", "==", "!=", ">=", ">"),
          List.of("and", "or", "->", "<->"),
          List.of("min", "max", "val", "size", "abs", "sum"),
          List.of("all", "exists", "count"),
          List.of("in", "notin"),
          List.of("union", "inter"),
          List.of("if", "when"),
          List.of("|", "&"),
          List.of("true", "false"),
          List.of("var", "int", "bool", "set"));

  private final List<List<String>> seeds = new ArrayList<>();

  /** For each token, the phrases that follow it in some seed. */
  private final Map<String, List<List<String>>> followers = new HashMap<>();

  Mutator(List<String> texts) {
    for (String text : texts) {
      String bare = COMMENT.matcher(text).replaceAll("");
      List<String> tokens = TOKEN.matcher(bare).results().map(MatchResult::group).toList();
      if (!tokens.isEmpty()) {
        seeds.add(tokens);
      }
      for (int i = 1; i < tokens.size(); i++) {
        followers
            .computeIfAbsent(tokens.get(i - 1), unused -> new ArrayList<>())
            .add(tokens.subList(i, phraseEnd(tokens, i)));
      }
    }
  }

  SortedSet<String> vocabulary() {
    SortedSet<String> words = new TreeSet<>(NUMBERS);
    words.addAll(followers.keySet());
    return words;
  }

  String mutant(Random random) {
    List<String> tokens = new ArrayList<>(any(seeds, random));
    do {
      change(tokens, random.nextInt(tokens.size()), random);
    } while (!tokens.isEmpty() && random.nextInt(5) < 2);
    // FlatZinc and JSON have no space after a sign.
    return String.join(" ", tokens).replace("- ", "-").replace("; ", ";\n");
  }

  private void change(List<String> tokens, int at, Random random) {
    List<String> phrase = tokens.subList(at, phraseEnd(tokens, at));
    int other = random.nextInt(tokens.size());
    switch (random.nextInt(12)) {
      case 0 -> phrase.clear();
      case 1 -> tokens.add(at, any(any(seeds, random), random));
      case 2 -> {
        if (at > 0 && followers.containsKey(tokens.get(at - 1))) {
          replace(phrase, any(followers.get(tokens.get(at - 1)), random));
        }
      }
      case 3, 4, 5 -> {
        while (at > 0 && other > 0 && !tokens.get(other - 1).equals(tokens.get(at - 1))) {
          other = other % (tokens.size() - 1) + 1;
        }
        replace(phrase, List.copyOf(tokens.subList(other, phraseEnd(tokens, other))));
      }
      default -> changeNextToken(tokens, at, random);
    }
  }

  /** Puts another of its kind for the first number, operator or variable from a position on. */
  private static void changeNextToken(List<String> tokens, int from, Random random) {
    for (int at = from; at < tokens.size(); at++) {
      String token = tokens.get(at);
      List<String> alike = ALIKE.stream().filter(k -> k.contains(token)).findFirst().orElse(null);
      if (Character.isDigit(token.charAt(0))) {
        alike = NUMBERS;
      } else if (isShortName(token)) {
        alike = tokens.stream().filter(Mutator::isShortName).toList();
      }
      if (alike != null) {
        tokens.set(at, any(alike, random));
        return;
      }
    }
  }

  private static boolean isShortName(String token) {
    return token.length() == 1 && Character.isLetter(token.charAt(0));
  }

  /** A phrase runs to the next separator or closing bracket at its own depth. */
  private static int phraseEnd(List<String> tokens, int start) {
    int depth = 0;
    for (int end = start; end < tokens.size(); end++) {
      String token = tokens.get(end);
      if (depth == 0 && List.of(")", "]", "}", ",", ";", "..", "for", "where").contains(token)) {
        return end;
      }
      depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
      if (depth == 0 && token.equals("}")) {
        return end + 1;
      }
    }
    return tokens.size();
  }

  private static void replace(List<String> phrase, List<String> replacement) {
    phrase.clear();
    phrase.addAll(replacement);
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
