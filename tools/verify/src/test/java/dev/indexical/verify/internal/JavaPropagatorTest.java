package dev.indexical.verify.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.IntSet;
import dev.indexical.StoppedException;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Type;
import dev.indexical.verify.internal.Ascending.Flaw;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaPropagatorTest {
  private static final Options PATIENT = new Options(null, 24, 0.6, 1, Duration.ofMinutes(1));

  private static Verdict verify(Flaw flaw, Options options) {
    Ascending.built = flaw;
    List<Signature.Parameter> parameters = List.of(new Signature.Parameter("x", Type.VAR.array()));
    Signature signature =
        new Signature("ascending", parameters, Ascending.class.getName(), true, "");
    return new Verifier(options)
        .verify(new Subject(signature, null, Ascending.class.getClassLoader()));
  }

  @Test
  void aCorrectPropagatorPassesTheSameWayEachTime() {
    Verdict verdict = verify(Flaw.NONE, PATIENT);

    assertThat(verdict.passed()).as(verdict.report()).isTrue();
    assertThat(verdict.report()).contains("arrays up to 24 long", "observed strength: domain");
    assertThat(verify(Flaw.NONE, PATIENT)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "OFF_BY_ONE, a solution is lost",
    "MISSED_EVENT, stops short of its fixpoint",
    "FALSE_FIXPOINT, stops short of its fixpoint",
    "EARLY_SUBSUMPTION, counterexample",
    "STATE_NOT_RESTORED, :undo",
    "UNCHECKED_LAST_PAIR, a non-solution is accepted",
    "WRONG_WHEN_LONG, var x16 in",
    "WRONG_WHEN_WIDE, counterexample",
    "CRASH, ArrayIndexOutOfBoundsException"
  })
  void findsEachFlaw(Flaw flaw, String expected) {
    Verdict verdict = verify(flaw, PATIENT);

    assertThat(verdict.result()).isEqualTo(Verdict.Result.COUNTEREXAMPLE);
    assertThat(verdict.report()).contains(expected);
  }

  @Test
  void namesTheLineOfJavaThatLosesASolution() {
    assertThat(verify(Flaw.OFF_BY_ONE, PATIENT).report())
        .containsPattern("// Ascending.java:\\d+: the guilty rule");
  }

  @Test
  void keepsToTheGivenValuesAndLength() {
    Options narrow = new Options(IntSet.range(5, 9), 3, 0.2, 1, Duration.ofMinutes(1));

    assertThat(verify(Flaw.WRONG_WHEN_LONG, narrow).report())
        .contains("domains up to 5 wide, arrays up to 3 long");
  }

  @Test
  void givesUpCasesThatAreTooSlowAndSaysSo() {
    Verdict verdict =
        verify(Flaw.SLOW_WHEN_WIDE, new Options(null, 4, 0.05, 1, Duration.ofSeconds(1)));

    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.report()).contains("very wide domains was too slow");
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> verify(Flaw.NONE, PATIENT)).isInstanceOf(StoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
