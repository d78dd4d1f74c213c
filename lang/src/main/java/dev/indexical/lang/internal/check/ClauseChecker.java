package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.syntax.Statement;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the clauses that only a constraint's body may hold. */
final class ClauseChecker {
  private static final List<String> PRIORITIES =
      List.of("unary", "binary", "ternary", "linear", "quadratic", "cubic", "veryslow");

  private final StatementChecker statements;
  private final ExpressionChecker expressions;
  private final AccessChecker access;
  private final RuleChecker rules;

  ClauseChecker(
      StatementChecker statements,
      ExpressionChecker expressions,
      AccessChecker access,
      RuleChecker rules) {
    this.statements = statements;
    this.expressions = expressions;
    this.access = access;
    this.rules = rules;
  }

  /** Adds a clause to its block's statements so far; false if it is no clause. */
  boolean check(Statement statement, Place place, List<Stmt> block) {
    Span span = statement.span();
    if (statement instanceof Statement.Means means) {
      requireInBody("means", span, place);
      requireFirst("means", Stmt.Means.class, span, block);
      Expr condition = expressions.condition(means.condition(), place.scope().forMeans());
      access.checkMeans(condition);
      block.add(new Stmt.Means(condition, span));
    } else if (statement instanceof Statement.Entailed entailed) {
      block.add(entailed(entailed, place));
    } else if (statement instanceof Statement.Strength strength) {
      requireInBody("strength", span, place);
      requireFirst("strength", Stmt.Strength.class, span, block);
      List<Term.Name> words = strength.words();
      if (words.size() > 1) {
        throw Errors.at(words.get(1).span(), "'strength' takes one word", "remove this one");
      }
      int choice = Headers.choice(words.get(0), "strength", List.of("domain", "bounds"));
      block.add(new Stmt.Strength(choice == 0, span));
    } else if (statement instanceof Statement.Priority priority) {
      requireFirst("priority", Stmt.Prioritise.class, span, block);
      block.add(priority(priority, place));
    } else if (statement instanceof Statement.Negation negation) {
      requireInBody("negation", span, place);
      requireFirst("negation", Stmt.Negation.class, span, block);
      Place inside = Place.directlyIn(Place.Region.NEGATION, place.scope().inner());
      block.add(new Stmt.Negation(statements.block(negation.body(), inside), span));
    } else if (statement instanceof Statement.Stage stage) {
      stage(stage, place, block);
    } else if (statement instanceof Statement.Done done) {
      if (!place.isDirectlyIn(Place.Region.STAGE)) {
        throw Errors.at(span, "'done when' can stand only directly in a stage");
      }
      block.add(new Stmt.Done(rules.guard(done.condition(), place, true), span));
    } else {
      return false;
    }
    return true;
  }

  private Stmt entailed(Statement.Entailed entailed, Place place) {
    Span span = entailed.span();
    if (place.region() == Place.Region.FILE || place.region() == Place.Region.ENTRY) {
      throw Errors.at(span, "'entailed when' can stand only in a constraint");
    } else if (place.repeated()) {
      throw Errors.at(
          span,
          "'entailed when' speaks of the whole constraint, and cannot stand under 'forall'",
          "write 'entailed when exists(c for i in R);' or all(c for i in R) outside it");
    } else if (place.region() == Place.Region.STAGE && !place.direct()) {
      throw Errors.at(
          span, "'entailed when' cannot stand in a block of a stage", "move it out of the block");
    }
    return new Stmt.Entailed(rules.guard(entailed.condition(), place, false), span);
  }

  private static Stmt priority(Statement.Priority priority, Place place) {
    if (!place.direct() || place.isTopLevel()) {
      throw Errors.at(
          priority.span(),
          "'priority' can stand only directly in a constraint, a negation or a stage");
    }
    List<Term.Name> words = priority.words();
    int level = Headers.choice(words.get(0), "priority", PRIORITIES);
    int low =
        words.size() > 1 ? Headers.choice(words.get(1), "priority", List.of("high", "low")) : 0;
    return new Stmt.Prioritise(2 * level + low, priority.span());
  }

  /** Entailment is the whole constraint's, so it moves out of a stage with the names it may use. */
  private void stage(Statement.Stage stage, Place place, List<Stmt> block) {
    requireInBody("stage", stage.span(), place);
    Place inside = Place.directlyIn(Place.Region.STAGE, place.scope().inner());
    List<Stmt> body = statements.block(stage.body(), inside);
    boolean entails = first(Stmt.Entailed.class, body) != null;
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : body) {
      boolean moves =
          stmt instanceof Stmt.Entailed
              || stmt instanceof Stmt.Let
              || stmt instanceof Stmt.Require
              || stmt instanceof Stmt.Declare;
      (entails && moves ? block : kept).add(stmt);
    }
    block.add(new Stmt.Stage(kept, stage.span()));
  }

  private static void requireInBody(String word, Span span, Place place) {
    if (!place.isDirectlyIn(Place.Region.CONSTRAINT)) {
      throw Errors.at(span, "'" + word + "' can stand only directly in a constraint's body");
    }
  }

  static void requireFirst(String word, Class<? extends Stmt> kind, Span span, List<Stmt> block) {
    Stmt earlier = first(kind, block);
    if (earlier != null) {
      String repair = kind == Stmt.Means.class ? "join the two with 'and'" : "keep one";
      throw new CompileException(
          Diagnostic.at(span, "there can be only one '" + word + "' here", repair)
              .withNote(earlier.span(), "the first is here"));
    }
  }

  private static @Nullable Stmt first(Class<? extends Stmt> kind, List<Stmt> block) {
    for (Stmt stmt : block) {
      if (kind.isInstance(stmt)) {
        return stmt;
      }
    }
    return null;
  }
}
