package dev.indexical.tests.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntSet;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.tests.Compiled;
import dev.indexical.tests.LanguageCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The oracle itself is held to the known answers of the cases that need no library. */
class InterpreterTest {
  @Test
  void givesTheDomainsThatTheCasesExpect() {
    Map<String, String> found = new TreeMap<>();
    Map<String, String> expected = new TreeMap<>();
    for (LanguageCase example : LanguageCase.all()) {
      if (example.kind().equals("domains")) {
        interpret(example.text())
            .ifPresent(
                domains -> {
                  found.put(example.toString(), "domains " + domains);
                  expected.put(example.toString(), example.expected());
                });
      }
    }

    assertThat(found).isEqualTo(expected).hasSizeGreaterThan(20);
  }

  private static Optional<String> interpret(String text) {
    Program program = Compiled.pipeline().check(new Source("case.idx", text), Path.of(""));
    List<IntSet> domains = new ArrayList<>();
    Interpreter.Block block = Interpreter.Block.of(program, domains);
    try {
      return Optional.of(
          new Interpreter(program)
              .fixpoint(block, domains)
              .map(result -> show(program, block, result))
              .orElse("=====UNSATISFIABLE====="));
    } catch (NoValue e) {
      assertThat(e.reason).isEqualTo(NoValue.Reason.UNDECIDED);
      return Optional.empty();
    }
  }

  private static String show(Program program, Interpreter.Block block, List<IntSet> domains) {
    StringJoiner out = new StringJoiner("; ");
    for (Stmt statement : program.statements()) {
      if (statement instanceof Stmt.Declare declare) {
        show(declare.symbol().name(), block.bound().get(declare.symbol()), domains, out);
      }
    }
    return out.toString();
  }

  private static void show(String name, Object value, List<IntSet> domains, StringJoiner out) {
    if (value instanceof List<?> array) {
      for (int i = 0; i < array.size(); i++) {
        show(name + "[" + i + "]", array.get(i), domains, out);
      }
    } else {
      IntSet domain = domains.get(((Variable) value).number());
      out.add(name + (Ranges.size(domain) == 1 ? " = " + domain.min() : " in " + domain));
    }
  }
}
