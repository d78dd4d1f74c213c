package dev.indexical.compiler.internal.direction;

import dev.indexical.internal.Faults;
import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;

/** Gives each expression its direction and range, from the leaves up. */
final class Directions {
  /** How much of a constant let, or of a condition, is searched for signs. */
  static final int STEPS_A_LET = 500;

  private static final String NOT_ON_VALUES = "read val(x), or state the cases with 'when'";

  private final Reads reads;
  private final Binders binders;
  private boolean inConstantLet;
  private boolean assuming;
  private int steps;

  /** The facts inside generators, and how the bindings that they give move. */
  record Bindings(Facts facts, Motion motion) {}

  Directions(Reads reads, Binders binders) {
    this.reads = reads;
    this.binders = binders;
  }

  Value of(Expr expr, Facts facts) {
    Faults.poll();
    if (expr instanceof Expr.Int literal) {
      steps++;
      return Value.of(Motion.NONE, Range.of((double) literal.value(), (double) literal.value()));
    }
    Value value = inConstantLet && ++steps > STEPS_A_LET ? Value.CONSTANT : evaluate(expr, facts);
    Type type = expr.type();
    if (type.isArray() || type.base() == Type.Base.BOOL) {
      return value;
    }
    Range range = facts.narrow(expr, value.range());
    return Value.of(
        type.is(Type.Base.INT) && range.isPoint() ? Motion.NONE : value.motion(), range);
  }

  Facts assume(Expr condition, boolean truth, Facts facts) {
    boolean useless = Trees.isTrue(condition) || (inConstantLet && steps > STEPS_A_LET);
    // Drawing facts evaluates the operands again; doing so within them too would be exponential.
    if (useless || assuming) {
      return facts;
    }
    assuming = true;
    Facts learnt = new Assumptions(this, binders, reads).assume(condition, truth, facts);
    assuming = false;
    return learnt;
  }

  Bindings bind(List<Generator> generators, Facts outer) {
    Facts facts = outer;
    Motion motion = Motion.NONE;
    for (Generator generator : generators) {
      Value over = of(generator.over(), facts);
      binders.bind(generator, over);
      if (generator.over().type().base() == Type.Base.VAR
          && facts.fixed().contains(generator.over())) {
        facts =
            facts.with(
                facts.fixed().with(new Expr.Ref(generator.binder(), generator.over().span())));
      }
      motion = motion.with(over.motion()).with(of(generator.filter(), facts).motion());
      facts = assume(generator.filter(), true, facts);
    }
    return new Bindings(facts, motion);
  }

  private Value evaluate(Expr expr, Facts facts) {
    if (expr instanceof Expr.Ref ref) {
      return name(ref, facts);
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply, facts);
    } else if (expr instanceof Expr.Fold fold) {
      return fold(fold, facts);
    }
    return expr instanceof Expr.JavaCall call ? javaCall(call, facts) : Value.CONSTANT;
  }

  /** The checker bounds the size of lets that read domains; constant ones can be of any size. */
  private Value name(Expr.Ref ref, Facts facts) {
    Expr definition = ref.symbol().definition();
    if (definition == null) {
      return binders.value(ref.symbol());
    } else if (inConstantLet || reads.inlined(ref) != null) {
      return of(definition, facts);
    }
    inConstantLet = true;
    steps = 0;
    Value value = of(definition, facts);
    inConstantLet = false;
    return value;
  }

  private Value apply(Expr.Apply term, Facts facts) {
    Op op = term.op();
    if (op == Op.SET_OF || op == Op.ARRAY_OF) {
      return literal(term, facts);
    } else if (term.args().isEmpty()) {
      return Value.CONSTANT;
    }
    Value a = of(term.arg(0), facts);
    return switch (op) {
      case LOWER_BOUND, UPPER_BOUND, VAL, FIXED, DOM, SIZE -> access(term, a, facts);
      case AND, OR, IMPLIES -> {
        Motion right = of(term.arg(1), assume(term.arg(0), op != Op.OR, facts)).motion();
        yield Value.of((op == Op.IMPLIES ? a.motion().flipped() : a.motion()).with(right));
      }
      case IF ->
          of(term.arg(1), assume(term.arg(0), true, facts))
              .or(of(term.arg(2), assume(term.arg(0), false, facts)))
              .chosenBy(a.motion(), term);
      case MEMBER -> Value.of(member(term, a, facts));
      default -> term.args().size() == 1 ? unary(term, a) : binary(term, a, of(term.arg(1), facts));
    };
  }

  private static Value access(Expr.Apply term, Value variable, Facts facts) {
    Op op = term.op();
    Motion motion = Motion.NONE;
    if (op != Op.VAL && !facts.fixed().contains(term.arg(0))) {
      Cause cause = new Cause.Access(term);
      motion =
          op == Op.LOWER_BOUND || op == Op.FIXED
              ? new Motion(cause, null)
              : new Motion(null, cause);
    }
    Range range = op == Op.SIZE ? Range.atLeast(1) : variable.range();

    return Value.of(motion, range).chosenBy(variable.motion(), term);
  }

  private static Value unary(Expr.Apply term, Value a) {
    Range range = a.range();
    boolean neverEmpty = Trees.is(Trees.resolve(term.arg(0)), Op.DOM);
    return switch (term.op()) {
      case NEG, ABS -> Arithmetic.unary(term, a);
      case INDICATOR -> Value.of(a.motion(), Range.ZERO_OR_ONE);
      case NOT, EMPTY, COMPLEMENT -> Value.of(a.motion().flipped());
      case MIRROR -> Value.of(a.motion(), range.negated());
      case SET_MIN ->
          Value.of(a.motion().flipped(), neverEmpty ? range : Range.atLeast(range.low()));
      case SET_MAX -> Value.of(a.motion(), neverEmpty ? range : Range.atMost(range.high()));
      case SET_SIZE -> Value.of(a.motion(), Range.atLeast(neverEmpty ? 1 : 0));
      case LENGTH, INDICES -> Value.of(a.motion(), Range.NON_NEGATIVE);
      default -> throw new IllegalArgumentException("not unary: " + term.op());
    };
  }

  private static Value binary(Expr.Apply term, Value a, Value b) {
    Motion both = a.motion().with(b.motion());
    return switch (term.op()) {
      case ADD, SUB, MUL, DIV, MOD, FLOOR_DIV, CEIL_DIV, POW, MIN, MAX ->
          Arithmetic.binary(term, a, b);
      case LT, LE, SUBSET -> Value.of(Comparisons.atMost(a, b));
      case GT, GE -> Value.of(Comparisons.atMost(b, a));
      case EQ -> Value.of(Comparisons.equal(term, a, b));
      case NE -> Value.of(Comparisons.equal(term, a, b).flipped());
      case IFF -> Value.of(both.scrambled(term, "write the two implications as separate guards"));
      case INTERVAL ->
          Value.of(Comparisons.atMost(a, b), Range.of(a.range().low(), b.range().high()));
      case UNION -> Value.of(both, a.range().hull(b.range()));
      case INTERSECTION -> Value.of(both, a.range().meet(b.range()));
      case SET_SUM -> Value.of(both, a.range().plus(b.range()));
      case SHIFT -> Value.of(a.motion(), a.range().plus(b.range())).chosenBy(b.motion(), term);
      case SCALE -> Value.of(a.motion(), a.range().times(b.range())).chosenBy(b.motion(), term);
      case CONCAT -> a.or(b);
      case INDEX -> a.element().chosenBy(both, term);
      default -> throw new IllegalArgumentException("not binary: " + term.op());
    };
  }

  /** A moving term has a direction only against the ends of an interval. */
  private Motion member(Expr.Apply condition, Value element, Facts facts) {
    if (element.motion().isConstant()) {
      return of(condition.arg(1), facts).motion();
    }
    if (Trees.resolve(condition.arg(1)) instanceof Expr.Apply set && set.op() == Op.INTERVAL) {
      Motion motion = Motion.NONE;
      if (!Trees.is(set.arg(0), Op.MINUS_INFINITY)) {
        motion = Comparisons.atMost(of(set.arg(0), facts), element);
      }
      if (!Trees.is(set.arg(1), Op.PLUS_INFINITY)) {
        motion = motion.with(Comparisons.atMost(element, of(set.arg(1), facts)));
      }
      return motion;
    }
    return element.motion().scrambled(condition, "test 'dom(x) subset R', or read val(x)");
  }

  private Value literal(Expr.Apply term, Facts facts) {
    Value any = null;
    for (Expr element : term.args()) {
      boolean exhausted = inConstantLet && steps > STEPS_A_LET;
      Value value = exhausted ? Value.CONSTANT : of(element, facts);
      any = any == null ? value : any.or(value);
      if (exhausted) {
        break;
      }
    }
    Value each = any == null ? Value.CONSTANT : any;
    return term.op() == Op.ARRAY_OF
        ? array(term, Motion.NONE, each)
        : Value.of(each.motion().scrambled(term, NOT_ON_VALUES), each.range());
  }

  /** An expression in an array of variables gets a hidden variable, whose bounds may lag. */
  private static Value array(Expr term, Motion membership, Value element) {
    boolean hidden = term.type().equals(Type.VAR.array());
    return Value.arrayOf(membership, hidden ? Value.of(element.motion()) : element);
  }

  private Value fold(Expr.Fold fold, Facts facts) {
    Bindings bindings = bind(fold.generators(), facts);
    Value body = of(fold.body(), bindings.facts());
    Motion more = bindings.motion();
    Range range = body.range();
    return switch (fold.kind()) {
      case SUM ->
          Value.of(
              body.motion().with(more.times(range, fold.body(), fold)),
              range.times(Range.NON_NEGATIVE));
      case MIN -> Value.of(body.motion().with(more.flipped()), Range.atLeast(range.low()));
      case MAX -> Value.of(body.motion().with(more), Range.atMost(range.high()));
      case ALL, INTERSECTION -> Value.of(body.motion().with(more.flipped()));
      case EXISTS, UNION -> body.with(more);
      case SET -> Value.of(body.motion().scrambled(fold, NOT_ON_VALUES).with(more), range);
      case ARRAY -> array(fold, more, body);
    };
  }

  private Value javaCall(Expr.JavaCall call, Facts facts) {
    Motion motion = Motion.NONE;
    for (Expr arg : call.args()) {
      Value value = of(arg, facts);
      for (int rank = arg.type().rank(); rank > 0; rank--) {
        motion = motion.with(value.motion().scrambled(arg, "pass an array of constant length"));
        value = value.element();
      }
      motion = motion.with(value.motion());
    }
    Motion result =
        switch (call.function().slope()) {
          case RISING -> motion;
          case FALLING -> motion.flipped();
          case UNKNOWN ->
              motion.scrambled(call, "declare the function 'rising' or 'falling', or pass val(x)");
        };
    return call.type().isArray() ? Value.CONSTANT.chosenBy(result, call) : Value.of(result);
  }
}
