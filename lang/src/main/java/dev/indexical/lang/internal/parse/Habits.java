package dev.indexical.lang.internal.parse;

import org.jspecify.annotations.Nullable;

/** What users of MiniZinc, Prolog, Java and Python write, and how Idx spells it. */
final class Habits {
  static final String OPEN_RANGE = "write 'min..a' or 'a..max' for a range without an end";

  /** The token that stands in for a foreign operator, and the advice that goes with it. */
  record Replacement(int type, String repair) {}

  private Habits() {}

  static @Nullable Replacement operator(String text) {
    return switch (text) {
      case "/" ->
          new Replacement(
              IdxParser.DIV,
              "write 'div' to round toward zero, or floordiv(a, b) or ceildiv(a, b)");
      case "^", "**" -> new Replacement(IdxParser.TIMES, "write pow(a, b)");
      case "%" -> spelled(IdxParser.MOD, "mod");
      case "/\\", "&&", "#/\\" -> spelled(IdxParser.AND, "and");
      case "||", "#\\/" -> spelled(IdxParser.OR, "or");
      case "\\/" ->
          new Replacement(IdxParser.OR, "write 'or' between conditions, or '|' between sets");
      case "!", "#\\" -> spelled(IdxParser.NOT, "not");
      case "#=", "===", "=:=" -> spelled(IdxParser.EQ, "==");
      case "#\\=", "<>", "\\=", "=\\=", "!==" -> spelled(IdxParser.NE, "!=");
      case "#<" -> spelled(IdxParser.LT, "<");
      case "#>" -> spelled(IdxParser.GT, ">");
      case "#=<", "#<=", "=<" -> spelled(IdxParser.LE, "<=");
      case "#>=" -> spelled(IdxParser.GE, ">=");
      case "#=>", "#==>" -> spelled(IdxParser.IMPLIES, "->");
      case "=>" ->
          new Replacement(IdxParser.IMPLIES, "write '->' for implication, or '>=' to compare");
      case "<=>", "#<=>", "#<==>" -> spelled(IdxParser.IFF, "<->");
      case "...", "\u2026" -> spelled(IdxParser.DOTS, "..");
      case "\u2014" -> spelled(IdxParser.MINUS, "-");
      case "\u00F7" -> spelled(IdxParser.DIV, "div");
      case ":=" -> spelled(IdxParser.ASSIGN, "=");
      default -> null;
    };
  }

  /** Advice on a statement that failed to parse, from its first word and the token after it. */
  static @Nullable String opening(String word, String next) {
    return switch (word) {
      case "int", "set", "bool", "string", "float", "long", "boolean", "final", "const" ->
          "write 'param int n = 8;' for an input, 'let n = 8;' for a value, or 'var x in 1..9;'";
      case "array" -> "write 'var x[n] in 1..9;' or 'param int[] a;'; indices start at 0";
      case "include", "use_module" ->
          "write 'import \"file.idx\";'; the standard library needs no import";
      case "predicate", "def", "void", "public", "static" ->
          "define a constraint with 'constraint name(var x, int d) { ... }'";
      case "function" -> "name an expression with 'let', or declare a Java function with 'extern'";
      case "for", "while", "foreach" -> "write 'forall i in 0..n-1 { ... }'";
      case "forall" -> next.equals("(") ? "write 'forall i in 0..n-1 { ... }'" : null;
      case "output" -> "write 'output x, y;' with the names to show";
      case "solve" -> "write, say, 'solve minimize e by search(x, first_fail, indomain_min);'";
      case "minimize", "maximize" -> "write 'solve " + word + " e;'";
      case "var" -> "declare variables with 'var x, y in 1..9;' or 'var q[n] in 0..1;'";
      case "let" -> "write 'let name = value;'";
      case "param" -> "write 'param int n;' or 'param int[] a = [1, 2];'";
      case "import" -> "write 'import \"file.idx\";'";
      case "return" -> "a constraint returns nothing; state its meaning with 'means'";
      case "entailed", "done" -> next.equals("when") ? null : "write '" + word + " when c;'";
      default -> null;
    };
  }

  /** Advice on a token that the grammar has no place for. */
  static @Nullable String stray(String text, String next) {
    return switch (text) {
      case "union" -> "write 'R | S'";
      case "intersect" -> "write 'R & S'";
      case "diff", "\\" -> "write 'R & ~S' for the elements of R that are not in S";
      case "superset" -> "write 'subset', with the sides swapped";
      case "xor" -> "write '!=' between the conditions";
      case "ins" -> "write 'forall v in x { v in R; }'";
      case "is" -> "write 'let name = value;'";
      case "not" -> next.equals("in") ? "write 'notin' as one word" : null;
      case "endif", "elseif", "elif" ->
          "write 'if c { ... } else if d { ... }', or as a term 'if c then a else b'";
      case "?" -> "write 'if c then a else b'";
      case ":-" -> "define a constraint with 'constraint name(var x, int d) { ... }'";
      case "." -> next.equals("length") ? "write length(a)" : "end a statement with ';'";
      case "'", "\u2018", "\u2019", "\u201C", "\u201D" -> "write strings in plain \" marks";
      case "\u221E" -> OPEN_RANGE;
      case "\uFFFD", "\0" -> "this may not be a text file; save it as UTF-8";
      default -> null;
    };
  }

  private static Replacement spelled(int type, String spelling) {
    return new Replacement(type, "write '" + spelling + "'");
  }
}
