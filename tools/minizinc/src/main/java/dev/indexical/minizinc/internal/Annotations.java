package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of declarations and constraints, and passes over those of no use. */
final class Annotations {
  /** What the compiler notes for its own use, or for solvers of other kinds. */
  private static final Set<String> SILENT =
      Set.of(
          "var_is_introduced",
          "is_defined_var",
          "defines_var",
          "is_reverse_map",
          "add_to_output",
          "no_output",
          "output",
          "promise_total",
          "maybe_partial",
          "no_cse",
          "cache_result",
          "domain_change_constraint",
          "doc_comment",
          "expression_name",
          "constraint_name",
          "empty_annotation");

  private static final int MAX_WARNINGS = 20;

  private final Lexer lexer;
  private final Expressions expressions;
  private final Consumer<String> log;
  private final BitSet passed = new BitSet();
  private final Set<String> warned = new HashSet<>();
  private final int outputVar;
  private final int outputArray;

  Annotations(Lexer lexer, Expressions expressions, Consumer<String> log) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.log = log;
    outputVar = lexer.names.intern("output_var");
    outputArray = lexer.names.intern("output_array");
  }

  /** Those of a constraint. Of several consistencies, the strongest counts. */
  Consistency consistency() {
    Consistency strongest = Consistency.UNSTATED;
    while (lexer.accept(Token.COLONS)) {
      Consistency named =
          lexer.token() == Token.NAME && !passed.get(lexer.name())
              ? consistencyNamed(lexer.names.text(lexer.name()))
              : Consistency.UNSTATED;
      if (named == Consistency.UNSTATED) {
        pass();
      } else {
        lexer.advance();
        strongest = named.compareTo(strongest) > 0 ? named : strongest;
      }
    }
    return strongest;
  }

  private static Consistency consistencyNamed(String name) {
    return switch (name) {
      case "domain", "domain_propagation", "boundsD" -> Consistency.DOMAIN;
      case "bounds", "bounds_propagation", "boundsZ", "boundsR" -> Consistency.BOUNDS;
      case "value_propagation" -> Consistency.VALUE;
      default -> Consistency.UNSTATED;
    };
  }

  /**
   * Those of a declaration.
   *
   * @return null unless it is to be shown; otherwise the index sets of its output_array, if any
   */
  @Nullable List<IntSet> output() {
    List<IntSet> indexSets = null;
    while (lexer.accept(Token.COLONS)) {
      int name = lexer.token() == Token.NAME ? lexer.name() : -1;
      if (name == outputVar || name == outputArray) {
        lexer.advance();
        indexSets = name == outputArray ? indexSets() : List.of();
      } else {
        pass();
      }
    }
    return indexSets;
  }

  private List<IntSet> indexSets() {
    List<IntSet> sets = new ArrayList<>();
    lexer.expect(Token.OPEN_PARENTHESIS);
    lexer.expect(Token.OPEN_BRACKET);
    while (!lexer.accept(Token.CLOSE_BRACKET)) {
      sets.add(expressions.set());
      lexer.expectCommaOr(Token.CLOSE_BRACKET);
    }
    lexer.expect(Token.CLOSE_PARENTHESIS);
    return sets;
  }

  /** Reads past one annotation, and warns the first time if it may have been meant to matter. */
  void pass() {
    if (lexer.accept(Token.STRING)) {
      return;
    }
    long place = lexer.place();
    int name = lexer.expectName();
    if (!passed.get(name)) {
      String text = lexer.names.text(name);
      boolean known = consistencyNamed(text) != Consistency.UNSTATED;
      passed.set(name, !known);
      if (!known && !isSilent(text)) {
        warn(place, "the annotation " + text + " is not supported, and is ignored");
      }
    }
    if (lexer.accept(Token.OPEN_PARENTHESIS)) {
      passArguments();
    }
  }

  private static boolean isSilent(String name) {
    return SILENT.contains(name)
        || name.startsWith("mzn_")
        || name.startsWith("ctx_")
        || name.startsWith("promise_");
  }

  /** Reads past the parenthesis that closes the one which is open. */
  void passArguments() {
    for (long depth = 1; depth > 0; lexer.advance()) {
      switch (lexer.token()) {
        case OPEN_PARENTHESIS -> depth++;
        case CLOSE_PARENTHESIS -> depth--;
        case SEMICOLON, END -> throw lexer.expected("')'");
        default -> {}
      }
    }
  }

  void warn(long place, String message) {
    if (warned.size() < MAX_WARNINGS && warned.add(message)) {
      log.accept(lexer.places.warning(place, message));
    }
  }
}
