package dev.indexical.minizinc.internal;

import dev.indexical.search.Restarts;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the solve item and its search annotations. */
final class SolveItem {
  /** Lists of searches within one another. */
  private static final int MAX_NESTING = 200;

  private final Lexer lexer;
  private final FlatModel flat;
  private final Expressions expressions;
  private final Annotations annotations;
  private final Goal goal;

  SolveItem(Lexer lexer, FlatModel flat, Expressions expressions, Annotations annotations) {
    this.lexer = lexer;
    this.flat = flat;
    this.expressions = expressions;
    this.annotations = annotations;
    this.goal = flat.goal;
  }

  /** Reads the item, from its keyword up to its semicolon. */
  void read() {
    goal.place = lexer.place();
    lexer.expect(Token.SOLVE);
    while (lexer.accept(Token.COLONS)) {
      annotation(0);
    }
    if (lexer.accept(Token.SATISFY)) {
      return;
    }
    goal.maximizes = lexer.token() == Token.MAXIMIZE;
    if (!lexer.accept(Token.MAXIMIZE) && !lexer.accept(Token.MINIMIZE)) {
      throw lexer.expected("'satisfy', 'minimize' or 'maximize'");
    }
    goal.objective = argument(Kind.VAR);
  }

  private void annotation(int depth) {
    long place = lexer.place();
    String name = lexer.token() == Token.NAME ? lexer.names.text(lexer.name()) : "";
    try {
      switch (name) {
        case "seq_search", "warm_start_array" -> sequence(depth);
        case "int_search", "bool_search" -> phase(false);
        case "idx_set_search" -> phase(true);
        case "warm_start" -> hint();
        case "restart_constant" -> goal.restarts = Restarts.constant(scale());
        case "restart_linear" -> goal.restarts = Restarts.linear(scale());
        case "restart_luby" -> goal.restarts = Restarts.luby(scale());
        case "restart_geometric" -> goal.restarts = geometric();
        case "restart_none" -> {
          lexer.advance();
          goal.restarts = Restarts.none();
        }
        default -> annotations.pass();
      }
    } catch (IllegalArgumentException e) {
      annotations.warn(place, name + " is ignored: " + e.getMessage());
    }
  }

  private void open() {
    lexer.advance();
    lexer.expect(Token.OPEN_PARENTHESIS);
  }

  private void sequence(int depth) {
    if (depth == MAX_NESTING) {
      throw lexer.error("searches nest beyond the limit of " + MAX_NESTING + " levels");
    }
    open();
    lexer.expect(Token.OPEN_BRACKET);
    while (!lexer.accept(Token.CLOSE_BRACKET)) {
      annotation(depth + 1);
      lexer.expectCommaOr(Token.CLOSE_BRACKET);
    }
    lexer.expect(Token.CLOSE_PARENTHESIS);
  }

  private void phase(boolean ofSets) {
    open();
    int variables = argument(Kind.VARS);
    VariableChoice variableChoice =
        choice(VariableChoice.named(nextChoice()).orElse(null), VariableChoice.DOM_W_DEG);
    ValueChoice valueChoice =
        choice(ValueChoice.named(nextChoice()).orElse(null), ValueChoice.INDOMAIN_MIN);
    if (lexer.accept(Token.COMMA)) {
      if (lexer.token() == Token.NAME && lexer.names.text(lexer.name()).equals("complete")) {
        lexer.advance();
      } else {
        annotations.pass();
      }
    }
    lexer.expect(Token.CLOSE_PARENTHESIS);
    goal.phases.add(new Goal.Phase(variables, variableChoice, valueChoice, ofSets));
  }

  /** Reads a comma, and gives the name that follows it. */
  private String nextChoice() {
    lexer.expect(Token.COMMA);
    if (lexer.token() != Token.NAME) {
      throw lexer.expected("the name of a search choice");
    }
    return lexer.names.text(lexer.name());
  }

  /** Reads past the name of a choice, with any arguments that another solver gives it. */
  private <T extends Enum<T>> T choice(@Nullable T known, T fallback) {
    long place = lexer.place();
    String name = lexer.names.text(lexer.expectName());
    if (lexer.accept(Token.OPEN_PARENTHESIS)) {
      annotations.passArguments();
    }
    if (known != null) {
      return known;
    }
    String used = fallback.name().toLowerCase(Locale.ROOT);
    annotations.warn(place, "the search choice " + name + " is not supported; using " + used);
    return fallback;
  }

  private void hint() {
    open();
    int variables = argument(Kind.VARS);
    lexer.expect(Token.COMMA);
    int values = expressions.read();
    lexer.expect(Token.CLOSE_PARENTHESIS);
    if (!flat.accepts(Kind.INTS, values)) {
      throw new IllegalArgumentException("its values are not integers");
    }
    goal.hints.add(new Goal.Hint(variables, values));
  }

  private long scale() {
    open();
    return lastInteger();
  }

  private Restarts geometric() {
    open();
    double base = lexer.real();
    if (!lexer.accept(Token.FLOAT)) {
      base = (double) lexer.expectInteger();
    }
    lexer.expect(Token.COMMA);
    return Restarts.geometric(base, lastInteger());
  }

  private long lastInteger() {
    long value = flat.operands.integerOf(argument(Kind.INT));
    lexer.expect(Token.CLOSE_PARENTHESIS);
    return value;
  }

  private int argument(Kind kind) {
    long place = lexer.place();
    int operand = expressions.read();
    if (!flat.accepts(kind, operand)) {
      throw lexer.places.error(place, "this must be " + kind.description);
    }
    return operand;
  }
}
