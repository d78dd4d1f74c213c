/** The front end. It has no public API, and serves only the compiler. */
// The compiler is built after this module, and ANTLR has no descriptor of its own.
@SuppressWarnings({"module", "requires-automatic"})
module dev.indexical.lang {
  requires static org.jspecify;
  requires org.antlr.antlr4.runtime;

  exports dev.indexical.lang.internal to
      dev.indexical.compiler;
  exports dev.indexical.lang.internal.check to
      dev.indexical.compiler;
  exports dev.indexical.lang.internal.inspect to
      dev.indexical.compiler;
  exports dev.indexical.lang.internal.source to
      dev.indexical.compiler;
  exports dev.indexical.lang.internal.tree to
      dev.indexical.compiler;
}
