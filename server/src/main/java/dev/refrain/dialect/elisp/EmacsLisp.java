package dev.refrain.dialect.elisp;

import dev.refrain.code.Variable;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Emacs Lisp: functions and variables have names of their own, on one top level for all files. */
public final class EmacsLisp implements Plugin {

  private static final Lexicon LEXICON = new Lexicon("EmacsLisp", ReaderDoubts.INSTANCE);
  private static final Lexicon CR_LEXICON = new Lexicon("EmacsLispCr", ReaderDoubts.INSTANCE);

  private final FormTable table;

  public EmacsLisp(DialectFile file) {
    table = new FormTable(file, ElispTable.PIECES);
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
  public boolean isName(String spelling) {
    return ElispAtoms.isName(spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon file) {
    return isName(spelling)
        && spelling.indexOf('\\') < 0
        && spelling.chars().noneMatch(Character::isSpaceChar);
  }

  @Override
  public boolean hasForm(String name) {
    return table.keywords().contains(name) || Emacs.isPlainMacro(name);
  }

  @Override
  public Term desugared(Term term) {
    return Shorthands.spelledOut(term);
  }

  @Override
  public ModuleSystem modules() {
    return Packages.INSTANCE;
  }

  @Override
  public Lowering lowering(Source file, Environment environment) {
    return new ElispLowering(
        table,
        new FileScope(
            environment,
            FileDeclarations.of(file.tree()).rules(),
            Set.of(),
            FileScope.InForm.NONE));
  }

  /** The compiler warns of a parameter that is not used, unless its name starts with a line. */
  @Override
  public Procedure adjusted(Procedure function, boolean named) {
    Set<Variable> used = new HashSet<>();
    function.body().forEach(part -> used.add(part.variable()));
    List<Variable> parameters = new ArrayList<>(function.parameters());
    parameters.replaceAll(
        it ->
            named || used.contains(it) || it.name().startsWith("_")
                ? it
                : new Variable("_" + it.name()));
    return new Procedure(parameters, function.body());
  }

  @Override
  public String documentation(Procedure function, List<String> callers) {
    return Docstring.of(function.parameters().stream().map(Variable::name).toList(), callers);
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    if (definition.size() < 3 || !definition.head().endsWith("defun")) {
      return null;
    }
    return Header.of(
        name, definition.child(2).children(), "&rest"::equals, it -> it.startsWith("&"));
  }
}
