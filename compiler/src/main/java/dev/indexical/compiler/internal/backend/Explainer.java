package dev.indexical.compiler.internal.backend;

import dev.indexical.Priority;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.analysis.Leaf;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.plan.Blocks;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Plan;
import dev.indexical.compiler.internal.terms.Normaliser;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Puts into words what the analyses and the plans say of a constraint. */
final class Explainer {
  private final List<Plan> plans = new ArrayList<>();
  private final List<Report.Rule> rules = new ArrayList<>();
  private final Set<String> optimisations = new LinkedHashSet<>();
  private final List<String> posts = new ArrayList<>();

  private Explainer() {}

  static Report explain(Definition.Rules definition) {
    Explainer explainer = new Explainer();
    List<Stmt> body = Normaliser.of(definition.body());
    explainer.block(body, Blocks.statedRank(body));
    return explainer.report(definition);
  }

  private Report report(Definition definition) {
    String priority = plans.isEmpty() ? "" : name(plans.get(0).priority());
    boolean always = !plans.isEmpty();
    String reason = plans.isEmpty() ? "it has no rules of its own" : reason(plans.get(0));
    for (Plan plan : plans) {
      if (always && !plan.isAlwaysIdempotent()) {
        always = false;
        reason = reason(plan);
      }
    }
    rules.sort(Comparator.comparingInt(rule -> rule.span().start()));
    return new Report(
        definition.signature().name(),
        definition.span(),
        priority,
        always,
        reason,
        List.copyOf(optimisations),
        rules,
        posts);
  }

  private static String name(Priority priority) {
    return priority.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String reason(Plan plan) {
    Family family = plan.family();
    String reason = (family == null ? plan.idempotence() : family.idempotence()).reason();
    if (family != null && family.idempotence().worst() == Idempotence.Effect.NONE) {
      reason =
          switch (family.slackEffect()) {
            case NONE -> reason;
            case IF_INEXACT -> Idempotence.PROJECTIONS;
            case IF_CHANGED ->
                "narrowing a term changes a sum that was read; a run ends at a fixpoint if none is narrowed";
          };
    }
    return reason + "; a variable passed twice makes it run again";
  }

  private void block(List<Stmt> block, int rank) {
    List<Stmt> fused = Blocks.rules(block);
    if (Blocks.prunes(fused)) {
      plan(Plan.of(RuleSet.of(fused, rank, fused.get(0).span())));
    }
    int stages = 0;
    for (Stmt stmt : Blocks.posting(block)) {
      if (stmt instanceof Stmt.Post) {
        posts.add(stmt.span().text());
      } else if (stmt instanceof Stmt.If choice) {
        block(choice.then(), rank);
        block(choice.otherwise(), rank);
      } else if (stmt instanceof Stmt.Stage stage) {
        stages++;
        block(stage.body(), Blocks.statedRank(stage.body()));
        if (Walk.any(stage.body(), Stmt.Done.class::isInstance)) {
          optimisations.add("done when: stage " + stages + " can spare the later ones");
        }
      } else if (!(stmt instanceof Stmt.Negation)) {
        block(Walk.children(stmt), rank);
      }
    }
    if (stages > 0) {
      optimisations.add("staged: " + stages + " stages, each with its own events and priority");
    }
  }

  private void plan(Plan plan) {
    plans.add(plan);
    for (Leaf leaf : Leaf.of(plan.rules().all())) {
      rule(leaf, plan.rules().captures());
    }
    optimisations.addAll(Optimisations.of(plan));
  }

  private void rule(Leaf leaf, List<Symbol> captures) {
    Span span = leaf.stmt().span();
    List<Report.Cause> causes = new ArrayList<>();
    // A `fail when` with several reasons has been split, and is put together again here.
    if (!rules.isEmpty() && rules.get(rules.size() - 1).span().start() == span.start()) {
      causes.addAll(rules.remove(rules.size() - 1).causes());
    }
    for (Access read : Reads.of(List.of(leaf.alone()), captures)) {
      String term = read.term().span().text();
      Expr factor = read.factor();
      if (factor == null) {
        add(causes, read, read.events(), term);
      } else {
        add(causes, read, read.events(), term + ", where " + factor.span().text() + " > 0");
        add(
            causes,
            read,
            read.events() ^ read.possibleEvents(),
            term + ", where " + factor.span().text() + " < 0");
      }
    }
    rules.add(new Report.Rule(span, causes));
  }

  private static void add(List<Report.Cause> causes, Access read, int events, String term) {
    String event =
        Access.covering(events).name().toLowerCase(Locale.ROOT)
            + "("
            + read.variable().span().text()
            + ")";
    if (causes.stream()
        .noneMatch(cause -> cause.event().equals(event) && cause.term().equals(term))) {
      causes.add(new Report.Cause(event, term));
    }
  }
}
