package dev.indexical.lang.internal;

import static dev.indexical.lang.internal.Fixtures.FRONT_END;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
  @TempDir Path folder;

  @Test
  void classNamesDifferAcrossFilesJarsAndCase() throws IOException {
    write("a/lib.idx", "constraint c() {} constraint C() {}");
    write("b/Lib.idx", "constraint d() {}");
    write("old.jar", "e idx.internal.Lib$e");
    Program main =
        FRONT_END.check(
            write(
                "lib.idx",
                "import \"a/lib.idx\"; import \"b/Lib.idx\"; import \"old.jar\"; d(); e([]);"));
    assertThat(main.className()).isEqualTo("idx.internal.Lib_4");
    assertThat(main.imports())
        .flatMap(Program::definitions)
        .map(d -> d.signature().className())
        .containsExactly("idx.internal.Lib_2$c", "idx.internal.Lib_2$C_2", "idx.internal.Lib_3$d");
  }

  @Test
  void aFileMetTwiceIsOneProgram() throws IOException {
    Path base = write("base.idx", "package a.b; constraint c() {}");
    Path user =
        write("sub/9 lives.idx", "import \"../base.idx\"; import \"../sub/../base.idx\"; c();");
    List<Program> programs = FRONT_END.checkEach(List.of(user, base));
    assertThat(programs.get(0).imports()).singleElement().isSameAs(programs.get(1));
    assertThat(programs)
        .map(Program::className)
        .containsExactly("idx.internal.Model9_lives", "a.b.internal.Base");
  }

  @Test
  void importsBringOnlyTheirOwnConstraints() throws IOException {
    write("base.idx", "constraint c() {}");
    write("middle.idx", "import \"base.idx\"; var x;");
    Path main = write("main.idx", "import \"middle.idx\"; c(); x > 0;");
    assertThatThrownBy(() -> FRONT_END.check(main))
        .hasMessageContaining("unknown constraint or function 'c'")
        .hasMessageContaining("unknown name 'x'");
  }

  @Test
  void aNameFromTwoImportsIsAnErrorOnlyIfUsed() throws IOException {
    write("one.idx", "constraint c() {}");
    write("two.idx", "constraint c() {}");
    String imports = "import \"one.idx\"; import \"two.idx\";";
    assertThat(FRONT_END.check(write("own.idx", imports + "c(); constraint c() {}")).statements())
        .hasSize(1);
    Path main = write("main.idx", imports + "c();");
    assertThatThrownBy(() -> FRONT_END.check(main)).hasMessageContaining("two imports define 'c'");
  }

  @Test
  void aCycleIsNamedOnce() throws IOException {
    write("b.idx", "import \"a.idx\";");
    Path a = write("a.idx", "import \"b.idx\"; import \"b.idx\";");
    assertThatThrownBy(() -> FRONT_END.check(a))
        .isInstanceOfSatisfying(CompileException.class, e -> assertThat(e.diagnostics()).hasSize(1))
        .hasMessageContaining(
            "b.idx:1:8: error: cannot import \"a.idx\": the imports form a cycle");
  }

  @Test
  void badImportsAreReportedTogether() throws IOException {
    write("sub/lib.idx", "");
    write("bad.jar", "junk");
    Path main =
        write(
            "main.idx",
            "import \"sub\"; import \"sub/lib\"; import \"bad.jar\"; import \"no.jar\"; import \"\0\";");
    assertThatThrownBy(() -> FRONT_END.check(main))
        .hasMessageContainingAll(
            "\"sub\": it is a folder",
            "did you mean \"sub/lib.idx\"?",
            "\"bad.jar\": it is not a jar",
            "\"no.jar\": no such file",
            "this is no file name");
  }

  @Test
  void aMissingFileOrAFolderGivesOneLine() {
    Path missing = folder.resolve("missing.idx");
    assertThatThrownBy(() -> FRONT_END.check(missing))
        .hasMessage(missing + ": error: no such file");
    assertThatThrownBy(() -> FRONT_END.check(folder))
        .hasMessage(folder + ": error: this is a folder, not a file");
  }

  @Test
  void filesOfOneUnitSeeEachOther() {
    List<Program> programs =
        FRONT_END.checkTogether(
            List.of(
                new Source("a.idx", "constraint a() { b(); }"),
                new Source("b.idx", "constraint b() { var t; }")));
    assertThat(programs.get(0).definitions().get(0).signature().reifiable()).isFalse();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
