package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Propagator;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Trigger;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The source behind a {@link Cause}: the rule, the statement that posted it, and what it read. */
final class Blame {
  private final Cause cause;
  private final @Nullable IntVar target;
  private final Catalog catalog;
  private final Names names;
  private final Catalog.@Nullable Unit unit;
  private final Operands operands;

  /** Several if the line table cannot tell them apart, and none for Java code. */
  private final List<Clause> clauses;

  /** What of a domain a rule read. */
  enum Aspect {
    MIN,
    MAX,
    VALUE,
    DOMAIN
  }

  /**
   * One variable that a rule read.
   *
   * @param isRemoved whether the rule only removes the value read, as {@code notin {val(y)}} does
   * @param question all that the rule asks of the domain, if that is about one value
   */
  record Read(IntVar variable, Aspect aspect, boolean isRemoved, @Nullable Question question) {
    Read(IntVar variable, Aspect aspect, boolean isRemoved) {
      this(variable, aspect, isRemoved, null);
    }
  }

  /** Whether one value has left a domain, or else whether it is the only one left. */
  record Question(long value, boolean leaves) {
    /** Until it is, the read has no part in a pruning. */
    boolean isAnsweredBy(IntSet domain) {
      return leaves ? !domain.contains(value) : domain.min() == value && domain.max() == value;
    }
  }

  /** {@code target} is the variable that was pruned, if one was. */
  Blame(Cause cause, @Nullable IntVar target, Catalog catalog, Names names) {
    this.cause = cause;
    this.target = target;
    this.catalog = catalog;
    this.names = names;
    Propagator propagator = cause.propagator();
    Site site = cause.site();
    operands =
        new Operands(
            symbol ->
                propagator == null ? names.valueOf(symbol) : Captures.valueOf(propagator, symbol));
    if (site != null) {
      unit = catalog.unitOf(site.className());
    } else {
      unit = propagator == null ? null : catalog.unitOf(propagator.getClass().getName());
    }
    clauses = unit == null ? List.of() : suspects(unit.clauses());
  }

  private List<Clause> suspects(List<Clause> all) {
    Site site = cause.site();
    List<Clause> found = all;
    if (cause.propagator() != null) {
      found = narrowed(found, Clause::isRule);
      found = narrowed(found, clause -> clause.around().stream().noneMatch(this::isIdleNegation));
    }
    if (site != null) {
      found = onLine(found, site.line());
    } else if (unit != null && unit.definition == null && cause.origin().statement() != null) {
      found = onLine(found, cause.origin().statement().line());
    } else {
      found = narrowed(found, this::isOfPropagator);
    }
    if (target == null) {
      return narrowed(found, clause -> clause.stmt() instanceof Stmt.Fail);
    }
    found = narrowed(found, clause -> !(clause.stmt() instanceof Stmt.Declare));
    return narrowed(found, this::mayPruneTarget);
  }

  /** A negation is compiled apart, so its rules are suspects only if the stack shows them. */
  private boolean isIdleNegation(Stmt outer) {
    return outer instanceof Stmt.Negation && cause.site() == null;
  }

  /** Whether the propagator holds all the variables that a clause names. */
  private boolean isOfPropagator(Clause clause) {
    return Walk.free(List.of(clause.stmt())).stream()
        .filter(symbol -> symbol.type().base() == Type.Base.VAR)
        .allMatch(symbol -> valueOf(symbol) != null);
  }

  private static List<Clause> onLine(List<Clause> all, int line) {
    List<Clause> found = all.stream().filter(clause -> clause.isOn(line)).toList();
    return found.isEmpty() ? all.stream().filter(clause -> clause.isWithin(line)).toList() : found;
  }

  /** Those that pass a test, unless none does. */
  private static List<Clause> narrowed(List<Clause> all, Predicate<Clause> test) {
    List<Clause> passed = all.size() < 2 ? all : all.stream().filter(test).toList();
    return passed.isEmpty() ? all : passed;
  }

  private boolean mayPruneTarget(Clause clause) {
    return clause.stmt() instanceof Stmt.Rule rule
        ? targetOf(rule) != null
        : clause.stmt() instanceof Stmt.Post && mentioned(clause).contains(target);
  }

  private Operands.@Nullable Choice targetOf(Stmt.Rule rule) {
    for (Operands.Choice choice : operands.choices(rule.variable(), Map.of())) {
      if (choice.value().equals(target)) {
        return choice;
      }
    }
    return null;
  }

  private @Nullable Object valueOf(Symbol symbol) {
    Propagator propagator = cause.propagator();
    return propagator == null ? names.valueOf(symbol) : Captures.valueOf(propagator, symbol);
  }

  /** The declared variables that a top-level statement names. */
  private List<IntVar> mentioned(Clause clause) {
    List<IntVar> variables = new ArrayList<>();
    Operands declared = new Operands(names::valueOf);
    Walk.expressions(clause.stmt()).forEach(expr -> mentioned(expr, declared, variables));
    return variables;
  }

  private static void mentioned(Expr expr, Operands declared, List<IntVar> variables) {
    List<Operands.Choice> choices = declared.choices(expr, Map.of());
    choices.forEach(choice -> Collections.addAll(variables, Variables.flatten(choice.value())));
    if (choices.isEmpty()) {
      Walk.children(expr).forEach(part -> mentioned(part, declared, variables));
    }
  }

  /** The variable that a statement which fails as it is posted is about, if there is only one. */
  @Nullable IntVar soleVariable() {
    if (cause.propagator() != null || clauses.size() != 1 || clauses.get(0).isRule()) {
      return null;
    }
    List<IntVar> variables = mentioned(clauses.get(0)).stream().distinct().toList();
    return variables.size() == 1 ? variables.get(0) : null;
  }

  /** The rules that may have done it; mostly one. */
  List<Span> rules() {
    return spans(clauses);
  }

  private static List<Span> spans(List<Clause> clauses) {
    return clauses.stream().map(clause -> clause.stmt().span()).distinct().toList();
  }

  List<Span> guards() {
    return guardsOf(clauses);
  }

  /** The guards around the statement that posted the propagator. */
  List<Span> guardsOfOrigin() {
    return guardsOf(posts());
  }

  private static List<Span> guardsOf(List<Clause> clauses) {
    return clauses.size() == 1 ? clauses.get(0).guards() : List.of();
  }

  /** Whether the rule stands at the top level, and so is its own origin. */
  boolean isTopLevel() {
    return unit != null && unit.definition == null && !clauses.isEmpty();
  }

  /** The statement that posted the propagator, or as much around it as can be told. */
  Span origin() {
    List<Span> spans = spans(posts());
    if (!spans.isEmpty()) {
      Span first = spans.get(0);
      return new Span(first.source(), first.start(), spans.get(spans.size() - 1).end());
    }
    Program program = cause.origin().entry().program();
    Site site = cause.origin().statement();
    Span found = new Span(program.source(), 0, program.source().text().length());
    for (Stmt stmt : program.statements()) {
      found = site != null && stmt.span().line() <= site.line() ? stmt.span() : found;
    }
    return found;
  }

  /** The top-level statements that may have posted the propagator; mostly one. */
  private List<Clause> posts() {
    Site site = cause.origin().statement();
    Catalog.Unit script = catalog.unitOf(cause.origin().entry().program().className());
    if (script == null) {
      return List.of();
    }
    List<Clause> found = site == null ? script.clauses() : onLine(script.clauses(), site.line());
    found = narrowed(found, clause -> clause.stmt() instanceof Stmt.Post);
    Propagator propagator = cause.propagator();
    if (propagator == null || (site != null && found.size() < 2)) {
      return found;
    }
    List<IntVar> own = Captures.variablesOf(propagator).stream().filter(names::isDeclared).toList();
    Predicate<Clause> hasOwn = clause -> new HashSet<>(mentioned(clause)).containsAll(own);
    return site == null ? found.stream().filter(hasOwn).toList() : narrowed(found, hasOwn);
  }

  /** Whether the posting statement was seen, or its variables leave no doubt. */
  boolean knowsOrigin() {
    return cause.origin().statement() != null || (isTopLevel() ? clauses : posts()).size() == 1;
  }

  /**
   * The variables that the posting statement names and the propagator lacks. The library folds in
   * the values of those that are fixed by then.
   */
  List<IntVar> leftOut() {
    List<Clause> posts = posts();
    Propagator propagator = cause.propagator();
    if (propagator == null || posts.size() != 1 || posts.get(0).isInLoop() || isTopLevel()) {
      return List.of();
    }
    Set<IntVar> variables = new LinkedHashSet<>(mentioned(posts.get(0)));
    Captures.variablesOf(propagator).forEach(variables::remove);
    return List.copyOf(variables);
  }

  /** The values of the names in the rule, in their order, where the propagator holds them. */
  Map<String, Object> arguments() {
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (Clause clause : cause.propagator() == null ? List.<Clause>of() : clauses) {
      List<Stmt> heads = new ArrayList<>(List.of(clause.stmt()));
      clause.around().stream().filter(Stmt.When.class::isInstance).forEach(heads::add);
      for (Stmt head : heads) {
        for (Symbol symbol : Walk.free(List.of(head))) {
          Object value = valueOf(symbol);
          if (value != null) {
            arguments.put(symbol.name(), value);
          }
        }
      }
    }
    return arguments;
  }

  /** What the rule read. Of Java code it is known only which variables it has. */
  List<Read> reads() {
    Set<Read> reads = new LinkedHashSet<>();
    Propagator propagator = cause.propagator();
    List<IntVar> whole = new ArrayList<>();
    boolean followed = !clauses.isEmpty();
    for (Clause clause : clauses) {
      if (propagator == null && clause.stmt() instanceof Stmt.Post) {
        whole.addAll(mentioned(clause));
      }
      Operands.Choice pruned = clause.stmt() instanceof Stmt.Rule rule ? targetOf(rule) : null;
      for (Access access : clause.accesses()) {
        followed &= add(access, clause, pruned == null ? Map.of() : pruned.indices(), reads);
      }
    }
    if (propagator != null && (!followed || (target == null && reads.isEmpty()))) {
      whole.addAll(Captures.variablesOf(propagator));
    }
    whole.removeIf(x -> x.equals(target));
    whole.forEach(x -> reads.add(new Read(x, Aspect.DOMAIN, false)));
    if (propagator != null) {
      cause.enablers().forEach(enabler -> addReadsOf(enabler, propagator, reads));
    }
    return List.copyOf(reads);
  }

  /** A guard reads all its variables. A reification has those of its parts too, and reads one. */
  private static void addReadsOf(Propagator enabler, Propagator enabled, Set<Read> reads) {
    Set<IntVar> own = new HashSet<>(Captures.variablesOf(enabled));
    for (IntVar x : Captures.variablesOf(enabler)) {
      if (enabler instanceof Trigger) {
        reads.add(new Read(x, Aspect.DOMAIN, false));
      } else if (!own.contains(x) && x.min() >= 0 && x.max() <= 1) {
        reads.add(new Read(x, Aspect.VALUE, false));
      }
    }
  }

  /** Returns whether the variables of the access could be found. */
  private boolean add(Access access, Clause clause, Map<Symbol, Long> indices, Set<Read> reads) {
    List<Operands.Choice> choices = operands.choices(access.variable(), indices);
    boolean isRemoved = clause.removesValueOf(access.variable());
    for (Operands.Choice choice : choices) {
      Expr factor = access.factor();
      Long sign = factor == null ? Long.valueOf(1) : operands.number(factor, choice.indices());
      int events = access.possibleEvents();
      if (sign != null) {
        events = sign == 0 ? 0 : sign > 0 ? access.events() : events ^ access.events();
      }
      Access.OneValue only = access.only();
      Long value = only == null ? null : operands.number(only.value(), choice.indices());
      Question question = only == null || value == null ? null : new Question(value, only.leaves());
      for (IntVar x : Variables.flatten(choice.value())) {
        if (x.index() >= 0 && (choice.isExact() || !x.equals(target))) {
          for (Aspect aspect : aspects(events)) {
            reads.add(new Read(x, aspect, isRemoved, question));
          }
        }
      }
    }
    return !choices.isEmpty();
  }

  private static List<Aspect> aspects(int events) {
    return switch (events) {
      case 0 -> List.of();
      case Access.FIX -> List.of(Aspect.VALUE);
      case Access.LBC -> List.of(Aspect.MIN);
      case Access.UBC -> List.of(Aspect.MAX);
      case Access.LBC | Access.UBC -> List.of(Aspect.MIN, Aspect.MAX);
      default -> List.of(Aspect.DOMAIN);
    };
  }
}
