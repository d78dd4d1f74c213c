package dev.indexical.tests.oracle;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The meaning of rules, with no optimisation at all: every rule is evaluated on the same domains,
 * the results are intersected, and that is repeated until nothing changes.
 *
 * <p>It knows no library, so relations and arguments that are expressions are undecided.
 */
public final class Interpreter {
  private static final int MAX_ROUNDS = 64;

  private final Map<String, Definition.Rules> definitions = new HashMap<>();
  private final Budget budget = new Budget();

  public Interpreter(Program program) {
    for (Definition definition : program.definitions()) {
      if (definition instanceof Definition.Rules rules) {
        definitions.put(rules.signature().className(), rules);
      }
    }
  }

  /** Statements, and the values of the names that they see. */
  public record Block(List<Stmt> statements, Map<Symbol, Object> bound) {
    /** The body of a constraint on arguments. */
    public static Block of(Definition.Rules rules, List<Object> arguments) {
      Map<Symbol, Object> bound = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        bound.put(rules.parameters().get(i), arguments.get(i));
      }
      return new Block(rules.body(), bound);
    }

    /** The statements of a file, whose variables' domains are added to the list. */
    public static Block of(Program program, List<IntSet> domains) {
      Map<Symbol, Object> bound = new HashMap<>();
      Evaluator evaluator = new Evaluator(domains, bound, new Budget());
      for (Stmt statement : program.statements()) {
        if (statement instanceof Stmt.Param param && param.fallback() != null) {
          bound.put(param.symbol(), evaluator.value(param.fallback()));
        } else if (statement instanceof Stmt.Declare declare) {
          IntSet domain =
              Ranges.intersection(
                  evaluator.set(declare.domain()),
                  IntSet.range(IntVar.MIN_VALUE, IntVar.MAX_VALUE));
          bound.put(declare.symbol(), fresh(evaluator.values(declare.lengths()), domain, domains));
        }
      }
      return new Block(program.statements(), bound);
    }

    private static Object fresh(List<Object> lengths, IntSet domain, List<IntSet> domains) {
      if (lengths.isEmpty()) {
        domains.add(domain);
        return new Variable(domains.size() - 1);
      }
      return Stream.generate(() -> fresh(lengths.subList(1, lengths.size()), domain, domains))
          .limit((Long) lengths.get(0))
          .toList();
    }
  }

  /**
   * The greatest domains within the given ones that no rule changes; empty on failure.
   *
   * @throws NoValue if the language makes it an error, or leaves it open
   */
  public Optional<List<IntSet>> fixpoint(Block block, List<IntSet> domains) {
    List<IntSet> before = domains;
    for (int rounds = 0; rounds < MAX_ROUNDS; rounds++) {
      Round round = new Round(before);
      round.run(block);
      boolean fails = round.ruleFailed || round.after.contains(IntSet.EMPTY);
      boolean prunes = fails || rounds > 0 || !round.after.equals(before);
      // Rules that are dropped on a false claim leave a result that depends on their order.
      if ((round.entailed && prunes) || (round.claimsEntailment && fails)) {
        throw NoValue.undecided("the rules may be dropped first");
      }
      if (fails) {
        return Optional.empty();
      }
      if (round.after.equals(before)) {
        return Optional.of(before);
      }
      before = round.after;
    }
    throw NoValue.undecided("too many rounds");
  }

  /** Whether one rule alone fails on the domains as they are. */
  public boolean someRuleFails(Block block, List<IntSet> domains) {
    Round round = new Round(domains);
    round.run(block);
    return round.ruleFailed;
  }

  private final class Round {
    final List<IntSet> before;
    final List<IntSet> after;
    boolean ruleFailed;
    boolean claimsEntailment;
    boolean entailed;

    Round(List<IntSet> before) {
      this.before = before;
      this.after = new ArrayList<>(before);
    }

    void run(Block block) {
      for (Stmt statement : block.statements()) {
        attempt(() -> run(statement, block.bound()));
      }
    }

    private void attempt(Runnable action) {
      try {
        action.run();
      } catch (NoValue none) {
        if (none.reason != NoValue.Reason.WAITS && none.reason != NoValue.Reason.FAILS) {
          throw none;
        }
        ruleFailed |= none.reason == NoValue.Reason.FAILS;
      }
    }

    private void run(Stmt statement, Map<Symbol, Object> bound) {
      Evaluator evaluator = new Evaluator(before, bound, budget);
      if (statement instanceof Stmt.Rule rule) {
        prune(rule, evaluator);
      } else if (statement instanceof Stmt.Forall forall) {
        forall(forall.generators(), new Block(forall.body(), bound));
      } else if (statement instanceof Stmt.If choice) {
        boolean holds = evaluator.holds(choice.condition());
        run(new Block(holds ? choice.then() : choice.otherwise(), bound));
      } else if (statement instanceof Stmt.When when) {
        run(new Block(evaluator.holds(when.guard()) ? when.body() : List.of(), bound));
      } else if (statement instanceof Stmt.Stage stage) {
        run(new Block(stage.body(), bound));
      } else if (statement instanceof Stmt.Let let) {
        define(let, evaluator);
      } else if (statement instanceof Stmt.Fail) {
        ruleFailed = true;
      } else if (statement instanceof Stmt.Entailed claim) {
        claimsEntailment = true;
        entailed |= evaluator.holds(claim.condition());
      } else if (statement instanceof Stmt.Require require) {
        if (!evaluator.holds(require.condition())) {
          throw NoValue.error(require.message());
        }
      } else if (statement instanceof Stmt.Post post) {
        post(post.relation(), evaluator);
      } else if (statement instanceof Stmt.Declare declare
          && !bound.containsKey(declare.symbol())) {
        throw NoValue.undecided("a local variable");
      }
    }

    /** A constant is computed when posting, so its fault shows even if no rule uses it. */
    private static void define(Stmt.Let let, Evaluator evaluator) {
      Type type = let.symbol().type();
      try {
        if (type.is(Type.Base.INT) || type.is(Type.Base.SET)) {
          evaluator.value(let.symbol().definition());
        }
      } catch (NoValue e) {
        if (e.reason == NoValue.Reason.ERROR || e.reason == NoValue.Reason.UNDECIDED) {
          throw NoValue.undecided("a let without a value");
        }
      }
    }

    /** A filter that waits holds back its own binding only. */
    private void forall(List<Generator> generators, Block body) {
      if (generators.isEmpty()) {
        run(body);
        return;
      }
      Evaluator evaluator = new Evaluator(before, body.bound(), budget);
      Generator generator = generators.get(0);
      for (Object element : evaluator.elements(generator.over())) {
        body.bound().put(generator.binder(), element);
        attempt(
            () -> {
              if (evaluator.holds(generator.filter())) {
                forall(generators.subList(1, generators.size()), body);
              }
            });
      }
    }

    private void prune(Stmt.Rule rule, Evaluator evaluator) {
      List<Object> parts =
          evaluator.values(List.of(rule.scale(), rule.variable(), rule.offset(), rule.range()));
      IntSet kept =
          Ranges.preimage(
              (IntSet) parts.get(3),
              Integers.finite((Long) parts.get(0)),
              Integers.finite((Long) parts.get(2)));
      ruleFailed |= Ranges.intersection(evaluator.domainOf(parts.get(1)), kept).isEmpty();
      if (parts.get(1) instanceof Variable x) {
        after.set(x.number(), Ranges.intersection(after.get(x.number()), kept));
      }
    }

    private void post(Expr relation, Evaluator evaluator) {
      if (!(relation instanceof Expr.Call call)) {
        ruleFailed |= !evaluator.holds(relation);
      } else if (definitions.containsKey(call.callee().className())) {
        run(Block.of(definitions.get(call.callee().className()), evaluator.values(call.args())));
      } else {
        throw NoValue.undecided("a constraint that is defined elsewhere");
      }
    }
  }
}
