package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.LinearForm;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rules over the elements of arrays that meet only through aggregates. An element whose terms can
 * no longer change is folded into a constant and leaves the loop and the event set; the loop that
 * prunes is skipped unless a slack or a gate says that it has work.
 */
public final class Family {
  private final RuleSet rules;
  private final Aggregates aggregates;
  private final List<Stmt> scalars = new ArrayList<>();
  private final List<Stmt> plain = new ArrayList<>();
  private final List<Gate> gates = new ArrayList<>();
  private final List<Expr> spans = new ArrayList<>();
  private @Nullable Slack slack;
  private Expr entailed;

  private Family(RuleSet rules) {
    this.rules = rules;
    this.aggregates = new Aggregates(rules);
    this.entailed = rules.entailed();
  }

  public static @Nullable Family of(RuleSet rules) {
    Family family = new Family(rules);
    return !rules.hasTrusted() && family.sort() ? family : null;
  }

  private boolean sort() {
    for (Stmt stmt : Aggregates.loopsOutermost(rules.repeated())) {
      Generator loop = aggregates.loopOf(stmt);
      if (loop == null) {
        scalars.addAll(aggregates.rewrite(List.of(stmt), null));
      } else {
        Shapes.addDistinct(spans, loop.over());
        for (Stmt inner : aggregates.rewrite(Walk.children(stmt), loop)) {
          if (!aggregates.fits() || !addToLoop(inner)) {
            return false;
          }
        }
      }
    }
    for (Aggregate aggregate : aggregates.all()) {
      Shapes.addDistinct(spans, aggregate.over());
    }
    if (!aggregates.fits() || aggregates.all().isEmpty() || spans.size() > 1 || gates.size() > 31) {
      return false;
    }
    if (slack != null) {
      scalars.removeIf(slack::covers);
    }
    entailed = aggregates.rewriteEntailment(entailed, over());
    return true;
  }

  private boolean addToLoop(Stmt stmt) {
    if (aggregates.usedBy(List.of(stmt), Aggregate::total).isEmpty()) {
      return plain.add(stmt);
    }
    Slack found = Slack.of(stmt, aggregates);
    if (found != null) {
      slack = slack == null ? found : slack.with(found);
      return slack != null;
    }
    Gate gate = Gate.of(stmt, aggregates);
    return gate != null && gates.add(gate);
  }

  public Aggregates aggregates() {
    return aggregates;
  }

  /** The indices of the elements: an interval. */
  public Expr over() {
    return spans.get(0);
  }

  /** The statements outside the loop over elements. */
  public List<Stmt> scalars() {
    return scalars;
  }

  /** The statements for each element that use no aggregate. */
  public List<Stmt> plain() {
    return plain;
  }

  /** A positive term that grows with each event that the plain statements read. */
  public Expr plainProgress() {
    Expr progress = new Expr.Int(1L << 62, rules.span());
    for (Access read : Reads.of(plain, rules.captures())) {
      Expr x = read.root();
      progress =
          switch (read.possibleEvents()) {
            case Access.LBC -> Trees.plus(progress, Trees.bound(x, false));
            case Access.UBC -> Trees.minus(progress, Trees.bound(x, true));
            default -> Trees.minus(progress, Trees.term(Op.SIZE, x));
          };
    }
    return progress;
  }

  public List<Gate> gates() {
    return gates;
  }

  public @Nullable Slack slack() {
    return slack;
  }

  public Expr entailed() {
    return entailed;
  }

  /** Whether a change of one element can be added to the totals without looking at the others. */
  public boolean canTrack() {
    return plain.isEmpty()
        && aggregates.all().stream().allMatch(one -> one.isSum() && aggregates.isLocal(one.term()));
  }

  /** Counts are worth tracking at any length, since most events change none and need no run. */
  public @Nullable Counts counts() {
    return Counts.of(this);
  }

  /** Whether elements leave only by being fixed, and every event on one moves a total. */
  public boolean onlySumsBounds() {
    return plain.isEmpty()
        && aggregates.all().stream().allMatch(one -> one.isSum() && !one.isCount());
  }

  /** The arrays of a sum whose elements may be reordered alike; none if their places matter. */
  public List<Symbol> reorderable() {
    return ignoresOrder()
        ? aggregates.arrays().stream().map(array -> ((Expr.Ref) array).symbol()).toList()
        : List.of();
  }

  private boolean ignoresOrder() {
    if (slack == null || !onlySumsBounds() || !gates.isEmpty() || !Trees.is(over(), Op.INDICES)) {
      return false;
    }
    List<Expr> terms = new ArrayList<>(List.of(slack.scale(), slack.variable()));
    aggregates.all().forEach(aggregate -> terms.add(aggregate.term()));
    return terms.stream().allMatch(this::readsElementsOnly);
  }

  private boolean readsElementsOnly(Expr term) {
    if (Trees.is(term, Op.INDEX)) {
      return Trees.arg(term, 0) instanceof Expr.Ref
          && Shapes.indexOf(aggregates.arrays(), Trees.arg(term, 0)) >= 0
          && Trees.isRef(Trees.arg(term, 1), aggregates.index());
    }
    return !term.type().isArray()
        && !Trees.isRef(term, aggregates.index())
        && !(term instanceof Expr.Fold)
        && Walk.children(term).stream().allMatch(this::readsElementsOnly);
  }

  /** The reads of the element at the index that must wake the propagator. */
  public List<Access> elementReads() {
    List<Access> reads = new ArrayList<>();
    for (Aggregate aggregate : aggregates.all()) {
      if (aggregate.prunes()) {
        reads.addAll(aggregates.elementReads(aggregate.term()));
      }
    }
    return reads;
  }

  /** The reads of variables other than elements. */
  public List<Access> scalarReads() {
    List<Access> reads = rules.reads();
    reads.removeIf(read -> !read.isScalar());
    return reads;
  }

  /** The condition under which the element at the index can leave. */
  public Expr settled() {
    List<Expr> conditions = new ArrayList<>();
    for (Aggregate aggregate : aggregates.all()) {
      Shapes.addDistinct(conditions, settled(aggregate));
    }
    conditions.add(Entailment.inert(plain, rules.span()));
    return Trees.all(conditions, rules.span());
  }

  private Expr settled(Aggregate aggregate) {
    if (aggregate.isCount()) {
      return Entailment.decided(aggregate.counted());
    }
    List<Expr> fixed = new ArrayList<>();
    for (Access read : Reads.of(aggregate.term(), aggregates.known())) {
      fixed.add(Trees.test(Op.FIXED, read.variable()));
    }
    return Trees.or(irrelevant(aggregate), Trees.all(fixed, rules.span()));
  }

  /** A term that stays beyond the only variable which a least or greatest bounds cannot matter. */
  private Expr irrelevant(Aggregate aggregate) {
    Expr unknown = Trees.truth(false, rules.span());
    Expr target = null;
    for (Stmt stmt : statements()) {
      if (Walk.free(List.of(stmt)).contains(aggregate.total())) {
        if (!(stmt instanceof Stmt.Rule rule)
            || !isEndOf(rule, aggregate.total())
            || (target != null && !Shapes.same(target, rule.variable()))) {
          return unknown;
        }
        target = rule.variable();
      }
    }
    boolean greatest = aggregate.kind() == Expr.Fold.Kind.MAX;
    Expr limit = Entailment.limit(aggregate.term(), greatest);
    return aggregate.isSum() || target == null || limit == null
        ? unknown
        : Trees.test(greatest ? Op.LT : Op.GT, limit, Trees.bound(target, !greatest));
  }

  private static boolean isEndOf(Stmt.Rule rule, Symbol total) {
    return rule.variable() instanceof Expr.Ref
        && Trees.isNumber(rule.scale(), 1)
        && Trees.is(rule.range(), Op.INTERVAL)
        && Walk.children(rule.range()).stream()
            .allMatch(end -> Trees.isRef(end, total) || !Walk.mentions(end, total));
  }

  /** The statements other than the slack, in the order of a run. */
  private List<Stmt> statements() {
    List<Stmt> body = new ArrayList<>(plain);
    for (Gate gate : gates) {
      body.add(gate.stmt());
    }
    List<Stmt> all = new ArrayList<>(scalars);
    all.add(new Stmt.Forall(List.of(Trees.over(aggregates.index(), over())), body, rules.span()));
    return all;
  }

  /** The effect on the fixpoint of every rule but the slack. */
  public Idempotence idempotence() {
    List<Access> readFirst = new ArrayList<>();
    for (Aggregate aggregate : aggregates.all()) {
      if (aggregate.prunes()) {
        readFirst.addAll(Reads.of(aggregate.term(), rules.captures()));
      }
    }
    if (slack != null) {
      for (Slack.Side side : slack.sides()) {
        readFirst.addAll(Reads.of(side.room(), rules.captures()));
      }
    }
    return Idempotence.of(statements(), readFirst, rules.captures());
  }

  /** The effect of the slack on the fixpoint. */
  public Idempotence.Effect slackEffect() {
    if (slack == null) {
      return Idempotence.Effect.NONE;
    }
    boolean onlyOwnSums =
        aggregates.all().stream().filter(Aggregate::prunes).count() == slack.sides().size();
    if (onlyOwnSums && slack.sides().size() == 1) {
      return Idempotence.Effect.NONE;
    }
    return onlyOwnSums
            && slack.isEquation()
            && aggregates.usedBy(statements(), Aggregate::total).isEmpty()
            && slack.sides().stream().allMatch(Family::subtractsOwnSumOnly)
        ? Idempotence.Effect.IF_INEXACT
        : Idempotence.Effect.IF_CHANGED;
  }

  private static boolean subtractsOwnSumOnly(Slack.Side side) {
    Symbol total = side.sum().total();
    Expr rest = Walk.substitute(side.room(), total, Trees.number(0, side.room()));
    LinearForm share = LinearForm.of(Trees.minus(side.room(), rest));
    return !Walk.any(
            rest,
            part ->
                part instanceof Expr.Ref ref
                    && ref.symbol().kind() == Symbol.Kind.BINDER
                    && ref.symbol().definition() != null)
        && share.summands().size() == 1
        && share.summands().get(0).factors().size() == 1
        && share.summands().get(0).coefficient().abs().equals(java.math.BigInteger.ONE);
  }

  /**
   * Statements that fail exactly where a rule would. One-sided slack rules fail only if the room is
   * negative, which takes one sum rather than a test for each element.
   */
  public List<Stmt> asTests() {
    boolean onlySlack = scalars.isEmpty() && plain.isEmpty() && gates.isEmpty();
    if (slack == null
        || !onlySlack
        || Walk.any(
            rules.repeated(),
            stmt -> stmt instanceof Stmt.Rule rule && !Traits.isHalfLine(rule.range()))) {
      return rules.all();
    }
    List<Stmt> tests = new ArrayList<>();
    for (Slack.Side side : slack.sides()) {
      Expr room = side.room();
      for (Aggregate aggregate : aggregates.all()) {
        room =
            Walk.substitute(
                room, aggregate.total(), Objects.requireNonNull(aggregate.total().definition()));
      }
      Expr negative = Trees.test(Op.LT, room, Trees.number(0, room));
      tests.add(new Stmt.When(negative, List.of(new Stmt.Fail(slack.span())), false, slack.span()));
    }
    List<Stmt> all = new ArrayList<>(rules.once());
    List<Stmt> withoutElements = new ArrayList<>(rules.repeated());
    withoutElements.removeIf(Stmt.Forall.class::isInstance);
    all.add(new Stmt.If(Trees.test(Op.EMPTY, over()), withoutElements, tests, slack.span()));
    return all;
  }

  /** A condition on the totals without which a run would do nothing; the slack aside. */
  public Expr mayAct() {
    Expr any = Trees.truth(false, rules.span());
    for (Stmt stmt : scalars) {
      any = Trees.or(any, mayAct(stmt));
    }
    for (Gate gate : gates) {
      any = Trees.or(any, gate.forAny());
    }
    return any;
  }

  private Expr mayAct(Stmt scalar) {
    if (scalar instanceof Stmt.Rule rule
        && rule.variable() instanceof Expr.Ref
        && Trees.isNumber(rule.scale(), 1)
        && Trees.is(rule.range(), Op.INTERVAL)
        && !Traits.readsVal(rule.range())) {
      return Trees.not(Trees.test(Op.SUBSET, Trees.set(Op.DOM, rule.variable()), rule.range()));
    }
    Gate gate = Gate.of(scalar, aggregates);
    return gate == null ? Trees.truth(true, rules.span()) : gate.forAny();
  }
}
