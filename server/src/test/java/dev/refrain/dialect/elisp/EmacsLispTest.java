package dev.refrain.dialect.elisp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.refrain.dialect.Obstacle;
import dev.refrain.program.Dialects;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.WrittenProject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(NoRejections.class)
class EmacsLispTest {
  private static final String LEXICAL = ";; -*- lexical-binding: t -*-\n";

  private static Fixture file(String code) {
    return Fixture.of("-- pkg.el --\n" + LEXICAL + code);
  }

  private static String extracted(Fixture fixture) {
    Options options = new Options(null, 4, List.of());
    Program program = fixture.program();
    return Fixture.show(
        ExtractFunction.of(program, options, fixture.cursor(), Cancellation.NEVER)
            .get(0)
            .change()
            .apply(program));
  }

  private static String renamed(Fixture fixture, String name) {
    return Fixture.show(
        Rename.to(fixture.program(), fixture.cursor(), name).apply(fixture.program()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?(",
        "?\\;",
        "?\"",
        "? ",
        "?\\C-\\M-)",
        "?\\^[",
        "?\\N{DIGIT ONE}",
        "a\\ b\\(",
        "a?b",
        "#x1F",
        "#24r1k",
        "##",
        "#&3\")\"",
        "#s(a b)",
        "#(\"a\" 0 1 nil)",
        "#[0 \"\" [] 1]",
        "#^[nil]",
        "#'a",
        "`(,@a . ,b)",
        "#1=(#1#)"
      })
  void readsOneDatum(String text) {
    SyntaxTree tree =
        SyntaxTree.parse("(" + text + " x)", Dialects.builtIn("emacs-lisp").lexicon());
    assertThat(tree.problems()).isEmpty();
    assertThat(tree.data().get(0).children()).map(Node::flat).containsExactly(text, "x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let (b (c a)) (list b c))",
        "(let* ((case-fold-search nil) (b a)) b)",
        "(if a 1 2 3)",
        "(cond (a) (t 1))",
        "(when-let (b a) b)",
        "(if-let* ((b a) ((car b)) a) b 1)",
        "(dotimes (i a) i)",
        "(condition-case e a (error e))",
        "(cl-labels ((g (n) (list (g n)))) (mapcar #'g a))",
        "(cl-destructuring-bind (b (c) . d) a (list b c d))",
        "(seq-let [b c] a (list b c))",
        "(setf (alist-get 'k a) 1 (car a) 2)",
        "(pcase a (`(,b . ,(pred null)) b) ((or 1 'c) a))",
        "(pcase-let* ((`(,b) a)) b)",
        "(cl-loop for (b . c) in a for i from 0 when b do (print i) collect c)",
        "(rx bol (+ digit))",
        "(should (equal a `(1 ,@a)))",
        "(with-case-table a a)",
        "(and (bound-and-true-p b) (fboundp 'c) a)",
        "(cl-loop for k being the hash-keys of a using (hash-values v) collect k into b sum v into c finally return (list b c))",
        "(letrec ((g (lambda () (funcall g a)))) g)",
        "(with-demoted-errors \"%S\" (cl-callf or a 1) (cl-remf a :k))",
        "(with-slots (b (c d)) a (setf (oref a e) (list b c)))",
        "(pcase-lambda (`(,b . ,c)) (list a b c))",
        "(while-let ((b (pop a)) ((car b))) (incf (plist-get b :k)))",
        "(with-restriction 1 a :label 'b (setopt fill-column a))",
        "(handler-bind ((error #'ignore)) (with-work-buffer (insert a)))",
        "(with-memoization (window-parameter a 'b) (compat-call sort (take 2 a)))",
        "(ert-with-temp-file b (list a b))",
        "(lambda (&optional b) (interactive) b)"
      })
  void seesInto(String code) {
    Term term = file("(defun f (a) " + code + ")").program().entries().get(0).expr().term();
    assertThat(term.contains(part -> part.op().isForeign())).isFalse();
    assertThat(term.arity()).as("it is not sealed").isPositive();
  }

  @Test
  void aNewFunctionIsPrivateAndDocumentedAndLeavesTheCookieOnItsForm() {
    assertThat(
            extracted(
                file("\n;;;###autoload\n\n(defun pkg-run (word n)\n  $0(insert word n)$0)\n")))
        .containsPattern(
            "\n\\(defun pkg--\\S+ \\(word n\\)\n  \"Subroutine of `pkg-run'\\.\nThe caller supplies WORD and N\\.\"\n  \\(insert word n\\)\\)\n\n;;;###autoload\n\n\\(defun pkg-run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          true  | (defvar pkg-b 2)       | progn
          true  | (defcustom pkg-b 2 "") | progn
          false | (defvar pkg-b 2)       | with-temp-buffer
          false | (defvar pkg-b 2)       | lambda ()
          false | (defvar pkg-b 2)       | let ((pkg-b 3))
          false | (defvar-local pkg-b 2) | progn
          false | (defvar pkg-b 2) (defun g () (push 1 pkg-b)) | progn
          false | (defvar pkg-b 2) (defun g () (store pkg-b 1)) | progn
          false | (defvar pkg-b 2) (defun g () (seq-setq (c pkg-b) '(1 2))) | progn
          true  | (defvar pkg-b 2) (defun g () (let ((c pkg-b)) c)) | progn
          """)
  void aVariableThatNothingAssignsCanBePassed(boolean passed, String definition, String around) {
    String copy =
        "(defun pkg-%1$s-f (n) (when (> n (* 2 (point)) 0) (forward-line (- n 1)) (insert (make-string n ?-) (upcase (buffer-name))) (%2$s (print pkg-%1$s))))\n";
    String code =
        "(defvar pkg-a 1)\n"
            + definition
            + "\n"
            + copy.formatted("a", around)
            + copy.formatted("b", around);
    assertThat(
            new WrittenProject(file(code).program())
                .suggestions().stream().anyMatch(it -> it.definition().contains("(print ")))
        .isEqualTo(passed);
  }

  @Test
  void aShorthandHidesOnlyTheFormsThatHaveItAsData() {
    String settings =
        "\n;; Local Variables:\n;; read-symbol-shorthands: ((\"up\" . \"down\"))\n;; End:\n";
    assertThat(extracted(file("(defun f (a) $0(list (upcase a) a)$0)" + settings)))
        .contains("(defun pkg--");
    assertThatThrownBy(() -> extracted(file("(defun f (a) $0(list 'upcase a)$0)" + settings)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void noSettingHelpsWithANestedDefinition() {
    Obstacle obstacle =
        file("(defun f () (list (defvar b 1)))").program().entries().get(0).expr().obstacle();
    assertThat(requireNonNull(obstacle).remedy()).isEqualTo(Obstacle.Remedy.NONE);
  }

  @Test
  void aSharedFunctionGoesOnlyWhereItHasBeenRequired() {
    String files =
        "-- a.el --\n%1$s%2$s\n(defun a-f (x) $0(list x (car x))$0)\n-- b.el --\n%1$s(defun b-f (y) (list y (car y)))\n(provide 'b)\n";
    assertThat(extracted(Fixture.of(files.formatted(LEXICAL, "(require 'b)"))))
        .containsPattern("\\(defun a-f \\(x\\) \\(b--");
    for (String weaker : List.of("", "(eval-when-compile (require 'b))", "(require 'b nil t)")) {
      assertThat(extracted(Fixture.of(files.formatted(LEXICAL, weaker))))
          .containsPattern("\\(defun a-f \\(x\\) \\(a--")
          .contains("(defun b-f (y) (list y (car y)))");
    }
  }

  @Test
  void aFunctionIsRenamedApartFromAVariableOfItsName() {
    assertThat(renamed(file("(defun $0p--f (p--f) (p--f p--f) #'p--f)"), "p--g"))
        .contains("(defun p--g (p--f) (p--g p--f) #'p--g)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "(defun $0p-f () 1)|is public",
        "(defun $0p--f () 1) (add-hook 'h 'p--f)|is named in data",
        "(defun $0p--f () (interactive) 1)|is a command",
        "(defun $0p--f () 1) (defun g (x) (intern (format \"p--%s\" x)))|may be made from a string",
        "(defvar v 1) (defun f () $0v)|is a special variable",
        "(defvar new 1) (defun f ($0a) a)|other functions see",
        "(cl-defun f (&key $0a) a)|means something too"
      })
  void refusesToRename(String code, String reason) {
    assertThatThrownBy(() -> renamed(file(code), "new")).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(defmacro m (a) $0(list 'car a)$0)",
        "(defsubst f (a) $0(list a 1)$0)",
        "(eval-when-compile (print $0(list 1 2)$0))",
        "\n;;;###autoload\n(print $0(list 1 2)$0)",
        "(defun f () (if (fboundp 'g) $0(g 1)$0))",
        "(defun f (a) (cl-dolist (b a) $0(when b (cl-return b))$0))",
        "(defun f (a) (static-when nil $0(list a)$0))",
        "(defun f (a) (cond* ((bind* (b 1))) (t $0(list a)$0)))",
        "(defun f (a) (when (not (eval-when-compile t)) $0(list a)$0))",
        "(defun f (a) $0(add-to-list 'a 1)$0)",
        "(ert-deftest f () $0(skip-when t)$0)",
        "(define-minor-mode m \"Doc.\" :global t $0(print m)$0)"
      })
  void refusesToExtract(String code) {
    assertThatThrownBy(() -> extracted(file(code))).hasMessageContaining("cannot be seen into");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(print ; one\rline\n $0(list 1)$0)",
        "(print $0(list 1)$0) ; -*- coding: koi8 -*-"
      })
  void leavesAFormAloneWhoseLinesMustStay(String code) {
    assertThatThrownBy(() -> extracted(Fixture.of("-- a.el --\n" + code)))
        .hasMessageContaining("may not be edited");
  }

  @Test
  void compatSuppliesTheStandardForms() {
    String compat =
        """
        -- compat-26.el --
        (defmacro compat-defmacro (name &rest rest) `(defmacro ,name ,@rest))
        (compat-defmacro when-let* (tests &rest body) (list 'if-let* tests (cons 'progn body)))
        (compat-defmacro take (n list) list)
        """;
    assertThat(extracted(file("(defun f (a) $0(when-let* ((b a)) (take 1 b))$0)\n" + compat)))
        .contains("(defun pkg--");
  }

  @Test
  void aNewFunctionHasNoMoreParametersThanByteCodeTakes() {
    String names = IntStream.range(0, 128).mapToObj(i -> "v" + i).collect(joining(" "));
    assertThatThrownBy(
            () -> extracted(file("(defun f () (let (%1$s) $0(list %1$s)$0))".formatted(names))))
        .hasMessageContaining("no more than 127 parameters");
  }

  @Test
  void aNewParameterIsNotNamedAsUnused() {
    assertThat(extracted(file("(defun g (_unused) 1)\n(defun f (a b) (list $0(g a)$0 (g b)))")))
        .containsOnlyOnce("_unused");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a) ; b\r)\n", "(a) ; b\r\r\n", "; b\r(a)\r; (", "(a) #@00 (\""})
  void readsNoCodeWhereEmacsSkips(String text) {
    SyntaxTree tree = SyntaxTree.parse(text, Dialects.builtIn("emacs-lisp").lexicon(text));
    assertThat(tree.problems()).isEmpty();
    assertThat(tree.data()).map(Node::flat).containsExactly("(a)");
  }

  @Test
  void aPatternDoesNotHideTheFormOfItsName() {
    assertThat(extracted(file("(pcase-defmacro let (a) a)\n(defun f (a) $0(let ((b a)) b)$0)")))
        .contains("(defun pkg--");
  }

  @Test
  void aMacroIsIndentedAsItDeclares() {
    Program program =
        file("(defmacro m (a b &rest c) (declare (indent 2)) (list a b c))").program();
    assertThat(program.lowering().leadingOperands("m", false)).isEqualTo(2);
    assertThat(program.lowering().leadingOperands("with-temp-buffer", false)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {".dir-locals.el", "p-pkg.el", "p-autoloads.el"})
  void neverEdits(String name) {
    assertThat(Fixture.of("-- " + name + " --\n(f 1)").program().isEditable(Path.of(name)))
        .isFalse();
  }
}
