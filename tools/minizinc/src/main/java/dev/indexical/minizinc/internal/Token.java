package dev.indexical.minizinc.internal;

import java.util.EnumSet;

/** The kinds of word in FlatZinc. */
enum Token {
  NAME("a name"),
  INTEGER("an integer"),
  FLOAT("a float"),
  STRING("a string"),
  END("the end of the file"),
  DOTS("'..'"),
  COLONS("'::'"),
  COLON("':'"),
  SEMICOLON("';'"),
  COMMA("','"),
  EQUALS("'='"),
  OPEN_PARENTHESIS("'('"),
  CLOSE_PARENTHESIS("')'"),
  OPEN_BRACKET("'['"),
  CLOSE_BRACKET("']'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  /** Only in the matrices that some releases of MiniZinc write into annotations. */
  BAR("'|'"),
  ARRAY("'array'"),
  BOOL("'bool'"),
  CONSTRAINT("'constraint'"),
  FALSE("'false'"),
  FLOAT_TYPE("'float'"),
  INT("'int'"),
  MAXIMIZE("'maximize'"),
  MINIMIZE("'minimize'"),
  OF("'of'"),
  PREDICATE("'predicate'"),
  SATISFY("'satisfy'"),
  SET("'set'"),
  SOLVE("'solve'"),
  TRUE("'true'"),
  VAR("'var'");

  /** What a message calls it: its text in quotes, if it has only one. */
  final String description;

  Token(String description) {
    this.description = description;
  }

  /** The tokens that are spelt as names are. */
  static Token[] keywords() {
    return EnumSet.range(ARRAY, VAR).toArray(new Token[0]);
  }

  String keyword() {
    return description.substring(1, description.length() - 1);
  }
}
