package dev.refrain.dialect.plain;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Header;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Plugin;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Markers;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.Review;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A language that is all in its file. */
public final class PlainLanguage implements Plugin {
  private static final Pattern NUMBER = Pattern.compile("[-+.0-9]+([/eE][-+]?[0-9]+)?");

  final DialectFile file;
  final FormTable table;
  final Style style;
  final Definers definers;
  final Interpolation interpolation;
  final Signatures signatures;
  final boolean typed;
  final boolean substitutes;
  final boolean effects;
  final String sigil;

  /** The shapes of a call that are more than the name and the arguments. */
  final List<Stencil> wordedCalls;

  /** Whether each call starts with a keyword, so that a bare word never means a function. */
  final boolean prefixesCalls;

  private final Lexicon lexicon;
  private final List<String> quotes;
  private final PlainModules modules;
  private final Memo<SyntaxTree, FileOrder> orders = Memo.weak();

  public PlainLanguage(DialectFile file) {
    this.file = file;
    table = new FormTable(file, Map.of());
    style = new Style(file);
    definers = new Definers(file);
    interpolation = new Interpolation(file, this::isName);
    signatures = new Signatures(file, Lexicon.of(file.markers(), Review.NONE));
    typed = Typing.isNeeded(file);
    substitutes = file.says(Key.CALLS, "substitute");
    effects = !substitutes && file.says(Key.EFFECTS, "yes");
    sigil = file.word(Key.SIGIL);
    wordedCalls =
        file.shapes(Key.CALL).stream()
            .filter(
                it ->
                    !it.all(Stencil.Literal.class).isEmpty()
                        || it.has(Placeholder.PARAMETER)
                        || it.all(Stencil.Bracket.class).size() > 1)
            .toList();
    prefixesCalls = file.shapes(Key.CALL).stream().noneMatch(it -> it.keyword().isEmpty());
    Markers markers = file.markers();
    quotes = markers.of(Markers.Kind.STRING).stream().map(Markers.Marker::opener).toList();
    lexicon =
        Lexicon.of(
            markers,
            file.has(Key.TABLES) || interpolation.isPossible() ? this::review : Review.NONE);
    modules = new PlainModules(this);
  }

  /** Whatever holds a table is left as it is, and a string may use the names in it. */
  private Review.Doubts review(SyntaxTree tree) {
    Map<Form, String> tables = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (PlacedForm placed : tree.forms()) {
      Optional.ofNullable(placed.form().datum())
          .ifPresent(
              form ->
                  form.forEach(
                      node -> {
                        if (!node.head().isEmpty() && file.lists(Key.TABLES, node.head())) {
                          tables.put(
                              placed.form(), "is a table whose columns are laid out by hand");
                        }
                        names.addAll(interpolation.namesIn(node.text()));
                      }));
    }
    return new Review.Doubts(tables, names);
  }

  @Override
  public Lexicon lexicon() {
    return lexicon;
  }

  @Override
  public boolean isName(String spelling) {
    boolean number =
        Numbers.looksNumeric(spelling)
            && (Numbers.isDecimal(spelling) || NUMBER.matcher(spelling).matches());
    return !number
        && !isString(spelling)
        && !file.lists(Key.LITERALS, spelling)
        && !file.lists(Key.KEYWORDS, spelling)
        && !file.lists(Key.PUNCTUATION, spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon reader) {
    return isName(spelling) && file.words(Key.COMPOUNDS).stream().noneMatch(spelling::contains);
  }

  private boolean isString(String spelling) {
    for (String quote : quotes) {
      if (spelling.startsWith(quote)) {
        return true;
      }
    }
    return false;
  }

  /** The key of a word in the table of forms; null if it is no keyword. */
  @Nullable String row(String word) {
    boolean keyword =
        table.keywords().contains(word)
            || file.lists(Key.RESERVED, word)
            || isUnread(word)
            || startsCall(word);
    return keyword ? word : null;
  }

  /** Whether nothing is to be rewritten inside a list with this head. */
  boolean isUnread(String head) {
    return file.lists(Key.OPAQUE, head)
        || file.lists(Key.TABLES, head)
        || startsOne(Key.INCLUDE, head);
  }

  boolean startsCall(String word) {
    return !wordedCalls.isEmpty() && startsOne(Key.CALL, word);
  }

  private boolean startsOne(Key key, String word) {
    return !word.isEmpty()
        && file.has(key)
        && file.shapes(key).stream().anyMatch(it -> it.keyword().equals(word));
  }

  @Override
  public boolean hasForm(String name) {
    return row(name) != null;
  }

  @Override
  public ModuleSystem modules() {
    return modules;
  }

  FileOrder order(SyntaxTree tree) {
    return orders.get(tree, unread -> FileOrder.of(unread, this));
  }

  @Override
  public Lowering lowering(Source source, Environment environment) {
    String name = String.valueOf(source.path().getFileName()).toLowerCase(Locale.ROOT);
    boolean wary = !substitutes && file.words(Key.TRUSTED).stream().noneMatch(name::endsWith);
    boolean ordered = wary || file.says(Key.DEFINITIONS, "before-use");
    return new PlainLowering(
        this,
        environment,
        wary,
        ordered ? order(source.tree()) : FileOrder.NONE,
        Set.of(),
        Map.of());
  }

  @Override
  public @Nullable Header header(Node definition, Node name) {
    List<Node> parameters = definers.parameters(definition);
    return parameters == null
        ? null
        : Header.of(name, parameters, it -> file.lists(Key.PUNCTUATION, it), it -> false);
  }
}
