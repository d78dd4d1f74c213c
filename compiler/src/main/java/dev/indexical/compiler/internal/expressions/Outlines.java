package dev.indexical.compiler.internal.expressions;

import dev.indexical.Model;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Faults;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Moves a large piece of code into a method of its own, since the JVM holds no method over 64K. A
 * failure or an undefined term cannot jump out of that method, so it leaves word in a field.
 */
public final class Outlines {
  /** In nodes of the tree. */
  private static final int LARGEST = 300;

  private static final int FAILED = 1;
  private static final int UNDEFINED = 2;

  private final Frame frame;

  /** The expression that the frame's method was made for. */
  private @Nullable Expr own;

  Outlines(Frame frame) {
    this.frame = frame;
  }

  static boolean isLarge(Expr expr) {
    return Walk.size(expr) > LARGEST;
  }

  /** Calls stay where they are, since they share their statement's hidden variables. */
  boolean wants(Expr expr) {
    // Every term and condition comes by here, so lowering can be cancelled however long it takes.
    Faults.poll();
    return expr != own
        && !frame.code.isStatic()
        && isLarge(expr)
        && Walk.free(expr).size() <= Jvm.MOST_PARAMETERS
        && !Walk.any(expr, Expr.Call.class::isInstance);
  }

  Value of(Expr expr, String type, Function<Frame, Value> lower) {
    return call(
        List.copyOf(Walk.free(expr)),
        type,
        inner -> {
          inner.outlines.own = expr;
          return lower.apply(inner);
        });
  }

  /** Emits statements as a method, unless they use too many symbols. */
  public void block(List<Stmt> block, Consumer<Frame> lower) {
    List<Symbol> symbols = Walk.free(block);
    if (symbols.size() > Jvm.MOST_PARAMETERS) {
      lower.accept(frame);
      return;
    }
    call(
        symbols,
        Jvm.BOOLEAN,
        inner -> {
          lower.accept(inner);
          return Ir.TRUE;
        });
  }

  private Value call(List<Symbol> symbols, String type, Function<Frame, Value> lower) {
    ClassCode owner = frame.code.owner();
    List<Value> args = new ArrayList<>();
    symbols.forEach(symbol -> args.add(frame.valueOf(symbol)));
    args.add(frame.hasModel() ? frame.model() : Ir.zero(Jvm.of(Model.class)));
    Code code = owner.method("outlined" + owner.methods().size(), Ir.descriptorFor(args, type));
    Value escape = owner.field("escape", Jvm.INT);
    Label failed = new Label();
    Label undefined = new Label();
    Frame inner = frame.continuedIn(code, symbols, failed, undefined);
    code.exit(Ir.as(type, lower.apply(inner)));
    frame.code.set(escape, Ir.ofInt(0));
    args.add(0, frame.code.self());
    Value result =
        frame.code.hold(Ir.callVirtual(code.name(), code.descriptor(), args.toArray(new Value[0])));
    relay(code, failed, escape, FAILED, frame.failureIfAny());
    relay(code, undefined, escape, UNDEFINED, frame.undefinedIfAny());
    return result;
  }

  private void relay(Code code, Label inner, Value escape, int reason, @Nullable Label outer) {
    code.mark(inner);
    code.set(escape, Ir.ofInt(reason));
    code.exit(Ir.zero(Jvm.resultType(code.descriptor())));
    if (outer != null) {
      frame.code.jumpIf(escape, Comparison.EQ, Ir.ofInt(reason), outer);
    }
  }
}
