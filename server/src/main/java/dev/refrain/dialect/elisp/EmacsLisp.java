package dev.refrain.dialect.elisp;

import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Op;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Emacs Lisp: functions and variables have names of their own, on one top level for all files. */
public final class EmacsLisp implements Dialect {
  public static final EmacsLisp LANGUAGE = new EmacsLisp();

  private static final Lexicon LEXICON = new Lexicon("EmacsLisp", Oddities.INSTANCE);
  private static final Lexicon CR_LEXICON = new Lexicon("EmacsLispCr", Oddities.INSTANCE);

  /** Settings, and what the package manager writes. */
  private static final Pattern NEVER_EDITED =
      Pattern.compile("\\.dir-locals(-2)?\\.el|.*(-pkg|-autoloads|loaddefs)\\.el");

  /**
   * People have to read the result, so a call and each argument must earn more than their atoms.
   */
  private static final int RELUCTANCE = 1;

  private final NamingCustoms naming = NamingCustoms.load(EmacsLisp.class, "elisp.names");

  private EmacsLisp() {}

  @Override
  public String id() {
    return "emacs-lisp";
  }

  @Override
  public List<String> extensions() {
    return List.of(".el");
  }

  @Override
  public boolean isEditable(Path file) {
    return !NEVER_EDITED.matcher(String.valueOf(file.getFileName())).matches();
  }

  @Override
  public Lexicon lexicon() {
    return LEXICON;
  }

  @Override
  public Lexicon lexicon(String file) {
    return Lines.ending(file).equals("\r") ? CR_LEXICON : LEXICON;
  }

  @Override
  public Pricing pricing(Measure measure) {
    return new Pricing(measure, false, Effect.WRITES, 1, RELUCTANCE);
  }

  @Override
  public boolean isName(String spelling) {
    return Atoms.isName(spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon file) {
    return isName(spelling)
        && spelling.indexOf('\\') < 0
        && spelling.chars().noneMatch(Character::isSpaceChar);
  }

  @Override
  public boolean hasForm(String name) {
    return ElispTable.TABLE.keywords().contains(name) || Emacs.isPlainMacro(name);
  }

  @Override
  public boolean isPure() {
    return false;
  }

  @Override
  public boolean runsOperandsInOrder() {
    return true;
  }

  @Override
  public boolean hasTailContexts() {
    return false;
  }

  @Override
  public boolean complementsOtherTools() {
    return true;
  }

  /** Without {@code funcall} and {@code #'}, which only bridge the two namespaces. */
  @Override
  public Term desugared(Term term) {
    Op op = term.op();
    if (op.kind() == Op.Kind.FORM && ElispSemantics.isFunctionQuote(op)) {
      return desugared(term.child(0));
    }
    if (op.kind() == Op.Kind.CALL
        && op.arity() > 1
        && term.child(0).op().name().equals("funcall")) {
      return Term.of(Op.call(op.arity() - 2, Effect.WRITES), i -> desugared(term.child(i + 1)));
    }
    return op.arity() == 0 ? term : term.map(i -> desugared(term.child(i)));
  }

  @Override
  public CodeBuilder builder() {
    return ElispNotation.INSTANCE;
  }

  @Override
  public Style style() {
    return ElispNotation.INSTANCE;
  }

  @Override
  public NamingCustoms naming() {
    return naming;
  }

  @Override
  public ModuleSystem modules() {
    return Packages.INSTANCE;
  }

  @Override
  public Lowering lowering(SyntaxTree file, Environment environment) {
    return new ElispLowering(
        new FileScope(environment, FileFacts.of(file).rules(), Set.of(), Set.of()));
  }
}
