package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.util.ArrayList;
import java.util.List;

/** Reads the declarations of parameters and variables. */
final class Declarations {
  static final String NO_SETS =
      "'minizinc --solver idx' turns set variables into Booleans, by including nosets.mzn";

  /** Elements of an array that is declared without them, and so is not bounded by the file. */
  private static final int MAX_UNLISTED_LENGTH = 100_000_000;

  private final Lexer lexer;
  private final FlatModel flat;
  private final Expressions expressions;
  private final Annotations annotations;

  /** Variables that are declared too wide, which an equation may yet narrow. */
  private final List<Wide> wide = new ArrayList<>();

  private record Wide(int name, int variable, long place) {}

  /** A type without its array; the domain is that of its values. */
  private record Scalar(Kind kind, IntSet domain, boolean isVariable) {}

  Declarations(Lexer lexer, FlatModel flat, Expressions expressions, Annotations annotations) {
    this.lexer = lexer;
    this.flat = flat;
    this.expressions = expressions;
    this.annotations = annotations;
  }

  /** Reads one declaration, up to its semicolon. */
  void read() {
    long length = lexer.accept(Token.ARRAY) ? length() : -1;
    Scalar type = scalar();
    lexer.expect(Token.COLON);
    long place = lexer.place();
    int name = lexer.expectName();
    if (expressions.binding(name) != Operands.NONE) {
      throw lexer.places.error(place, lexer.names.text(name) + " is declared twice");
    }
    List<IntSet> indexSets = annotations.output();
    int value =
        lexer.accept(Token.EQUALS) ? given(name, type, length) : fresh(name, type, length, place);
    expressions.bind(name, value);
    if (indexSets != null) {
      show(lexer.names.text(name), value, type, indexSets, place);
    }
  }

  private long length() {
    lexer.expect(Token.OPEN_BRACKET);
    long place = lexer.place();
    IntSet indices = expressions.set();
    if (!indices.isEmpty() && (indices.min() != 1 || indices.rangeCount() > 1)) {
      throw lexer.places.error(place, "the indices of an array in FlatZinc are a range from 1");
    }
    lexer.expect(Token.CLOSE_BRACKET);
    lexer.expect(Token.OF);
    return Math.max(0, indices.max());
  }

  private Scalar scalar() {
    boolean variable = lexer.accept(Token.VAR);
    if (lexer.accept(Token.BOOL)) {
      return new Scalar(variable ? Kind.BOOL_VAR : Kind.BOOL, Variables.BOOLEAN, variable);
    }
    boolean set = lexer.accept(Token.SET);
    if (set) {
      lexer.expect(Token.OF);
    }
    IntSet domain =
        switch (lexer.token()) {
          case INT -> {
            lexer.advance();
            yield Variables.UNBOUNDED;
          }
          case INTEGER, OPEN_BRACE -> expressions.set();
          case FLOAT, FLOAT_TYPE -> throw refuseFloat();
          default -> throw lexer.expected("a type");
        };
    return new Scalar(set ? Kind.SET : variable ? Kind.VAR : Kind.INT, domain, variable);
  }

  private IdxException refuseFloat() {
    long place = lexer.place();
    while (!lexer.accept(Token.COLON) && lexer.token() != Token.END) {
      lexer.advance();
    }
    String name = lexer.token() == Token.NAME ? lexer.names.text(lexer.name()) : "this";
    return lexer.places.error(
        place, name + " is a float, and Idx solves only over integers and Booleans");
  }

  private int given(int name, Scalar type, long length) {
    long place = lexer.place();
    int value = expressions.read();
    Kind kind = length < 0 ? type.kind() : type.kind().array();
    if (!flat.accepts(kind, value)) {
      throw lexer.places.error(place, lexer.names.text(name) + " must be " + kind.description);
    }
    if (length >= 0 && flat.operands.length(value) != length) {
      String counts = length + " elements, but is given " + flat.operands.length(value);
      throw lexer.places.error(place, lexer.names.text(name) + " is declared with " + counts);
    }
    if (type.kind() != Kind.SET && !type.domain().equals(Variables.UNBOUNDED)) {
      for (int i = 0; i < Math.abs(length); i++) {
        int element = length < 0 ? value : flat.operands.element(value, i);
        flat.variables.restrict(element, type.domain(), flat.operands);
        noteIfWide(name, element, place);
      }
    }
    return value;
  }

  private int fresh(int name, Scalar type, long length, long place) {
    if (!type.isVariable()) {
      throw lexer.expected("'=' and the parameter's value");
    }
    if (type.kind() == Kind.SET) {
      throw lexer.places.error(
          place, lexer.names.text(name) + " is a set variable, and Idx has none", NO_SETS);
    }
    if (length < 0) {
      return variable(name, type.domain(), place);
    }
    if (length > MAX_UNLISTED_LENGTH) {
      throw lexer.places.error(
          place, "the array exceeds the limit of " + MAX_UNLISTED_LENGTH + " elements");
    }
    int array = flat.operands.beginArray();
    for (int i = 0; i < length; i++) {
      flat.operands.append(array, variable(name, type.domain(), place));
    }
    return array;
  }

  private int variable(int name, IntSet domain, long place) {
    int variable = flat.variables.add(domain);
    noteIfWide(name, variable, place);
    return variable;
  }

  private void noteIfWide(int name, int operand, long place) {
    if (Operands.isVariable(operand) && Variables.isTooWide(flat.variables.domain(operand))) {
      wide.add(new Wide(name, operand, place));
    }
  }

  /** Refuses a variable that would lose values, since its solutions would be lost with them. */
  void checkWidths() {
    for (Wide suspect : wide) {
      if (Variables.isTooWide(flat.variables.domain(suspect.variable()))) {
        throw lexer.places.error(
            suspect.place(),
            lexer.names.text(suspect.name())
                + (" has values beyond the range of a variable, " + IntVar.MIN_VALUE)
                + (".." + IntVar.MAX_VALUE),
            "give it, or the variables that define it, tighter bounds in the model");
      }
    }
  }

  private void show(String name, int value, Scalar type, List<IntSet> indexSets, long place) {
    List<String> ranges = new ArrayList<>();
    if (Operands.isArray(value)) {
      int length = flat.operands.length(value);
      List<IntSet> sets = indexSets.isEmpty() ? List.of(IntSet.range(1, length)) : indexSets;
      double elements = 1;
      for (IntSet set : sets) {
        ranges.add(set.isEmpty() ? "1..0" : set.min() + ".." + set.max());
        elements *= set.isEmpty() ? 0 : (double) set.max() - (double) set.min() + 1;
      }
      if (elements != length) {
        throw lexer.places.error(
            place, "the output_array of " + name + " does not fit its " + length + " elements");
      }
    }
    boolean isBoolean = type.kind() == Kind.BOOL_VAR || type.kind() == Kind.BOOL;
    flat.outputs.add(new FlatModel.Output(name, value, isBoolean, ranges));
  }
}
