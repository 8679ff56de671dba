package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Meaning;
import dev.refrain.term.Effect;
import dev.refrain.text.WordList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The names of R7RS-small and Guile's ways to define, and the most that each procedure can do. */
final class Standard {
  private static final Set<String> SYNTAX =
      WordList.setOf(
          """
              ... => _ and begin case case-lambda cond cond-expand define define-library
              define-record-type define-syntax define-values delay delay-force do else export guard if
              import include include-ci lambda let let* let*-values let-syntax let-values letrec letrec*
              letrec-syntax or parameterize quasiquote quote set! syntax-error syntax-rules unless
              unquote unquote-splicing when
              define* define*-public define-inlinable define-public lambda*
              """);

  private static final Map<String, Effect> PROCEDURES = new HashMap<>();

  /** Everyday procedures of SRFI 1, R6RS and Guile that do less than anything at all. */
  private static final Map<String, Effect> BEYOND = new HashMap<>();

  static {
    WordList.of(
            """
            1+ 1- add1 sub1 ash bitwise-and bitwise-ior bitwise-not bitwise-xor arithmetic-shift
            keyword? logand logbit? logior lognot logtest logxor not-pair? null-list? string-null? struct?
            """)
        .forEach(name -> BEYOND.put(name, Effect.PURE));
    WordList.of(
            """
            assoc-ref assq-ref assv-ref drop fifth first fluid-ref fourth last last-pair proper-list?
            second take-right third variable-ref
            """)
        .forEach(name -> BEYOND.put(name, Effect.READS));
    add(
        Effect.PURE,
        """
        * + - / < <= = > >= abs acos angle asin atan binary-port? boolean=? boolean? bytevector-length
        bytevector? ceiling char->integer char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=?
        char-ci>? char-downcase char-foldcase char-lower-case? char-numeric? char-upcase
        char-upper-case? char-whitespace? char<=? char<? char=? char>=? char>? char? complex? cos
        denominator digit-value eof-object eof-object? eq? eqv? error-object? even? exact
        exact->inexact exact-integer? exact? exp expt file-error? finite? floor floor-quotient
        floor-remainder gcd imag-part inexact inexact->exact inexact? infinite? input-port?
        integer->char integer? lcm log magnitude make-polar make-rectangular max min modulo nan?
        negative? not null? number? numerator odd? output-port? pair? port? positive? procedure?
        promise? quotient rational? rationalize read-error? real-part real? remainder round sin sqrt
        square string-length string? symbol=? symbol? tan textual-port? truncate truncate-quotient
        truncate-remainder vector-length vector? zero?
        """);
    add(
        Effect.READS,
        """
        assoc assq assv bytevector-u8-ref car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar
        cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar
        cdaddr cddaar cddadr cdddar cddddr current-error-port current-input-port current-output-port
        equal? error-object-irritants error-object-message input-port-open? length list-ref list-tail
        list? member memq memv output-port-open? string->number string->symbol string-ci<=? string-ci<?
        string-ci=? string-ci>=? string-ci>? string-ref string<=? string<? string=? string>=? string>?
        vector-ref
        """);
    add(
        Effect.ALLOCATES,
        """
        append bytevector bytevector-append bytevector-copy cons list list->string list->vector
        list-copy make-bytevector make-list make-promise make-string make-vector number->string reverse
        string string->list string->utf8 string->vector string-append string-copy string-downcase
        string-foldcase string-upcase substring symbol->string utf8->string vector vector->list
        vector->string vector-append vector-copy
        """);
    add(
        Effect.WRITES,
        """
        apply bytevector-copy! bytevector-u8-set! call-with-current-continuation call-with-input-file
        call-with-output-file call-with-port call-with-values call/cc char-ready? close-input-port
        close-output-port close-port command-line current-jiffy current-second delete-file display
        dynamic-wind emergency-exit environment error eval exact-integer-sqrt exit features
        file-exists? floor/ flush-output-port for-each force get-environment-variable
        get-environment-variables get-output-bytevector get-output-string interaction-environment
        jiffies-per-second list-set! make-parameter map newline null-environment
        open-binary-input-file open-binary-output-file open-input-bytevector open-input-file
        open-input-string open-output-bytevector open-output-file open-output-string peek-char peek-u8
        raise raise-continuable read read-bytevector read-bytevector! read-char read-line read-string
        read-u8 scheme-report-environment set-car! set-cdr! string-copy! string-fill! string-for-each
        string-map string-set! truncate/ u8-ready? values vector-copy! vector-fill! vector-for-each
        vector-map vector-set! with-exception-handler with-input-from-file with-output-to-file write
        write-bytevector write-char write-shared write-simple write-string write-u8
        """);
  }

  private Standard() {}

  static boolean isSyntax(String name) {
    return SYNTAX.contains(name);
  }

  static boolean has(String name) {
    return SYNTAX.contains(name) || PROCEDURES.containsKey(name);
  }

  /** The most that a procedure of this name does in any library that comes with a Scheme. */
  static Effect calling(String name) {
    return PROCEDURES.getOrDefault(name, BEYOND.getOrDefault(name, Effect.WRITES));
  }

  /** What a call does, given what its procedure does with its usual arguments. */
  static Effect calling(Meaning.Value procedure, int arguments) {
    String name = procedure.symbol().name();
    boolean callsBack = arguments > 2 && (name.equals("member") || name.equals("assoc"));
    boolean setsParameter = arguments > 0 && name.startsWith("current-") && has(name);
    return callsBack || setsParameter ? Effect.WRITES : procedure.calling();
  }

  private static void add(Effect effect, String names) {
    for (String name : WordList.of(names)) {
      PROCEDURES.put(name, effect);
    }
  }
}
