package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Brings a body to the form that the analyses expect.
 *
 * <ul>
 *   <li>A {@code let} stays only if it is evaluated once, when posting; the rest are written out.
 *   <li>Generators run over indices rather than arrays, wherever that costs nothing.
 *   <li>Every binder is a symbol of its own, so substitution never captures.
 *   <li>A rule's target has no offset, and no scale of -1.
 * </ul>
 */
public final class Normaliser {
  private static final int LARGEST_INTERVAL = 12;

  private final Map<Symbol, Expr> replacements = new HashMap<>();
  private final Set<Symbol> writtenOut = new HashSet<>();
  private final boolean keepsLets;

  private Normaliser(boolean keepsLets) {
    this.keepsLets = keepsLets;
  }

  public static List<Stmt> of(List<Stmt> body) {
    return new Normaliser(true).block(body, false);
  }

  /** An expression with every {@code let} written out, so that it stands on parameters alone. */
  public static Expr standalone(Expr expr) {
    return new Normaliser(false).expr(expr);
  }

  /**
   * Within a block of rules even a constant {@code let} is written out, as rules have no locals.
   */
  private List<Stmt> block(List<Stmt> body, boolean amongRules) {
    List<Stmt> result = new ArrayList<>();
    for (Stmt stmt : body) {
      if (stmt instanceof Stmt.Let let) {
        let(let, amongRules, result);
      } else if (stmt instanceof Stmt.Forall forall) {
        List<Generator> generators = generators(forall.generators());
        result.add(new Stmt.Forall(generators, nested(forall.body(), amongRules), stmt.span()));
      } else if (stmt instanceof Stmt.Rule rule) {
        result.add(target((Stmt.Rule) Walk.rebuild(rule, this::expr, inner -> inner)));
      } else if (stmt instanceof Stmt.Output output) {
        for (Symbol symbol : output.symbols()) {
          result.add(shown(symbol, output.span()));
        }
      } else if (stmt instanceof Stmt.Stage || stmt instanceof Stmt.Negation) {
        result.add(Walk.rebuild(stmt, this::expr, inner -> block(inner, false)));
      } else {
        result.add(Walk.rebuild(stmt, this::expr, inner -> nested(inner, amongRules)));
      }
    }
    return result;
  }

  /** An output of one symbol, whose definition is the expression to show. */
  private Stmt shown(Symbol symbol, Span span) {
    Expr value = expr(Trees.ref(symbol));
    Symbol named = new Symbol(symbol.name(), symbol.type(), Symbol.Kind.LET, symbol.span(), value);
    return new Stmt.Output(List.of(named), span);
  }

  private List<Stmt> nested(List<Stmt> body, boolean amongRules) {
    boolean rules =
        Walk.any(
            body,
            stmt ->
                stmt instanceof Stmt.Rule
                    || stmt instanceof Stmt.When
                    || stmt instanceof Stmt.Entailed);
    return block(body, amongRules || rules);
  }

  private void let(Stmt.Let let, boolean amongRules, List<Stmt> result) {
    Symbol symbol = let.symbol();
    Expr value = expr(Objects.requireNonNull(symbol.definition()));
    boolean makesVariables = symbol.type().isArray() && !Traits.needsNoHiddenVariable(value);
    if (isWrittenOut(symbol, value) || (amongRules && !makesVariables)) {
      writtenOut.add(symbol);
    } else {
      Symbol kept = new Symbol(symbol.name(), symbol.type(), symbol.kind(), symbol.span(), value);
      replacements.put(symbol, Trees.ref(kept));
      result.add(new Stmt.Let(kept, let.span()));
    }
  }

  /** A simple interval is written out too, since loops and shapes can then see that it is one. */
  private static boolean isWrittenOut(Symbol let, Expr value) {
    boolean interval =
        (Trees.is(value, Op.INTERVAL) || Trees.is(value, Op.INDICES))
            && Walk.size(value) <= LARGEST_INTERVAL
            && !Walk.any(value, part -> !isSimple(part));
    return interval
        || !Traits.isStatic(value)
        || (!let.type().isArray() && Traits.overVariables(value));
  }

  private static boolean isSimple(Expr expr) {
    return expr instanceof Expr.Ref
        || expr instanceof Expr.Int
        || (expr instanceof Expr.Apply apply
            && switch (apply.op()) {
              case INTERVAL, INDICES, LENGTH, ADD, SUB, MUL -> true;
              default -> false;
            });
  }

  private Expr expr(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return reference(ref);
    }
    if (expr instanceof Expr.Fold fold) {
      List<Generator> generators = generators(fold.generators());
      return new Expr.Fold(fold.kind(), generators, expr(fold.body()), fold.type(), fold.span());
    }
    Expr rebuilt = Walk.map(expr, this::expr);
    return rebuilt instanceof Expr.Apply apply ? simplified(apply) : rebuilt;
  }

  private Expr reference(Expr.Ref ref) {
    Symbol symbol = ref.symbol();
    Expr replacement = replacements.get(symbol);
    if (replacement instanceof Expr.Ref renamed) {
      return new Expr.Ref(renamed.symbol(), ref.span());
    }
    if (replacement instanceof Expr.Apply element && element.op() == Op.INDEX) {
      return new Expr.Apply(Op.INDEX, element.args(), element.type(), ref.span());
    }
    if (replacement != null) {
      return replacement;
    }
    if (symbol.definition() == null) {
      return ref;
    }
    // A let that this body did not declare comes from an earlier REPL entry.
    Expr value = expr(symbol.definition());
    return !keepsLets || writtenOut.contains(symbol) || isWrittenOut(symbol, value) ? value : ref;
  }

  private static Expr simplified(Expr.Apply apply) {
    return switch (apply.op()) {
      case NEG -> apply.arg(0) instanceof Expr.Int ? Trees.negate(apply.arg(0)) : apply;
      case SHIFT -> Trees.shift(apply.arg(0), apply.arg(1));
      case MIRROR -> Trees.mirror(apply.arg(0));
      case COMPLEMENT -> Trees.complement(apply.arg(0));
      case SET_MIN, SET_MAX ->
          Trees.is(apply.arg(0), Op.DOM)
              ? Trees.bound(Trees.arg(apply.arg(0), 0), apply.op() == Op.SET_MAX)
              : apply;
      case IMPLIES ->
          apply.type().is(Type.Base.BOOL)
              ? Trees.test(Op.OR, Trees.not(apply.arg(0)), apply.arg(1))
              : apply;
      default -> apply;
    };
  }

  private List<Generator> generators(List<Generator> generators) {
    List<Generator> result = new ArrayList<>();
    for (Generator generator : generators) {
      Symbol old = generator.binder();
      Expr over = expr(generator.over());
      if (over instanceof Expr.Fold made
          && made.kind() == Expr.Fold.Kind.ARRAY
          && !Walk.any(made.body(), part -> part instanceof Expr.Fold)) {
        replacements.put(old, made.body());
        result.addAll(made.generators());
        Generator last = result.remove(result.size() - 1);
        Expr filter = both(last.filter(), expr(generator.filter()));
        result.add(new Generator(last.binder(), last.over(), filter));
      } else {
        boolean indexed = over.type().isArray() && Traits.isPlain(over);
        Symbol binder = Trees.binder(old.name(), indexed ? Type.INT : old.type(), old.span());
        replacements.put(old, indexed ? Trees.element(over, Trees.ref(binder)) : Trees.ref(binder));
        Expr values = indexed ? Trees.set(Op.INDICES, over) : over;
        result.add(new Generator(binder, values, expr(generator.filter())));
      }
    }
    return result;
  }

  private static Expr both(Expr first, Expr second) {
    return Traits.overVariables(first) || Traits.overVariables(second)
        ? Trees.apply(Op.AND, Type.RELATION, first, second)
        : Trees.and(first, second);
  }

  private static Stmt target(Stmt.Rule rule) {
    Expr scale = rule.scale();
    Expr range = Trees.shift(rule.range(), Trees.negate(rule.offset()));
    if (Trees.isNumber(scale, -1)) {
      scale = Trees.number(1, scale);
      range = Trees.mirror(range);
    }
    if (Trees.isNumber(scale, 1) && Trees.is(range, Op.INTERVAL)) {
      // Rounding inward by one positive literal is what a scaled target does.
      Expr low = Trees.arg(range, 0);
      Expr high = Trees.arg(range, 1);
      if (Trees.is(low, Op.CEIL_DIV)
          && Trees.is(high, Op.FLOOR_DIV)
          && Trees.arg(low, 1) instanceof Expr.Int divisor
          && divisor.value() > 0
          && Trees.isNumber(Trees.arg(high, 1), divisor.value())) {
        scale = divisor;
        range = Trees.set(Op.INTERVAL, Trees.arg(low, 0), Trees.arg(high, 0));
      }
    }
    return new Stmt.Rule(
        scale, rule.variable(), Trees.number(0, scale), range, rule.trusted(), rule.span());
  }
}
