package dev.refrain.refactor.extract;

import static dev.refrain.refactor.extract.Extracting.best;
import static dev.refrain.refactor.extract.Extracting.extracts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.Fixture;
import dev.refrain.testing.Meaning;
import dev.refrain.testing.NoRejections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What an extraction must get right, one hazard at a time. */
@ExtendWith(NoRejections.class)
class ExtractionHazardsTest {
  @Test
  void aFunctionInHeadPositionIsAValueEvenUnderAGuard() {
    extracts(
        """
        (define (first-price xs) $0(if (null? xs) (report 'missing "no price" 404) (car xs)))
        (define (next-price ys) (if (null? ys) (report 'missing "no price" 404) (cadr ys)))
        """,
        """
        (define (price xs proc)
          (if (null? xs) (report 'missing "no price" 404) (proc xs)))

        (define (first-price xs) (price xs car))
        (define (next-price ys) (price ys cadr))
        """);
  }

  @Test
  void aGuardedArgumentIsPassedAsALambda() {
    extracts(
        """
        $0(if (valid? a 0 100) (total (cost a) 5) (report 'invalid "out of range" 400 2))
        (if (valid? b 0 100) (divide 1 (size b)) (report 'invalid "out of range" 400 2))
        """,
        """
        (define (valid-invalid part thunk)
          (if (valid? part 0 100) (thunk) (report 'invalid "out of range" 400 2)))

        (valid-invalid a (lambda () (total (cost a) 5)))
        (valid-invalid b (lambda () (divide 1 (size b))))
        """);
  }

  @Test
  void aGuardedValueIsPassedAsItIs() {
    extracts(
        """
        $0(if (ready? queue 0 100) 1 (report 'busy "try later" 503))
        (if (ready? queue 0 100) "go" (report 'busy "try later" 503))
        """,
        """
        (define (ready-busy value)
          (if (ready? queue 0 100) value (report 'busy "try later" 503)))

        (ready-busy 1)
        (ready-busy "go")
        """);
  }

  @Test
  void aPartThatMentionsABoundVariableIsPassedAsAFunctionOfIt() {
    extracts(
        """
        (define (doubles xs) $0(fold (lambda (x acc) (cons (* x 2) acc)) '() (reverse (sort xs))))
        (define (nexts ys) (fold (lambda (y rest) (cons (+ y (step)) rest)) '() (reverse (sort ys))))
        (define (roots ys) (fold (lambda (y rest) (cons (sqrt y) rest)) '() (reverse (sort ys))))
        """,
        """
        (define (fold-sort proc ys)
          (fold (lambda (x acc) (cons (proc x) acc)) '() (reverse (sort ys))))

        (define (doubles xs) (fold-sort (lambda (x) (* x 2)) xs))
        (define (nexts ys) (fold-sort (lambda (y) (+ y (step))) ys))
        (define (roots ys) (fold-sort sqrt ys))
        """);
  }

  @Test
  void aLocalInTheSharedPartBecomesAParameter() {
    extracts(
        """
        (define (ring n) $0(repeat dot n (turn (/ (* 2 pi) n) 0 0)))
        (define (fan blades) (group hub (repeat dot blades (turn (/ (* 2 pi) blades) 0 0))))
        """,
        """
        (define (repeat-dot n)
          (repeat dot n (turn (/ (* 2 pi) n) 0 0)))

        (define (ring n) (repeat-dot n))
        (define (fan blades) (group hub (repeat-dot blades)))
        """);
  }

  @Test
  void aConstantThatIsOnlyEverGuardedBecomesAFunctionOfNoParameters() {
    extracts(
        """
        (if (cold? today) $0(heat (load-plan "winter" 3) (rooms house) 21) 'off)
        (and (away? owner) (heat (load-plan "winter" 3) (rooms house) 21))
        """,
        """
        (define (heat-load-plan)
          (heat (load-plan "winter" 3) (rooms house) 21))

        (if (cold? today) (heat-load-plan) 'off)
        (and (away? owner) (heat-load-plan))
        """);
  }

  @Test
  void aConstantStandsBelowWhatItNeedsAndAboveTheCommentsOfItsFirstUse() {
    extracts(
        """
        (define base 18)
        ; The morning.
        (run $0(heat (load-plan "winter" 3) (rooms house) base))
        (and (away? owner) (heat (load-plan "winter" 3) (rooms house) base))
        """,
        """
        (define base 18)

        (define heat-load-plan (heat (load-plan "winter" 3) (rooms house) base))

        ; The morning.
        (run heat-load-plan)
        (and (away? owner) heat-load-plan)
        """);
  }

  @Test
  void aConstantThatCannotStandBelowWhatItNeedsBecomesAFunction() {
    extracts(
        """
        (run $0(heat (load-plan "winter" 3) (rooms house) base))
        (define base 18)
        (stop (heat (load-plan "winter" 3) (rooms house) base))
        """,
        """
        (define (heat-load-plan)
          (heat (load-plan "winter" 3) (rooms house) base))

        (run (heat-load-plan))
        (define base 18)
        (stop (heat-load-plan))
        """);
  }

  @Test
  void aShadowedPrimitiveIsNotTheGlobalOne() {
    extracts(
        """
        (show $0(+ (* a a) (* b b) (* 2 a b)))
        (print (+ (* a a) (* b b) (* 2 a b)))
        (let ((+ -)) (+ (* a a) (* b b) (* 2 a b)))
        """,
        """
        (define (product-a proc)
          (proc (* a a) (* b b) (* 2 a b)))

        (show (product-a +))
        (print (product-a +))
        (let ((+ -)) (product-a +))
        """);
  }

  @Test
  void quotedDataAndOpaqueFormsAreNeverRewritten() {
    extracts(
        """
        -- forms: when lazy, for opaque --
        (show $0(area (* 2 pi) (+ r 1) 0 units))
        (print (area (* 2 pi) (+ s 1) 0 units))
        '(area (* 2 pi) (+ t 1) 0 units)
        (for (i 1 9) (area (* 2 pi) (+ i 1) 0 units))
        (when ok (area (* 2 pi) (+ u 1) 0 units))
        """,
        """
        (define (area-units amount)
          (area (* 2 pi) (+ amount 1) 0 units))

        (show (area-units r))
        (print (area-units s))
        '(area (* 2 pi) (+ t 1) 0 units)
        (for (i 1 9) (area (* 2 pi) (+ i 1) 0 units))
        (when ok (area-units u))
        """);
  }

  @Test
  void commentsInAnArgumentMoveWithItAndTheOthersStay() {
    extracts(
        """
        (page $0(box (border 1 black) ; thin
                   (padding 4 4)
                   (text "Hello" ; greeting
                         12)))
        (page (box (border 1 black) #| also thin |# (padding 4 4) #;(margin 2) (image logo)))
        """,
        """
        (define (page-box part)
          (page (box (border 1 black)
                     (padding 4 4)
                     part)))

        ; thin
        (page-box (text "Hello" ; greeting
                        12))
        #| also thin |# #;(margin 2) (page-box (image logo))
        """);
  }

  @Test
  void aSiteInsideAnothersArgumentIsRewrittenToo() {
    extracts(
        """
        $0(frame (border 1 black) (padding 4 4) (frame (border 1 black) (padding 4 4) photo))
        """,
        """
        (define (frame-border part)
          (frame (border 1 black) (padding 4 4) part))

        (frame-border (frame-border photo))
        """);
  }

  @Test
  void aFormThatIsBeingTypedIsLeftAloneAndTheOthersTakePart() {
    extracts(
        """
        $0(area (* 2 pi) (+ r 1) 0 units)
        (show (area (* 2 pi) (+ t 1) 0 units)
        (area (* 2 pi) (+ s 1) 0 units)
        """,
        """
        (define (area-units amount)
          (area (* 2 pi) (+ amount 1) 0 units))

        (area-units r)
        (show (area (* 2 pi) (+ t 1) 0 units)
        (area-units s)
        """);
  }

  @Test
  void aFunctionThatSeveralFilesUseGoesIntoTheLibrary() {
    extracts(
        """
        -- a.rfn --
        $0(area (* 2 pi) (+ r 1) 0 units)
        -- b.rfn --
        (area (* 2 pi) (+ s 1) 0 units)
        """,
        """
        -- a.rfn --
        (area-units r)
        -- b.rfn --
        (area-units s)
        -- library.rfn --
        (define (area-units amount)
          (area (* 2 pi) (+ amount 1) 0 units))
        """);
  }

  @Test
  void aConstantIsNotEvaluatedInsideItsOwnDefinition() {
    extracts(
        """
        (define ones $0(cons-pair 1 (tag 'stream 0 1 2) (lambda () ones)))
        (define twos (cons-pair 2 (tag 'stream 0 1 2) (lambda () twos)))
        (define threes (cons-pair 3 (tag 'stream 0 1 2) (lambda () threes)))
        """,
        """
        (define (cons-pair-stream n proc)
          (cons-pair n (tag 'stream 0 1 2) proc))

        (define ones (cons-pair-stream 1 (lambda () ones)))
        (define twos (cons-pair-stream 2 (lambda () twos)))
        (define threes (cons-pair-stream 3 (lambda () threes)))
        """);
  }

  @Test
  void aNameDoesNotRunIntoItsNeighbours() {
    extracts(
        """
        (f$0(area (* 2 pi) (+ r 1) 0 units)x)(area (* 2 pi) (+ r 1) 0 units)y
        """,
        """
        (define area-units (area (* 2 pi) (+ r 1) 0 units))

        (f area-units x)area-units y
        """);
  }

  @Test
  void anArgumentOfSeveralLinesKeepsItsShape() {
    extracts(
        """
        (define (report-a items)
          $0(let ((valid (filter well-formed? items)))
            (section "Summary of everything that was found in the warehouse today"
                     (table (map (lambda (item)
                                   (row (name item)
                                        (price item)))
                                 valid)))))
        (define (report-b things)
          (let ((valid (filter well-formed? things)))
            (section "Summary of everything that was found in the warehouse today"
                     (table (map (lambda (item)
                                   (cells (code item)
                                          (list (weight item)
                                                (height item))))
                                 valid)))))
        """,
        """
        (define (filter-report items proc)
          (let ((valid (filter well-formed? items)))
            (section "Summary of everything that was found in the warehouse today"
                     (table (map proc
                                 valid)))))

        (define (report-a items)
          (filter-report items
                         (lambda (item)
                           (row (name item)
                                (price item)))))
        (define (report-b things)
          (filter-report things
                         (lambda (item)
                           (cells (code item)
                                  (list (weight item)
                                        (height item))))))
        """);
  }

  @Test
  void codeThatMayFailIsNotMovedToWhereEveryFileWouldLoadIt() {
    Fixture fixture =
        Fixture.of(
            "-- a.rfn --\n(f $0(sum 1 2 3 (/ 1 0)))\n-- b.rfn --\n(if #f (sum 1 2 3 (/ 1 0)) 7)\n");
    assertThat(best(fixture).definition()).startsWith("(define (" + best(fixture).name() + ")");
  }

  @Test
  void aBinderThatWouldHideWhatAnotherSiteNeedsIsRenamed() {
    Fixture fixture =
        Fixture.of(
            """
            $0(let ((x (draw 1 2 3 4 5 6 7 8 9))) (let ((x (turn 1 2 3))) (list 1 2 3 x 0)))
            (let ((x (draw 1 2 3 4 5 6 7 8 9))) (let ((y (turn 1 2 3))) (list 1 2 3 y (f x))))
            """);
    assertThat(best(fixture).definition()).contains("(draw 1", "(list 1 2 3 x2 (proc x))");
    Meaning.assertKept(fixture.program(), best(fixture).change().apply(fixture.program()));
  }

  @Test
  void theOperandsOfALazyFormAreGuarded() {
    String sites =
        "$0(when (ready? 1 2 3 4 5 6 7 8) (go a) (log 1 2 3))\n(when (ready? 1 2 3 4 5 6 7 8) (stop b c) (log 1 2 3))";
    assertThat(best(Fixture.of(sites)).sites().get(0).call()).doesNotContain("lambda");
    assertThat(best(Fixture.of("-- forms: when lazy --\n" + sites)).sites().get(0).call())
        .contains("(lambda () (go a))");
  }

  @Test
  void aNameThatIsInUseAnywhereIsNotTaken() {
    String sites =
        "-- a.rfn --\n$0(area (* 2 pi) (+ r 1) 0 units)\n(area (* 2 pi) (+ s 1) 0 units)\n-- b.rfn --\n";
    String name = best(Fixture.of(sites)).name();
    for (String use : new String[] {"(%s 1)", "'(%s)", "(lambda (%s) 1)", "(unclosed %s"}) {
      assertThat(best(Fixture.of(sites + use.formatted(name))).name()).isNotEqualTo(name);
    }
  }

  @Test
  void aParameterIsNotCapturedByABinderOfTheBody() {
    Fixture fixture =
        Fixture.of(
            """
            (define (f y) $0(let* ((x 2) (z (* x x x x))) (list x y z 1 2 3)))
            (define (g x) (let* ((a 2) (z (* a a a a))) (list a x z 1 2 3)))
            (define (h x) (let* ((a 2) (z (* a a a a))) (list a x z 1 2 3)))
            (list (f 7) (g 8) (h 9))
            """);
    assertThat(best(fixture).sites()).hasSize(3);
    Meaning.assertKept(fixture.program(), best(fixture).change().apply(fixture.program()));
  }

  @Test
  void aByteOrderMarkTabsAndAMissingFinalNewlineStay() {
    String site = "(area (* 2 pi) 0 1 2 units\n\t      (+ %s\n\t         1))";
    Fixture fixture =
        Fixture.of(
            "\uFEFF(show\t1\n\t$0"
                + site.formatted("r")
                + ")\n(print\n\t"
                + site.formatted("(f s)").replace("+", "max 0")
                + ")");
    Extraction extraction = best(fixture);
    String call = "\t(" + extraction.name() + " ";
    String indent = "\n\t" + " ".repeat(call.length() - 1);
    assertThat(
            extraction
                .change()
                .text(fixture.program(), fixture.cursor().path())
                .replace("\n\t\t", "\n\t        "))
        .isEqualTo(
            "\uFEFF"
                + extraction.definition()
                + "\n\n(show\t1\n"
                + call
                + "(+ r"
                + indent
                + "   1)))\n(print\n"
                + call
                + "(max 0 (f s)"
                + indent
                + "   1)))");
  }
}
