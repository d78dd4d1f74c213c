package dev.indexical.tests.differential;

import dev.indexical.Constraint;
import dev.indexical.Engine;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.tests.Compiled;
import dev.indexical.tests.oracle.Interpreter;
import dev.indexical.tests.oracle.NoValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles a random program, and runs duels on it with many arguments and engines. */
final class Referee {
  private static final int DUELS = 8;
  private static final int DUELS_TO_SHORTEN = 300;
  private static final int ANY_LENGTH = 99;

  final Statistics statistics = new Statistics();

  /** What the front end said of programs that were meant to pass. */
  final List<String> rejections = new ArrayList<>();

  /** The shortest report that was found of a fault in the program of this seed. */
  Optional<String> judge(long seed) {
    RandomProgram program = RandomProgram.of(new Dice(seed));
    statistics.programs++;
    try {
      return faults(program, seed, DUELS, ANY_LENGTH)
          .map(found -> "// seed " + seed + "\n" + shorten(program, seed, found));
    } catch (CompileException e) {
      statistics.rejected++;
      rejections.add("// seed " + seed + "\n" + e.getMessage());
      return Optional.empty();
    }
  }

  private String shorten(RandomProgram program, long seed, String found) {
    for (int i = 0; i < program.statements().size() && program.statements().size() > 1; i++) {
      Optional<String> without = faults(program.without(i), seed, DUELS_TO_SHORTEN, ANY_LENGTH);
      if (without.isPresent()) {
        return shorten(program.without(i), seed, without.get());
      }
    }
    return faults(program, seed, DUELS_TO_SHORTEN, 3)
        .or(() -> faults(program, seed, DUELS_TO_SHORTEN, ANY_LENGTH))
        .orElse(found);
  }

  private Optional<String> faults(RandomProgram program, long seed, int duels, int maxLength) {
    Dice dice = new Dice(~seed);
    List<String> reports = new ArrayList<>();
    String source = program.asConstraint();
    try {
      Compiled compiled = Compiled.of(source);
      for (int i = 0; i < duels; i++) {
        Arguments arguments = new Arguments(program, dice, maxLength);
        asConstraint(compiled, arguments, !program.claimsEntailment(), dice)
            .ifPresent(reports::add);
      }
      Arguments arguments = new Arguments(program, dice, maxLength);
      Optional<String> lets = arguments.asLets();
      if (reports.isEmpty() && lets.isPresent() && seed % 4 == 0 && !program.claimsEntailment()) {
        source = program.asScript(lets.get());
        asScript(Compiled.of(source), dice).ifPresent(reports::add);
      }
    } catch (CompileException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      reports.add("// compiling throws " + e + whence(e));
    }
    return reports.stream().min(Comparator.comparingInt(String::length)).map(source::concat);
  }

  private Optional<String> asConstraint(
      Compiled compiled, Arguments arguments, boolean mayReify, Dice dice) {
    Definition.Rules rules = (Definition.Rules) compiled.program().definitions().get(0);
    Model model = new Model(dice.chance(0.6) ? Engine.DEFAULT : anyEngine(dice));
    Interpreter.Block block = Interpreter.Block.of(rules, arguments.values);
    Duel duel = new Duel(new Interpreter(compiled.program()), block, model, dice, statistics);
    Supplier<List<IntVar>> posting =
        () -> {
          List<IntVar> variables = arguments.domains.stream().map(model::intVar).toList();
          Constraint constraint =
              compiled.create(rules.signature(), arguments.forJava(model, variables));
          model.post(
              mayReify && dice.chance(0.25)
                  ? duel.reify(constraint, dice.chance(0.8))
                  : constraint);
          return variables;
        };
    return fight(duel, model, arguments.domains, posting)
        .map(report -> arguments.variableDeclarations() + arguments.call() + report);
  }

  private Optional<String> asScript(Compiled compiled, Dice dice) {
    Model model = new Model(dice.chance(0.6) ? Engine.DEFAULT : anyEngine(dice));
    List<IntSet> domains = new ArrayList<>();
    Interpreter.Block block = Interpreter.Block.of(compiled.program(), domains);
    Duel duel = new Duel(new Interpreter(compiled.program()), block, model, dice, statistics);
    return fight(
        duel,
        model,
        domains,
        () -> compiled.build(model).variables().values().stream().map(IntVar.class::cast).toList());
  }

  private Optional<String> fight(
      Duel duel, Model model, List<IntSet> domains, Supplier<List<IntVar>> posting) {
    statistics.duels++;
    try {
      duel.run(domains, posting);
    } catch (NoValue e) {
      statistics.undecided++;
    } catch (Duel.Mismatch e) {
      String engine = model.engine().equals(Engine.DEFAULT) ? "" : "\n// on " + model.engine();
      return Optional.of(e.getMessage() + whence(e.getCause()) + engine);
    }
    return Optional.empty();
  }

  private static String whence(Throwable thrown) {
    if (thrown == null) {
      return "";
    }
    return thrown.getCause() != null
        ? whence(thrown.getCause())
        : Stream.of(thrown.getStackTrace())
            .limit(4)
            .map(frame -> "\n//   at " + frame)
            .collect(Collectors.joining());
  }

  private static Engine anyEngine(Dice dice) {
    StringJoiner settings = new StringJoiner(",");
    Engine.choices().forEach((name, values) -> settings.add(name + "=" + dice.any(values)));
    return Engine.parse(settings.toString());
  }
}
