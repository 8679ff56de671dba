package dev.refrain.dialect.smt;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Section;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SMT-LIB: each script is a world of its own, whose terms are pure and have sorts. */
public final class SmtLib implements Plugin {
  /** The names after these are also used in patterns and testers, or printed by the solver. */
  private static final Set<String> HIDING =
      Set.of("as", "_", ":named", "declare-datatype", "declare-datatypes");

  final DialectFile file;
  final FormTable table;
  final Style style;
  final Theories theories;
  final Instances instances = new Instances();

  private final Lexicon lexicon;
  private final Memo<SyntaxTree, Script> scripts = Memo.weak();
  private final Map<String, Sort> floats = new HashMap<>();
  private final Script empty;
  private final ModuleSystem modules = new Scripts(this);

  public SmtLib(DialectFile file) {
    this.file = file;
    table = new FormTable(file, SmtSemantics.PIECES);
    style = new Style(file);
    lexicon = Lexicon.of(file.markers(), SmtLib::review);
    theories = new Theories(file, lexicon);
    List<String> words =
        file.rows(Section.WORDS).stream()
            .filter(row -> row.first().text().equals("floats"))
            .flatMap(row -> row.texts().stream())
            .toList();
    for (int i = 0; i < words.size(); i += 3) {
      floats.put(words.get(i), Sort.indexed("FloatingPoint", words.get(i + 1), words.get(i + 2)));
    }
    empty = script(SyntaxTree.parse("", lexicon));
  }

  /**
   * Finds the names with uses that a rename would miss, as one spelled with bars and without has.
   */
  private static Review.Doubts review(SyntaxTree tree) {
    Set<String> hidden = new HashSet<>();
    for (String word : tree.text().indexOf('|') < 0 ? Set.<String>of() : tree.words().keySet()) {
      String plain = Symbols.canonical(word);
      if (!plain.equals(word)) {
        hidden.add(plain);
        hidden.addAll(tree.words().containsKey(plain) ? Set.of(word) : Set.of());
      }
    }
    if (HIDING.stream().anyMatch(tree.words()::containsKey)) {
      tree.data().forEach(command -> command.forEach(list -> addHidden(list, hidden)));
    }
    return new Review.Doubts(Map.of(), hidden);
  }

  private static void addHidden(Node list, Set<String> hidden) {
    for (int i = 1; i < list.size(); i++) {
      if (HIDING.contains(list.head()) || list.child(i - 1).isAtom(":named")) {
        list.child(i)
            .forEach(
                word ->
                    hidden.addAll(
                        word.isAtom() && Symbols.isName(word.text())
                            ? Set.of(word.text())
                            : Set.of()));
      }
    }
  }

  Script script(SyntaxTree tree) {
    return scripts.get(tree, unread -> new Script(tree, floats, file.list("models")));
  }

  /** A script that declares nothing. */
  Script empty() {
    return empty;
  }

  @Override
  public Lexicon lexicon() {
    return lexicon;
  }

  @Override
  public boolean isName(String spelling) {
    return Symbols.isName(spelling);
  }

  /** Names that start with these marks are kept for the solvers. */
  @Override
  public boolean isPortableName(String spelling, Lexicon reader) {
    return isName(spelling) && !spelling.matches("\\|?[@.].*|.*\\\\.*");
  }

  @Override
  public ModuleSystem modules() {
    return modules;
  }

  @Override
  public Lowering lowering(Source source, Environment environment) {
    return SmtLowering.of(this, environment, script(source.tree()), source.tree().hiddenNames());
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    boolean function =
        definition.head().matches("de(fine|clare)-(fun|fun-rec|rel)")
            && definition.size() > 2
            && definition.child(2).size() > 0;
    return function
        ? Header.of(name, definition.child(2).children(), none -> false, none -> false)
        : null;
  }

  @Override
  public boolean hasForm(String name) {
    return table.keywords().contains(name);
  }
}
