package dev.indexical.verify.internal;

import dev.indexical.IntVar;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the harness takes from a constraint's source. All of it is empty if there is none. */
final class Outline {
  /** The literals and their neighbours, where behaviour is likely to change. */
  final List<Long> landmarks;

  final List<String> strings;
  final List<Span> entailments = new ArrayList<>();
  final List<Span> doneTests = new ArrayList<>();
  final List<Span> failures = new ArrayList<>();
  final List<Span> trusted = new ArrayList<>();
  final @Nullable Definition definition;
  Stmt.@Nullable Strength claim;

  private final Set<Long> numbers = new TreeSet<>(List.of(0L, 1L, 2L));
  private final Set<String> texts = new TreeSet<>(List.of("other"));

  Outline(@Nullable Definition definition) {
    this.definition = definition;
    if (definition instanceof Definition.Rules rules) {
      read(rules.body());
    }
    landmarks = List.copyOf(numbers);
    strings = List.copyOf(texts);
  }

  private void read(List<Stmt> statements) {
    for (Stmt statement : statements) {
      readClause(statement);
      readBlock(statement);
    }
  }

  private void readClause(Stmt statement) {
    if (statement instanceof Stmt.Rule rule) {
      read(rule.scale());
      read(rule.variable());
      read(rule.offset());
      read(rule.range());
      if (rule.trusted()) {
        trusted.add(rule.span());
      }
    } else if (statement instanceof Stmt.Fail) {
      failures.add(statement.span());
    } else if (statement instanceof Stmt.Entailed entailed) {
      entailments.add(entailed.span());
      read(entailed.condition());
    } else if (statement instanceof Stmt.Done) {
      doneTests.add(statement.span());
    } else if (statement instanceof Stmt.Strength strength) {
      claim = strength;
    } else if (statement instanceof Stmt.Let let) {
      read(Objects.requireNonNull(let.symbol().definition()));
    } else if (statement instanceof Stmt.Require require) {
      read(require.condition());
    } else if (statement instanceof Stmt.Means means) {
      read(means.condition());
    } else if (statement instanceof Stmt.Post post) {
      read(post.relation());
    }
  }

  private void readBlock(Stmt statement) {
    if (statement instanceof Stmt.Forall forall) {
      readGenerators(forall.generators());
      read(forall.body());
    } else if (statement instanceof Stmt.If choice) {
      read(choice.condition());
      read(choice.then());
      read(choice.otherwise());
    } else if (statement instanceof Stmt.When when) {
      read(when.guard());
      read(when.body());
      if (when.trusted()) {
        trusted.add(when.span());
      }
    } else if (statement instanceof Stmt.Negation negation) {
      read(negation.body());
    } else if (statement instanceof Stmt.Stage stage) {
      read(stage.body());
    }
  }

  private void readGenerators(List<Generator> generators) {
    for (Generator generator : generators) {
      read(generator.over());
      read(generator.filter());
    }
  }

  private void read(Expr expression) {
    List<Expr> operands = List.of();
    if (expression instanceof Expr.Int number) {
      mark(number.value());
    } else if (expression instanceof Expr.Text text) {
      texts.add(text.value());
    } else if (expression instanceof Expr.Fold fold) {
      readGenerators(fold.generators());
      read(fold.body());
    } else if (expression instanceof Expr.Apply apply) {
      operands = apply.args();
      if (apply.op() == Op.NEG && apply.arg(0) instanceof Expr.Int number) {
        mark(-number.value());
      }
    } else if (expression instanceof Expr.Call call) {
      operands = call.args();
    } else if (expression instanceof Expr.JavaCall call) {
      operands = call.args();
    }
    for (Expr operand : operands) {
      read(operand);
    }
  }

  private void mark(long number) {
    if (number > IntVar.MIN_VALUE && number < IntVar.MAX_VALUE) {
      numbers.addAll(List.of(number - 1, number, number + 1));
    }
  }
}
