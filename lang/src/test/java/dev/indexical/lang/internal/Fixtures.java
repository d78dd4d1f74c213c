package dev.indexical.lang.internal;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A front end with a library of one constraint, and a printer of typed trees. */
final class Fixtures {
  static final Signature ALL_DIFFERENT = signature("all_different", "library.AllDifferent");

  static final FrontEnd FRONT_END =
      new FrontEnd(
          new Linker() {
            @Override
            public Signature library(String name) {
              return name.equals(ALL_DIFFERENT.name()) ? ALL_DIFFERENT : null;
            }

            @Override
            public Collection<String> libraryNames() {
              return List.of(ALL_DIFFERENT.name());
            }

            /** A jar here is a text file that holds the name and class of one constraint. */
            @Override
            public List<Signature> jar(Path file) throws IOException {
              String[] words = Files.readString(file).split(" ", -1);
              if (words.length != 2) {
                throw new IOException("it is not a jar");
              }
              return List.of(signature(words[0], words[1]));
            }
          });

  private Fixtures() {}

  private static Signature signature(String name, String className) {
    List<Signature.Parameter> parameters = List.of(new Signature.Parameter("x", Type.VAR.array()));
    return new Signature(name, parameters, className, true, "");
  }

  static Program check(String text) {
    return FRONT_END.check(new Source("test.idx", text), Path.of(""));
  }

  static Stmt last(String text) {
    List<Stmt> statements = check(text).statements();
    return statements.get(statements.size() - 1);
  }

  static String print(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return ref.symbol().name();
    } else if (expr instanceof Expr.Int literal) {
      return Long.toString(literal.value());
    } else if (expr instanceof Expr.Bool literal) {
      return Boolean.toString(literal.value());
    }
    String head = expr.span().text();
    if (expr instanceof Expr.Apply apply) {
      head = apply.op().name();
    } else if (expr instanceof Expr.Fold fold) {
      head = "FOLD_" + fold.kind();
    } else if (expr instanceof Expr.Call call) {
      head = call.callee().name();
    }
    return head
        + "("
        + String.join(" ", Trees.parts(expr).stream().map(Fixtures::print).toList())
        + ")";
  }
}
