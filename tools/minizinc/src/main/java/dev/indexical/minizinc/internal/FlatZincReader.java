package dev.indexical.minizinc.internal;

import dev.indexical.lang.internal.source.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a FlatZinc file in one pass, item by item. */
final class FlatZincReader {
  private final Lexer lexer;
  private final FlatModel flat;
  private final Annotations annotations;
  private final Declarations declarations;
  private final Constraints constraints;
  private final SolveItem solveItem;

  private FlatZincReader(Lexer lexer, Catalog catalog, Consumer<String> log) {
    this.lexer = lexer;
    flat = new FlatModel(lexer.places);
    Expressions expressions = new Expressions(lexer, flat.operands);
    annotations = new Annotations(lexer, expressions, log);
    declarations = new Declarations(lexer, flat, expressions, annotations);
    constraints = new Constraints(lexer, flat, expressions, annotations, catalog);
    solveItem = new SolveItem(lexer, flat, expressions, annotations);
  }

  /**
   * Reads a file, or throws an IdxException for its first error.
   *
   * @param log takes each warning, as a whole line
   */
  static FlatModel read(Path file, Catalog catalog, Consumer<String> log) {
    try (Reader text = TextFiles.open(file)) {
      return new FlatZincReader(new Lexer(file, text), catalog, log).items();
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private FlatModel items() {
    while (lexer.token() != Token.SOLVE) {
      item();
      lexer.expect(Token.SEMICOLON);
    }
    solveItem.read();
    if (lexer.token() != Token.END) {
      lexer.expect(Token.SEMICOLON);
    }
    if (lexer.token() != Token.END) {
      throw lexer.error("the solve item must be the last in the file");
    }
    declarations.checkWidths();
    return flat;
  }

  private void item() {
    switch (lexer.token()) {
      case CONSTRAINT -> {
        lexer.advance();
        constraints.read();
      }
      case VAR, ARRAY, INT, BOOL, SET, FLOAT_TYPE, INTEGER, FLOAT -> declarations.read();
      case PREDICATE -> {
        // A predicate counts only once a constraint names it.
        lexer.advance();
        lexer.expectName();
        lexer.expect(Token.OPEN_PARENTHESIS);
        annotations.passArguments();
      }
      case END -> throw lexer.error("the file ends without a solve item");
      default -> throw lexer.expected("a declaration, a constraint or the solve item");
    }
  }
}
