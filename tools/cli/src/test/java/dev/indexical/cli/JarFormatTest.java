package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.JarLayout;
import dev.indexical.internal.JarFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

class JarFormatTest {
  private final Sandbox box;

  JarFormatTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  private static final String FIXTURES = "src/test/fixtures/";

  /**
   * Makes a jar look like one of another format: its mark differs, its typed class asks for that
   * format, and its other classes would not link.
   */
  private void markAsAnotherFormat(String jar) throws IOException {
    SortedMap<String, byte[]> entries = Archives.unzip(box.read(jar));
    String contents = new String(entries.get(JarLayout.CONTENTS), UTF_8);
    entries.put(JarLayout.CONTENTS, contents.replaceFirst("\\d+", "999").getBytes(UTF_8));
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      if (entry.getKey().matches("(com/acme|idx)/internal/.*")) {
        entry.setValue(new byte[] {0});
      } else if (entry.getKey().equals("com/acme/Scheduling.class")) {
        entry.setValue(askingForFormat(999, entry.getValue()));
      }
    }
    box.write(jar, Archives.zip(entries));
  }

  private static byte[] askingForFormat(int format, byte[] typedClass) {
    ClassNode node = new ClassNode();
    new ClassReader(typedClass).accept(node, 0);
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LdcInsnNode load && load.cst.equals(JarFormat.VERSION)) {
          load.cst = format;
        }
      }
    }
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  private String scheduling() throws IOException {
    String source = box.write("scheduling.idx", JarTest.SCHEDULING);
    box.idx("compile", source, "-o", box.path("s.jar")).success();
    Files.delete(Path.of(source));
    return box.path("s.jar");
  }

  @Test
  void runAndImportRecompileAnotherFormat() throws IOException {
    scheduling();
    markAsAnotherFormat("s.jar");
    String model = "import \"s.jar\"; var a in 0..1; var b in 0..9; no_overlap(a, 3, b, 2);";
    assertThat(box.run(model).success()).endsWith("b in 3..9\n");

    box.idx("compile", box.path("model.idx"), "-o", box.path("m.jar")).success();
    markAsAnotherFormat("m.jar");
    Files.delete(Path.of(box.path("s.jar")));
    assertThat(box.idx("run", box.path("m.jar")).success()).endsWith("b in 3..9\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--", "--standalone"})
  void upgradingGivesTheJarOfAFreshCompile(String option) throws IOException {
    box.idx("compile", "-o", box.path("q.jar"), option, Sandbox.QUEENS).success();
    byte[] fresh = box.read("q.jar");
    markAsAnotherFormat("q.jar");
    box.idx("compile", box.path("q.jar")).success();
    assertThat(box.read("q.jar")).isEqualTo(fresh);
  }

  @Test
  void aBareRuntimeRefusesWithAdvice() throws Exception {
    String path = Sandbox.classPath(scheduling(), JarTest.RUNTIME);
    String classes = box.javac(path, box.write("Client.java", JarTest.CLIENT));
    markAsAnotherFormat("s.jar");
    assertThat(box.java("-cp", Sandbox.classPath(classes, path), "Client").err())
        .contains("IdxException", "format 999", "idx compile")
        .doesNotContain("Error");
  }

  /** If this fails, a change has broken jars that people have; see "Jar formats" in java.md. */
  @Test
  void aJarOfEveryFormatSoFarStillRuns() {
    for (int format = 1; format <= JarFormat.VERSION; format++) {
      String jar = FIXTURES + "format-" + format + ".jar";
      assertThat(box.idx("run", jar, "--check").success()).startsWith("end = 9;\n");
      assertThat(box.idx("run", jar, "-Dduration=[5,70,1]").success()).startsWith("end = 76;\n");
    }
  }
}
