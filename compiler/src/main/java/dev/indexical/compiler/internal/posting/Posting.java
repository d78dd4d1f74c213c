package dev.indexical.compiler.internal.posting;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Scope;
import dev.indexical.Stage;
import dev.indexical.compiler.internal.analysis.Cost;
import dev.indexical.compiler.internal.analysis.Readiness;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Sites;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Blocks;
import dev.indexical.compiler.internal.propagators.Chunks;
import dev.indexical.compiler.internal.propagators.Closure;
import dev.indexical.compiler.internal.propagators.PropagatorClass;
import dev.indexical.compiler.internal.propagators.TruthMethods;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Trigger;
import dev.indexical.internal.Variables;
import dev.indexical.internal.Warnings;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lowers a block to the code that runs when it is posted. */
final class Posting {
  private final Unit unit;
  private final Frame frame;
  private final Code code;

  /** The rank of the {@code priority} clause that governs the block, or -1. */
  private final int rank;

  Posting(Unit unit, Frame frame, int rank) {
    this.unit = unit;
    this.frame = frame;
    this.code = frame.code;
    this.rank = rank;
  }

  /** Emits a method that posts a block, and returns {@code result} unless that is null. */
  static void method(
      Unit unit, Frame frame, List<Stmt> block, int rank, Runnable last, @Nullable Value result) {
    Label failure = new Label();
    Label end = new Label();
    frame.failTo(failure);
    new Posting(unit, frame, rank).block(block);
    last.run();
    frame.code.jump(end);
    frame.code.mark(failure);
    frame.code.run(Ir.call(Trigger.class, "contradict", frame.scope()));
    frame.code.mark(end);
    if (result == null) {
      frame.code.exit();
    } else {
      frame.code.exit(result);
    }
  }

  /** A Constraint that posts the block. */
  private Value closure(List<Stmt> block, int innerRank, Span span) {
    Closure closure = Closure.constraint(unit, "Block", Walk.free(block), span);
    method(unit, closure.postingMethod("postIn", Jvm.VOID), block, innerRank, () -> {}, null);
    // The block's statements answer for their own faults; no earlier one has posted them.
    code.at(span);
    return closure.instance(frame);
  }

  void block(List<Stmt> block) {
    if (block.isEmpty()) {
      return;
    }
    Span span = block.get(0).span();
    List<Stmt> rules = Blocks.rules(block);
    List<Stmt> stages = new ArrayList<>();
    List<Stmt> rest = new ArrayList<>();
    for (Stmt stmt : Blocks.posting(block)) {
      (stmt instanceof Stmt.Stage ? stages : rest).add(stmt);
    }
    Expr entailed = RuleSet.entailment(rules, span);
    Label witnessed = new Label();
    if (unit.isReifiable() && !Trees.isFalse(entailed) && Blocks.posts(block)) {
      postWithWitness(block, entailed, witnessed);
    }
    inOrder(rest);
    if (Blocks.prunes(rules)) {
      code.at(rules.get(0).span());
      PropagatorClass.post(unit, RuleSet.of(rules, rank, rules.get(0).span()), frame);
    }
    if (!stages.isEmpty()) {
      stages(stages, block);
    }
    code.mark(witnessed);
  }

  /** Under reification, {@code entailed when} speaks for the posted constraints too. */
  private void postWithWitness(List<Stmt> block, Expr entailed, Label done) {
    Label unconditional = new Label();
    code.jumpIf(Ir.call(Scope.class, "isConditional", frame.scope()), false, unconditional);
    List<Stmt> rest = new ArrayList<>();
    for (Stmt stmt : Blocks.withoutEntailment(block)) {
      if (stmt instanceof Stmt.Let || stmt instanceof Stmt.Require) {
        statement(stmt);
      } else {
        rest.add(stmt);
      }
    }
    Value body = closure(rest, rank, block.get(0).span());
    code.run(
        Ir.call(
            Scope.class,
            "postWithWitness",
            frame.scope(),
            body,
            TruthMethods.witness(unit, entailed, frame)));
    code.jump(done);
    code.mark(unconditional);
  }

  private void inOrder(List<Stmt> statements) {
    List<List<Stmt>> parts = Chunks.of(statements);
    for (List<Stmt> part : parts) {
      boolean declares =
          part.stream().anyMatch(stmt -> stmt instanceof Stmt.Let || stmt instanceof Stmt.Declare);
      if (parts.size() > 2 && !declares) {
        code.run(
            Ir.call(
                Constraint.class,
                "postIn",
                closure(part, rank, part.get(0).span()),
                frame.scope()));
      } else {
        part.forEach(this::statement);
      }
    }
  }

  private void stages(List<Stmt> stages, List<Stmt> around) {
    String type = Jvm.of(Stage.class);
    String descriptor =
        "(" + Jvm.of(Constraint.class) + Jvm.of(Propagator.class) + Jvm.of(Priority.class) + ")V";
    Value all =
        frame.values.listed(
            "[" + type,
            stages,
            stage -> new Value.New(type, descriptor, stage((Stmt.Stage) stage, around)));
    code.run(Ir.call(Scope.class, "postStages", frame.scope(), all));
  }

  private List<Value> stage(Stmt.Stage stage, List<Stmt> around) {
    List<Stmt> body = new ArrayList<>();
    Expr done = Trees.truth(false, stage.span());
    for (Stmt stmt : stage.body()) {
      if (stmt instanceof Stmt.Done clause) {
        done = Trees.or(done, RuleSet.onceReady(clause.condition()));
      } else if (stmt instanceof Stmt.Let
          || stmt instanceof Stmt.Declare
          || stmt instanceof Stmt.Require) {
        statement(stmt);
      } else {
        body.add(stmt);
      }
    }
    if (Blocks.prunes(body) && !Blocks.posts(body)) {
      around.stream().filter(Stmt.Entailed.class::isInstance).forEach(body::add);
    }
    int stated = Blocks.statedRank(stage.body());
    return List.of(
        closure(body, stated, stage.span()),
        Trees.isFalse(done) ? Ir.zero(Jvm.OBJECT) : TruthMethods.witness(unit, done, frame),
        stated < 0 ? Ir.zero(Jvm.OBJECT) : Ir.of(Cost.ofRank(stated)));
  }

  /** Lowers a statement that is no rule. The clauses of a definition are lowered elsewhere. */
  void statement(Stmt stmt) {
    code.enter(new Instruction.Site(stmt.span(), true, null));
    if (stmt instanceof Stmt.Let let) {
      Expr value = Objects.requireNonNull(let.symbol().definition());
      frame.bind(let.symbol(), frame.relations.defined(Jvm.descriptor(let.symbol().type()), value));
    } else if (stmt instanceof Stmt.Declare declare) {
      declare(declare);
    } else if (stmt instanceof Stmt.Require require) {
      Value broken = Ir.create(Jvm.of(IdxException.class), List.of(Ir.of(require.message())));
      frame.conditions.when(Trees.not(require.condition()), () -> code.raise(broken));
    } else if (stmt instanceof Stmt.Post post) {
      onceReady(post);
    } else if (stmt instanceof Stmt.If choice) {
      choice(choice.condition(), () -> block(choice.then()), () -> block(choice.otherwise()));
    } else if (stmt instanceof Stmt.When when && Traits.isStatic(when.guard())) {
      frame.conditions.when(when.guard(), () -> block(when.body()));
    } else if (stmt instanceof Stmt.When when) {
      Triggers.when(unit, frame, when, rank);
    } else if (stmt instanceof Stmt.Forall forall) {
      forall(forall);
    }
  }

  void choice(Expr condition, Runnable then, Runnable otherwise) {
    code.either(second -> frame.conditions.jump(condition, false, second), then, otherwise);
  }

  private void declare(Stmt.Declare declare) {
    Value lengths = frame.values.listed("[J", declare.lengths(), frame.terms::finite);
    Value domain =
        Ir.call(
            Warnings.class,
            "declared",
            frame.model(),
            frame.values.of(declare.domain()),
            Ir.of(Sites.of(declare.span())));
    Value made = Ir.call(Variables.class, "declare", frame.model(), domain, lengths);
    frame.bind(
        declare.symbol(),
        code.hold(new Value.Convert(made, Jvm.descriptor(declare.symbol().type()))));
  }

  private void onceReady(Stmt.Post post) {
    Expr ready = Readiness.of(post);
    Runnable now = () -> frame.relations.post(post.relation());
    if (Trees.isTrue(ready)) {
      now.run();
    } else {
      Triggers.once(unit, frame, post, ready, inner -> inner.relations.post(post.relation()));
    }
  }

  private void forall(Stmt.Forall forall) {
    List<Generator> generators = forall.generators();
    Generator first = generators.get(0);
    List<Stmt> rest =
        generators.size() == 1
            ? forall.body()
            : List.of(
                new Stmt.Forall(
                    generators.subList(1, generators.size()), forall.body(), forall.span()));
    boolean waits = !Traits.isStatic(first.filter());
    List<Stmt> body =
        waits ? List.of(new Stmt.When(first.filter(), rest, false, forall.span())) : rest;
    Generator generator = waits ? Trees.over(first.binder(), first.over()) : first;
    Stmt.Forall single = new Stmt.Forall(List.of(generator), body, forall.span());
    if (Traits.isStatic(first.over())) {
      loop(single, this::block);
    } else if (Traits.isConstant(first.over())) {
      Triggers.once(
          unit,
          frame,
          single,
          Readiness.of(first.over()),
          inner -> {
            Posting posting = new Posting(unit, inner, rank);
            posting.loop(single, posting::block);
          });
    } else {
      Triggers.growing(unit, frame, single, rank);
    }
  }

  /** Emits a loop with one generator, whose set can be evaluated now. */
  void loop(Stmt.Forall forall, Consumer<List<Stmt>> lower) {
    Generator generator = forall.generators().get(0);
    Expr over = generator.over();
    if (over.type().isArray()) {
      Symbol array = Trees.binder("array", over.type(), over.span());
      frame.bind(array, frame.relations.defined(Jvm.descriptor(over.type()), over));
      over = Trees.ref(array);
    }
    frame.loops.over(
        List.of(new Generator(generator.binder(), over, generator.filter())),
        () -> {
          lower.accept(forall.body());
          code.at(forall.span());
        });
  }
}
