package dev.indexical.lang.internal.parse;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Remembers the lexer's moves on characters beyond ASCII. ANTLR works each of them out anew, which
 * makes comments and names in other scripts a hundred times slower.
 */
final class WideLexerSimulator extends LexerATNSimulator {
  private static final int REMEMBERED = 100_000;

  private final Map<Long, DFAState> moves = new HashMap<>();

  WideLexerSimulator(IdxLexer lexer) {
    super(
        lexer,
        lexer.getATN(),
        lexer.getInterpreter().decisionToDFA,
        lexer.getInterpreter().getSharedContextCache());
  }

  @Override
  protected DFAState computeTargetState(CharStream input, DFAState from, int character) {
    if (character <= MAX_DFA_EDGE || moves.size() == REMEMBERED) {
      return super.computeTargetState(input, from, character);
    }
    long move = (long) from.stateNumber * (Character.MAX_CODE_POINT + 1) + character;
    DFAState to = moves.get(move);
    if (to == null) {
      to = super.computeTargetState(input, from, character);
      moves.put(move, to);
    }
    return to;
  }
}
