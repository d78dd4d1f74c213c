package dev.indexical.minizinc.internal;

import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes the MiniZinc predicates through which a model calls a user's constraints. */
final class IncludeFile {
  /** The name of the Boolean of a reified form; no parameter can have it. */
  private static final String TRUTH = "'the truth'";

  private IncludeFile() {}

  static String of(String sourceName, List<Signature> constraints) {
    StringBuilder out = new StringBuilder();
    out.append("% The constraints of ").append(sourceName.replace('\n', ' '));
    out.append(", as 'idx minizinc --install' found them.\n");
    for (Signature constraint : constraints) {
      out.append('\n');
      constraint.documentation().lines().forEach(line -> out.append("% " + line + "\n"));
      for (Callee.Form form : Callee.Form.values()) {
        append(out, constraint, form);
      }
    }
    return out.toString();
  }

  /** Names are quoted, since one may be a keyword of MiniZinc or lie outside ASCII. */
  private static void append(StringBuilder out, Signature constraint, Callee.Form form) {
    List<String> formals = new ArrayList<>();
    List<String> flatTypes = new ArrayList<>();
    List<String> actuals = new ArrayList<>();
    for (Signature.Parameter parameter : constraint.parameters()) {
      String name = "'" + parameter.name() + "'";
      int rank = parameter.type().rank();
      formals.add(type(parameter.type().base(), rank) + ": " + name);
      flatTypes.add(type(parameter.type().base(), Math.min(rank, 1)));
      actuals.add(rank == 0 ? name : "array1d(" + name + ")");
      if (rank > 1) {
        flatTypes.add("array[int] of int");
        actuals.add(sizes(name, rank));
      }
    }
    if (form != Callee.Form.HOLDS) {
      formals.add("var bool: " + TRUTH);
      flatTypes.add("var bool");
      actuals.add(TRUTH);
    }
    String flatName = Extension.flatName(constraint) + form.suffix;
    String body = flatName + "(" + String.join(", ", actuals) + ")";
    if (form == Callee.Form.HOLDS || constraint.reifiable()) {
      StringJoiner declaration = new StringJoiner(", ", "predicate " + flatName + "(", ");\n");
      for (int i = 0; i < flatTypes.size(); i++) {
        declaration.add(flatTypes.get(i) + ": a" + i);
      }
      out.append(declaration);
    } else {
      body = "abort(\"" + constraint.name() + " cannot be reified, since it declares variables\")";
    }
    out.append("predicate '").append(constraint.name()).append(form.suffix).append("'(");
    out.append(String.join(", ", formals)).append(") =\n  ").append(body).append(";\n");
  }

  private static String type(Type.Base base, int rank) {
    String scalar =
        switch (base) {
          case INT -> "int";
          case BOOL -> "bool";
          case SET -> "set of int";
          case STRING -> "string";
          case VAR, RELATION -> "var int";
        };
    return rank == 0 ? scalar : "array[int" + ", int".repeat(rank - 1) + "] of " + scalar;
  }

  private static String sizes(String array, int rank) {
    StringJoiner sizes = new StringJoiner(", ", "[", "]");
    for (int dimension = 1; dimension <= rank; dimension++) {
      sizes.add("card(index_set_" + dimension + "of" + rank + "(" + array + "))");
    }
    return sizes.toString();
  }
}
