// Every decision here needs one token of lookahead, so the generated parser never runs ANTLR's
// adaptive prediction, which is slow in a cold JVM. Three things keep it so:
//  - Tokens picks out the soft keywords below, and drops a comma before a closing bracket;
//  - an expression is a flat run of operands, which TermBuilder groups by Operator's precedence;
//  - Recovery supplies the ';' that may be left out before '}' and at the end.
grammar Idx;

@parser::header {
import dev.indexical.lang.internal.syntax.Term;
}

tokens { STAGE, NEGATION, DONE, OUTPUT, PRIORITY, STRENGTH, BY, IF_TERM }

file : statement* EOF ;

block : '{' statement* '}' ;

statement
  : 'package' NAME ('.' NAME)* ';'                                        # packageStatement
  | 'import' STRING ';'                                                   # importStatement
  | 'constraint' NAME parameters block                                    # constraintStatement
  | 'extern' ('constraint' | type) NAME parameters NAME? '=' STRING ';'   # externStatement
  | 'param' type NAME ('=' expression)? ';'                               # paramStatement
  | 'var' declarator (',' declarator)* (IN expression)? ';'               # varStatement
  | 'let' NAME '=' expression ';'                                         # letStatement
  | 'require' expression (',' STRING)? ';'                                # requireStatement
  | 'forall' generators block                                             # forallStatement
  | choice                                                                # ifStatement
  | 'when' expression block                                               # whenStatement
  | 'fail' ('when' expression)? ';'                                       # failStatement
  | 'trusted' statement                                                   # trustedStatement
  | (('entailed' | DONE) 'when' | 'means') expression ';'                 # conditionClause
  | (STAGE | NEGATION) block                                              # blockClause
  | (PRIORITY | STRENGTH) NAME NAME? ';'                                  # wordClause
  | 'solve' NAME goal=expression? (BY items)? ';'                         # solveStatement
  | OUTPUT NAME (',' NAME)* ';'                                           # outputStatement
  | expression ';'                                                        # expressionStatement
  | ';'                                                                   # emptyStatement
  ;

choice : 'if' expression block ('else' (choice | block))? ;

parameters : '(' (parameter (',' parameter)*)? ')' ;

parameter : type NAME ;

type : ('int' | 'set' | 'var' | NAME) ('[' ']')* ;

declarator : NAME index* ;

generators : generator ((',' | 'for') generator)* ;

generator : NAME IN expression ('where' expression)? ;

expression locals [Term term] : operand (infix operand)* ;

operand : prefix* atom index* ;

// As a prefix of its last part, `if` lets `else` reach as far as it can.
prefix : MINUS | '~' | NOT | IF_TERM expression 'then' expression 'else' ;

infix
  : TIMES | 'div' | 'mod' | '+' | MINUS | '++' | '..' | INTERSECT | UNION
  | '==' | '=' | NE | '<' | LE | '>' | GE | IN | NOTIN | SUBSET
  | AND | OR | IMPLIES | IFF
  ;

atom
  : NUMBER | STRING | 'true' | 'false'
  | NAME ('(' items? ')')?
  | '(' expression ')'
  | '{' items? '}'
  | '[' items? ']'
  ;

index : '[' expression ']' ;

items : expression ('for' generators | (',' expression)+)? ;

AND : 'and' | '\u2227' ;
CONSTRAINT : 'constraint' ;
DIV : 'div' ;
ELSE : 'else' ;
ENTAILED : 'entailed' ;
EXTERN : 'extern' ;
FAIL : 'fail' ;
FALSE : 'false' ;
FOR : 'for' ;
FORALL : 'forall' ;
IF : 'if' ;
IMPORT : 'import' ;
IN : 'in' | '\u2208' ;
INT : 'int' ;
LET : 'let' ;
MEANS : 'means' ;
MOD : 'mod' ;
NOT : 'not' | '\u00AC' ;
NOTIN : 'notin' | '\u2209' ;
OR : 'or' | '\u2228' ;
PACKAGE : 'package' ;
PARAM : 'param' ;
REQUIRE : 'require' ;
SET : 'set' ;
SOLVE : 'solve' ;
SUBSET : 'subset' | '\u2286' ;
THEN : 'then' ;
TRUE : 'true' ;
TRUSTED : 'trusted' ;
VAR : 'var' ;
WHEN : 'when' ;
WHERE : 'where' ;

PLUS : '+' ;
MINUS : [\-\u2010-\u2013\u2212] ;
TIMES : [*\u00B7\u00D7\u22C5] ;
CONCAT : '++' ;
DOTS : '..' ;
TILDE : '~' ;
INTERSECT : [&\u2229] ;
UNION : [|\u222A] ;
EQ : '==' ;
ASSIGN : '=' ;
NE : '!=' | '\u2260' ;
LT : '<' ;
LE : '<=' | [\u2264\u2A7D] ;
GT : '>' ;
GE : '>=' | [\u2265\u2A7E] ;
IMPLIES : '->' | [\u2192\u21D2] ;
IFF : '<->' | [\u2194\u21D4] ;
LPAREN : '(' ;
RPAREN : ')' ;
LBRACE : '{' ;
RBRACE : '}' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
COMMA : ',' ;
DOT : '.' ;
SEMICOLON : ';' ;

NUMBER : [0-9]+ ('_' [0-9]+)* ;
STRING : '"' (~["\\\n] | '\\' ~'\n')* '"' ;
NAME : LETTER (LETTER | [0-9\u200C\u200D\u2080-\u2089])* ;

// Whole blocks rather than \p{L}, whose hundreds of ranges are slow to load.
fragment LETTER
  : [a-zA-Z_\u00AA\u00B5\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u037D\u037F-\u167F\u1681-\u1FFF]
  | [\u2090-\u209C\u2100-\u218F\u2C00-\u2DFF\u3005-\u3007\u3040-\uD7FF\uF900-\uFDFF\uFE70-\uFEFE]
  | [\uFF10-\uFF19\uFF21-\uFF3A\uFF41-\uFF5A\uFF66-\uFFDC\u{10000}-\u{1EFFF}\u{20000}-\u{3FFFF}]
  ;

DOCUMENTATION : '///' ~'\n'* ;
LINE_COMMENT : '//' ~'\n'* -> skip ;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip ;
SPACE : [ \t\n\r\f\u000B\u001A\u0085\u00A0\u00AD\u1680\u2000-\u200F\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF]+ -> skip ;

// The rest is never valid. It is lexed so that Tokens can say what is wrong with it.
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
OPEN_STRING : '"' (~["\\\n] | '\\' ~'\n')* ;
FRACTION : [0-9]+ '.' [0-9]+ ;
FOREIGN
  : '/\\' | '\\/' | '&&' | '||' | '<>' | '=<' | '=>' | '<=>' | '===' | '!==' | '\\=' | '=\\=' | '=:='
  | '**' | '...' | ':-' | '::' | ':=' | '#' [=<>\\/]+ | .
  ;
