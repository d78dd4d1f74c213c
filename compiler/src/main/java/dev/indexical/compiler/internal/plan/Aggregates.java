package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.AllButOne;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites rules so that symbols stand for their folds over arrays. A fold qualifies if its term
 * reads elements only at the binder and cannot fault, since it is then computed before any guard.
 */
public final class Aggregates {
  private final List<Symbol> captures;
  private final Symbol index;
  private final List<Aggregate> found = new ArrayList<>();
  private final List<Expr> arrays = new ArrayList<>();
  private boolean fits = true;

  Aggregates(RuleSet rules) {
    this.captures = rules.captures();
    this.index = Trees.binder("element", Type.INT, rules.span());
  }

  /** The place of an element, in every aggregate's term and every rewritten {@code forall} body. */
  public Symbol index() {
    return index;
  }

  public List<Aggregate> all() {
    return found;
  }

  /** The arrays that are read at the index; posting checks once that it stays within them. */
  public List<Expr> arrays() {
    return arrays;
  }

  /** The reads of a term or a condition, with each element as a variable of its own. */
  public List<Access> elementReads(Expr term) {
    List<Access> reads = Reads.of(term, known());
    reads.removeIf(read -> !Walk.mentions(read.variable(), index));
    return reads;
  }

  /** The arrays that one aggregate reads at the index. */
  public List<Expr> arraysOf(Aggregate aggregate) {
    List<Expr> read = new ArrayList<>(arrays);
    read.removeIf(array -> !Walk.any(aggregate.term(), part -> Shapes.same(part, array)));
    return read;
  }

  /** The symbols that have a value at one element. */
  public List<Symbol> known() {
    List<Symbol> known = new ArrayList<>(captures);
    known.add(index);
    return known;
  }

  boolean fits() {
    return fits;
  }

  /** Whether a term reads no variable but elements. */
  boolean isLocal(Expr term) {
    return elementReads(term).size() == Reads.of(term, captures).size();
  }

  /** The generator of a {@code forall} over one whole static interval. */
  @Nullable Generator loopOf(Stmt stmt) {
    return stmt instanceof Stmt.Forall forall
            && forall.generators().size() == 1
            && Trees.isTrue(forall.generators().get(0).filter())
            && isSpan(forall.generators().get(0).over())
        ? forall.generators().get(0)
        : null;
  }

  private boolean isSpan(Expr set) {
    return (Trees.is(set, Op.INDICES) || Trees.is(set, Op.INTERVAL))
        && Traits.isStatic(set)
        && captures.containsAll(Walk.free(set));
  }

  /** Rewrites statements that stand directly in {@code loop}, or in no loop if that is null. */
  List<Stmt> rewrite(List<Stmt> block, @Nullable Generator loop) {
    List<Stmt> rewritten = Walk.mapBlock(block, expr -> rewrite(expr, loop, true));
    if (loop != null) {
      rewritten =
          Walk.mapBlock(rewritten, expr -> Walk.substitute(expr, loop.binder(), Trees.ref(index)));
    }
    for (Access read : Reads.of(rewritten, captures)) {
      fits &= read.isScalar();
    }
    return rewritten;
  }

  /** The condition for entailment rewritten, or false if it does not qualify. */
  Expr rewriteEntailment(Expr condition, Expr over) {
    int aggregateCount = found.size();
    int arrayCount = arrays.size();
    Expr rewritten = rewrite(condition, null, false);
    boolean qualifies = fits && Reads.of(rewritten, captures).stream().allMatch(Access::isScalar);
    for (Aggregate added : found.subList(aggregateCount, found.size())) {
      qualifies &= added.isSum() && Shapes.same(added.over(), over) && isLocal(added.term());
    }
    fits = true;
    if (qualifies) {
      return rewritten;
    }
    found.subList(aggregateCount, found.size()).clear();
    arrays.subList(arrayCount, arrays.size()).clear();
    return Trees.truth(false, condition.span());
  }

  private Expr rewrite(Expr expr, @Nullable Generator loop, boolean prunes) {
    if (!(expr instanceof Expr.Fold fold) || Traits.isStatic(fold)) {
      return Walk.map(expr, part -> rewrite(part, loop, prunes));
    }
    AllButOne allButOne = AllButOne.of(fold);
    Generator generator = fold.generators().get(0);
    boolean lessOwn =
        allButOne != null
            && loop != null
            && Trees.isRef(allButOne.excluded(), loop.binder())
            && Shapes.same(loop.over(), generator.over());
    Expr filter =
        lessOwn ? Objects.requireNonNull(allButOne).others().filter() : generator.filter();
    boolean additive = AllButOne.isAdditive(fold);
    boolean extreme = fold.kind() == Expr.Fold.Kind.MIN || fold.kind() == Expr.Fold.Kind.MAX;
    if (fold.generators().size() > 1
        || !isSpan(generator.over())
        || !(additive || (extreme && !lessOwn && Trees.isTrue(filter)))) {
      fits = false;
      return expr;
    }
    Expr written = additive ? AllButOne.share(fold, filter) : fold.body();
    Expr term = Walk.substitute(written, generator.binder(), Trees.ref(index));
    if (!isHarmless(term) || Traits.mayBeInfinite(term)) {
      fits = false;
      return expr;
    }
    Aggregate aggregate =
        register(additive ? Expr.Fold.Kind.SUM : fold.kind(), generator.over(), term, prunes);
    Expr total = Trees.ref(aggregate.total());
    return AllButOne.fromShares(
        fold, lessOwn ? Trees.term(Op.SUB, total, Trees.ref(aggregate.own())) : total);
  }

  private boolean isHarmless(Expr term) {
    if (term instanceof Expr.Ref ref) {
      return ref.symbol() == index || captures.contains(ref.symbol());
    }
    if (!(term instanceof Expr.Apply apply)) {
      return term instanceof Expr.Int || term instanceof Expr.Bool;
    }
    return switch (apply.op()) {
      case INDEX -> {
        Expr array = apply.arg(0);
        Shapes.addDistinct(arrays, array);
        yield Trees.isRef(apply.arg(1), index)
            && Traits.isPlain(array)
            && Traits.isStatic(array)
            && captures.containsAll(Walk.free(array));
      }
      // A total may be stale, which only terms that move one way can bear.
      case VAL, FIXED -> false;
      case DIV, MOD, FLOOR_DIV, CEIL_DIV ->
          apply.arg(1) instanceof Expr.Int divisor
              && divisor.value() != 0
              && isHarmless(apply.arg(0));
      case POW, SCALE, SET_SUM -> false;
      default -> apply.args().stream().allMatch(this::isHarmless);
    };
  }

  private Aggregate register(Expr.Fold.Kind kind, Expr over, Expr term, boolean prunes) {
    for (Aggregate old : found) {
      if (old.kind() == kind && Shapes.same(old.over(), over) && Shapes.same(old.term(), term)) {
        return old;
      }
    }
    Expr whole = Trees.fold(kind, List.of(Trees.over(index, over)), term);
    Symbol total = new Symbol("total", Type.INT, Symbol.Kind.BINDER, term.span(), whole);
    Aggregate added =
        new Aggregate(kind, over, term, total, Trees.binder("own", Type.INT, term.span()), prunes);
    found.add(added);
    return added;
  }

  /** The aggregates whose total, or own term, a rewritten block mentions. */
  List<Aggregate> usedBy(List<Stmt> block, Function<Aggregate, Symbol> symbol) {
    List<Symbol> free = Walk.free(block);
    List<Aggregate> used = new ArrayList<>();
    for (Aggregate aggregate : found) {
      if (free.contains(symbol.apply(aggregate))) {
        used.add(aggregate);
      }
    }
    return used;
  }

  /** The statements, with a guard around a whole {@code forall} moved inside it. */
  static List<Stmt> loopsOutermost(List<Stmt> block) {
    List<Stmt> result = new ArrayList<>();
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.When when
          && when.body().size() == 1
          && when.body().get(0) instanceof Stmt.Forall loop) {
        Stmt guarded = new Stmt.When(when.guard(), loop.body(), false, when.span());
        result.add(new Stmt.Forall(loop.generators(), List.of(guarded), loop.span()));
      } else {
        result.add(stmt);
      }
    }
    return result;
  }
}
