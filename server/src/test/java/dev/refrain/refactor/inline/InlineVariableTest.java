package dev.refrain.refactor.inline;

import dev.refrain.rewrite.Change;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(NoRejections.class)
class InlineVariableTest {
  private static Change inline(Fixture fixture) {
    return InlineVariable.at(fixture.program(), fixture.cursor()).change();
  }

  private static String file(String ending, String code) {
    String heading = ending.equals("el") ? ";; -*- lexical-binding: t -*-\n" : "";
    return "-- a." + ending + " --\n" + heading + code + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          rfn|(let (($0a (g x))) (h a a))|(h (g x) (g x))
          rfn|(let* ((a 1) (b a) (a 2)) (h a $0b))|(let* ((a 1) (a2 2)) (h a2 a))
          scm|(define (f w) (let (($0a (* w w)) (b 2)) (+ a b a)))|(define (f w) (let ((b 2)) (+ (* w w) b (* w w))))
          scm|(define (f) (let ((b 2) (a 1)) (display $0a) b))|(define (f) (let ((b 2)) (display 1) b))
          scm|(define (f) (let (($0a (read))) (display a) 2))|(define (f) (display (read)) 2)
          scm|(define (f g) (let (($0a (lambda (x) x))) (g a)))|(define (f g) (g (lambda (x) x)))
          scm|(define (f w) (define $0a (* w w)) (+ a 1))|(define (f w) (+ (* w w) 1))
          scm|(define (f w) (define b (read)) (define $0a (car b)) (list a b))|(define (f w) (define b (read)) (list (car b) b))
          scm|(define (f) (define $0a 2) (define (g) (g) (list a)) (g))|(define (f) (define (g) (g) (list 2)) (g))
          scm|(define (f) (define (g) 1) (define $0a 2) (list (g) a))|(define (f) (define (g) 1) (list (g) 2))
          el|(defun f (w) (let (b ($0a (1+ w)) (c)) (list a b c)))|(defun f (w) (let (b (c)) (list (1+ w) b c)))
          el|(defun f (w) (let* (($0a (1+ w)) b) (push a b) b))|(defun f (w) (let* (b) (push (1+ w) b) b))
          clj|(defn f [x] (let [$0a (inc x) b (dec a)] [b x]))|(defn f [x] (let [b (dec (inc x))] [b x]))
          clj|(defn f [x] (let [b 1, a (:k x)] (+ b $0a)))|(defn f [x] (let [b 1] (+ b (:k x))))
          el|(defun f (w) (let* (($0a (* w w))) (+ a 1)))|(defun f (w) (+ (* w w) 1))
          el|(defun f (w) (let (($0a "x")) (setq w (concat w a)) (list w)))|(defun f (w) (setq w (concat w "x")) (list w))
          el|(defun f (w) (let (($0g #'car)) (list (mapcar g w) g)))|(defun f (w) (list (mapcar #'car w) #'car))
          """)
  void writesTheValueAtEachUseAndRemovesTheBinding(String ending, String before, String after) {
    Fixture.applies(InlineVariableTest::inline, file(ending, before), file(ending, after));
  }

  @Test
  void keepsTheLayoutAndEveryComment() {
    String before =
        """
        (define (f w h)
          (let* ((%sarea (* w ; across
                          h))
                 (%sedge (+ w h)) ; half of it
                 (%slast 1))
            (display (list area edge area))
            last))""";
    Fixture.applies(
        InlineVariableTest::inline,
        file("scm", before.formatted("$0", "", "")),
        file(
            "scm",
            """
            (define (f w h)
              (let* ((edge (+ w h)) ; half of it
                     (last 1))
                (display (list (* w ; across
                                  h) edge (* w
                                             h)))
                last))"""));
    Fixture.applies(
        InlineVariableTest::inline,
        file("scm", before.formatted("", "", "$0")),
        file(
            "scm",
            """
            (define (f w h)
              (let* ((area (* w ; across
                              h))
                     (edge (+ w h)) ; half of it
                     )
                (display (list area edge area))
                1))"""));
  }

  @Test
  void severalStatementsInThePlaceOfAnOperandGetABlock() {
    Fixture.applies(
        InlineVariableTest::inline,
        file("el", "(defun f (c)\n  (if c\n      (let (($0a 1))\n        (print a)\n        a)))"),
        file("el", "(defun f (c)\n  (if c\n      (progn\n        (print 1)\n        1)))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          scm|(define (f $0a) a)|no plain let
          scm|(define (f) (define ($0g) 1) (g))|no plain let
          scm|(define (f) (define $0a (read)) (define b (read)) (list b a))|at another time
          el|(defun f () (let ($0a b) (list a b)))|no plain let
          clj|#(inc $0%)|no plain let
          scm|(define (f) (let (($0a 1)) 2))|is not used
          scm|(define (f) (let (($0a 1)) (set! a 2) a))|may be assigned
          scm|(define (f) (let (($0a (read))) (list a a)))|more or less often
          scm|(define (f c) (let (($0a (read))) (if c (list a) 1)))|more or less often
          scm|(define (f g) (let (($0a (g))) a))|several values
          scm|(define (f) (let (($0a "x")) (eq? a a)))|told from the original
          scm|(define (f) (let (($0a (lambda () 1))) (lambda () a)))|told from the original
          clj|(defn f [x] (let [^String $0a x] (.length a)))|no plain let
          clj|(defn f [x] (let [$0a x] #{a x}))|one key twice
          el|(defun f (x) (let (($0a 1)) (thread-first x (+ a))))|cannot be seen into
          el|(defun f (x) (let (($0a "x")) (eq a x)))|by its identity
          el|(defun f () (let (($0a '(1))) (setcar a 2)))|changes a constant
          """)
  void refuses(String ending, String code, String reason) {
    Fixture.declines(InlineVariableTest::inline, file(ending, code), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rfn|(let ((a 1)) (h $0a))|last use
          clj|(defn f [n] (let [a 3] (* $0a n)))|last use
          scm|(define (g x) 1) (define (f) (let ((a 3)) ($0g a)))|'a' would be left unused
          el|(defun g (_x) 1) (defun f (a) ($0g a))|warn that 'a' is not used
          el|(defun g (x) (length x)) (defun f (a) ($0g a) a)|the value of 'length' is not used
          """)
  void noOtherInliningLeavesAVariableOrAValueUnused(String ending, String code, String reason) {
    Fixture.declines(it -> Inline.one(it.program(), it.cursor()), file(ending, code), reason);
  }
}
