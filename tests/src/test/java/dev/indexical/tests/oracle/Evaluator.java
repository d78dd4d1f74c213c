package dev.indexical.tests.oracle;

import dev.indexical.IntSet;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The value of an expression on given domains: a Long, Boolean, String, IntSet, {@link Variable} or
 * List. Nothing is cached, and a {@code let} is read afresh at each use.
 */
final class Evaluator {
  private final List<IntSet> domains;
  private final Map<Symbol, Object> bound;
  private final Budget budget;

  /** Counts the reads of {@code val}, so that an operand can be seen to come from one. */
  private int valReads;

  Evaluator(List<IntSet> domains, Map<Symbol, Object> bound, Budget budget) {
    this.budget = budget;
    this.domains = domains;
    this.bound = bound;
  }

  long term(Expr e) {
    return (Long) value(e);
  }

  boolean holds(Expr e) {
    return (Boolean) value(e);
  }

  IntSet set(Expr e) {
    return (IntSet) value(e);
  }

  /** A constant may stand where a variable is wanted. */
  IntSet domainOf(Object variable) {
    return variable instanceof Variable x ? domains.get(x.number()) : IntSet.of((Long) variable);
  }

  Object value(Expr e) {
    budget.spend();
    if (e instanceof Expr.Int literal) {
      return literal.value();
    } else if (e instanceof Expr.Bool literal) {
      return literal.value();
    } else if (e instanceof Expr.Text literal) {
      return literal.value();
    } else if (e instanceof Expr.Ref ref) {
      Expr definition = ref.symbol().definition();
      return definition != null ? value(definition) : bound.get(ref.symbol());
    } else if (e instanceof Expr.Fold fold) {
      return fold(fold);
    } else if (e instanceof Expr.Apply apply) {
      return apply(apply);
    }
    throw NoValue.undecided("a call in an expression");
  }

  /** Operands that are all needed. If one waits and another fails, either may come first. */
  List<Object> values(List<Expr> operands) {
    List<Object> values = new ArrayList<>();
    NoValue first = null;
    for (Expr operand : operands) {
      try {
        values.add(value(operand));
      } catch (NoValue none) {
        if (first != null && first.reason != none.reason) {
          throw NoValue.undecided("the order of evaluation matters");
        }
        first = none;
      }
    }
    if (first != null) {
      throw first;
    }
    return values;
  }

  /** Runs the action for each binding that passes the filters. */
  private void bindings(List<Generator> generators, Runnable action) {
    if (generators.isEmpty()) {
      action.run();
      return;
    }
    Generator generator = generators.get(0);
    for (Object element : elements(generator.over())) {
      bound.put(generator.binder(), element);
      if (holds(generator.filter())) {
        bindings(generators.subList(1, generators.size()), action);
      }
    }
  }

  List<?> elements(Expr over) {
    Object source = value(over);
    return source instanceof IntSet set ? Ranges.elements(set) : (List<?>) source;
  }

  private Object fold(Expr.Fold fold) {
    List<Object> items = new ArrayList<>();
    bindings(fold.generators(), () -> items.add(value(fold.body())));
    if (fold.kind() == Expr.Fold.Kind.SUM
        && fold.generators().size() == 1
        && leavesOneOut(fold.generators().get(0).filter())) {
      requireWholeSumToFit(fold);
    }
    return switch (fold.kind()) {
      case SUM -> numbers(items).reduce(0, Integers::add);
      case MIN -> numbers(items).reduce(Integers.INFINITY, Math::min);
      case MAX -> numbers(items).reduce(Integers.MINUS_INFINITY, Math::max);
      case ALL -> !items.contains(false);
      case EXISTS -> items.contains(true);
      case SET -> IntSet.of(numbers(items).map(Integers::finite).toArray());
      case UNION -> sets(items).reduce(IntSet.EMPTY, Ranges::union);
      case INTERSECTION -> sets(items).reduce(Ranges.ALL, Ranges::intersection);
      default -> items;
    };
  }

  private static boolean leavesOneOut(Expr filter) {
    return filter instanceof Expr.Apply test
        && (test.op() == Op.NE
            || (test.op() == Op.AND && test.args().stream().anyMatch(Evaluator::leavesOneOut)));
  }

  /**
   * A sum of all terms but one may be taken from the whole sum, whose overflow is then an error.
   */
  private void requireWholeSumToFit(Expr.Fold fold) {
    Generator first = fold.generators().get(0);
    Generator whole = new Generator(first.binder(), first.over(), new Expr.Bool(true, fold.span()));
    try {
      value(new Expr.Fold(fold.kind(), List.of(whole), fold.body(), fold.type(), fold.span()));
    } catch (NoValue e) {
      if (Integers.OVERFLOW.equals(e.getMessage())) {
        throw NoValue.undecided("the whole sum overflows");
      }
    }
  }

  private static LongStream numbers(List<Object> items) {
    return items.stream().mapToLong(Long.class::cast);
  }

  private static Stream<IntSet> sets(List<Object> items) {
    return items.stream().map(IntSet.class::cast);
  }

  private Object apply(Expr.Apply e) {
    return switch (e.op()) {
      case IF -> value(e.arg(holds(e.arg(0)) ? 1 : 2));
      case AND -> holds(e.arg(0)) && holds(e.arg(1));
      case OR -> holds(e.arg(0)) || holds(e.arg(1));
      case IMPLIES -> !holds(e.arg(0)) || holds(e.arg(1));
      case LOWER_BOUND -> bounds(e.arg(0)).min();
      case UPPER_BOUND -> bounds(e.arg(0)).max();
      case INDEX, DIV, MOD, FLOOR_DIV, CEIL_DIV -> partial(e);
      default -> strict(e.op(), values(e.args()));
    };
  }

  private Object partial(Expr.Apply e) {
    List<Object> operands = values(e.args());
    if (!(operands.get(1) instanceof Long second) || operands.get(0) instanceof Variable) {
      throw NoValue.undecided("an expression over variables");
    }
    boolean indexes = e.op() == Op.INDEX;
    if (indexes ? second < 0 || second >= ((List<?>) operands.get(0)).size() : second == 0) {
      int before = valReads;
      value(e.arg(1));
      throw valReads > before
          ? new NoValue(NoValue.Reason.FAILS, e.span().text())
          : NoValue.error(e.span().text());
    }
    if (indexes) {
      return ((List<?>) operands.get(0)).get(second.intValue());
    }
    long first = (Long) operands.get(0);
    return switch (e.op()) {
      case DIV -> Integers.divide(first, second);
      case FLOOR_DIV -> Integers.floorDivide(first, second);
      case CEIL_DIV -> Integers.ceilDivide(first, second);
      default -> Integers.finite(first) % Integers.finite(second);
    };
  }

  private Object strict(Op op, List<Object> operands) {
    Object a = operands.isEmpty() ? null : operands.get(0);
    Object b = operands.size() < 2 ? null : operands.get(1);
    return switch (op) {
      case MINUS_INFINITY -> Integers.MINUS_INFINITY;
      case PLUS_INFINITY -> Integers.INFINITY;
      case VAL -> val(domainOf(a));
      case FIXED -> domainOf(a).min() == domainOf(a).max();
      case DOM -> domainOf(a);
      case SIZE -> Ranges.size(domainOf(a));
      case ARRAY_OF -> operands;
      case CONCAT -> Stream.concat(((List<?>) a).stream(), ((List<?>) b).stream()).toList();
      case LENGTH -> (long) ((List<?>) a).size();
      case INDICES -> IntSet.range(0, ((List<?>) a).size() - 1);
      case SET_OF -> IntSet.of(numbers(operands).map(Integers::finite).toArray());
      default -> {
        if (a instanceof Variable || b instanceof Variable) {
          throw NoValue.undecided("an expression over variables");
        }
        yield onValues(op, a, b);
      }
    };
  }

  private long val(IntSet domain) {
    valReads++;
    if (domain.min() != domain.max()) {
      throw new NoValue(NoValue.Reason.WAITS, "val");
    }
    return domain.min();
  }

  private static Object onValues(Op op, Object a, Object b) {
    return switch (op) {
      case ADD -> Integers.add((Long) a, (Long) b);
      case SUB -> Integers.add((Long) a, Integers.negate((Long) b));
      case MUL -> Integers.multiply((Long) a, (Long) b);
      case POW -> Integers.power((Long) a, (Long) b);
      case NEG -> Integers.negate((Long) a);
      case ABS -> Math.max((Long) a, Integers.negate((Long) a));
      case MIN -> Math.min((Long) a, (Long) b);
      case MAX -> Math.max((Long) a, (Long) b);
      case INDICATOR -> (Boolean) a ? 1L : 0L;
      case EQ, IFF -> a.equals(b);
      case NE -> !a.equals(b);
      case LT -> (Long) a < (Long) b;
      case LE -> (Long) a <= (Long) b;
      case GT -> (Long) a > (Long) b;
      case GE -> (Long) a >= (Long) b;
      case NOT -> !(Boolean) a;
      case MEMBER -> ((IntSet) b).contains(Integers.finite((Long) a));
      case SUBSET -> Ranges.intersection((IntSet) a, (IntSet) b).equals(a);
      case EMPTY -> ((IntSet) a).isEmpty();
      case INTERVAL -> IntSet.range((Long) a, (Long) b);
      case UNION -> Ranges.union((IntSet) a, (IntSet) b);
      case INTERSECTION -> Ranges.intersection((IntSet) a, (IntSet) b);
      case COMPLEMENT -> Ranges.complement((IntSet) a);
      case SHIFT -> Ranges.sum((IntSet) a, IntSet.of(Integers.finite((Long) b)));
      case MIRROR -> Ranges.scale((IntSet) a, -1);
      case SCALE -> Ranges.scale((IntSet) a, Integers.finite((Long) b));
      case SET_SUM -> Ranges.sum((IntSet) a, (IntSet) b);
      case SET_MIN -> ((IntSet) a).min();
      case SET_MAX -> ((IntSet) a).max();
      case SET_SIZE -> Ranges.size((IntSet) a);
      default -> throw new IllegalArgumentException(op + " is not an operator on values");
    };
  }

  private Bounds bounds(Expr e) {
    if (e instanceof Expr.Ref ref && ref.symbol().definition() != null) {
      return bounds(ref.symbol().definition());
    }
    if (e.type().is(Type.Base.VAR) && e instanceof Expr.Apply apply && apply.op() != Op.INDEX) {
      return apply.op() == Op.IF
          ? bounds(apply.arg(holds(apply.arg(0)) ? 1 : 2))
          : Bounds.apply(apply.op(), apply.args().stream().map(this::bounds).toList());
    }
    if (e.type().is(Type.Base.VAR) && e instanceof Expr.Fold fold) {
      return boundsOfFold(fold);
    }
    IntSet domain = domainOf(value(e));
    if (domain.isEmpty()) {
      throw NoValue.undecided("infinity in an expression over variables");
    }
    return new Bounds(domain.min(), domain.max());
  }

  private Bounds boundsOfFold(Expr.Fold fold) {
    List<Bounds> items = new ArrayList<>();
    bindings(fold.generators(), () -> items.add(bounds(fold.body())));
    Op op = fold.kind() == Expr.Fold.Kind.SUM ? Op.ADD : Op.valueOf(fold.kind().name());
    long neutral = op == Op.ADD ? 0 : op == Op.MIN ? Integers.INFINITY : Integers.MINUS_INFINITY;
    return items.stream()
        .reduce(new Bounds(neutral, neutral), (a, b) -> Bounds.apply(op, List.of(a, b)));
  }
}
