package dev.indexical.compiler.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.StoppedException;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class PhaseTest {
  private static final Source SOURCE = new Source("slow.idx", "");

  private static Void never() throws InterruptedException {
    new CountDownLatch(1).await();
    return null;
  }

  @Test
  void endlessWorkIsRefused() {
    assertThatThrownBy(() -> Phase.run(SOURCE, 1, PhaseTest::never))
        .isInstanceOf(CompileException.class)
        .hasMessageStartingWith("slow.idx: error: compiling takes more than 1 ");
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Phase.run(SOURCE, Integer.MAX_VALUE, PhaseTest::never))
        .isInstanceOf(StoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
