/** Compiles Idx source to classes in memory. */
@SuppressWarnings("requires-automatic") // JavaParser has no descriptor of its own.
module dev.indexical.compiler {
  requires transitive dev.indexical;
  requires static org.jspecify;
  requires com.github.javaparser.core;
  requires dev.indexical.lang;
  requires org.objectweb.asm;

  exports dev.indexical.compiler;
}
