package dev.refrain.dialect.plain;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Primitives;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.text.WordSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the forms of one file. Whatever is not understood becomes opaque.
 *
 * @param wary whether a list that looks like an undeclared definition or binding is left alone
 * @param declared the new functions, which the project's graph does not know yet
 * @param written the definitions of those, as far as they have been written
 */
record PlainLowering(
    PlainLanguage language,
    Environment environment,
    boolean wary,
    FileOrder order,
    Set<String> declared,
    Map<String, Node> written)
    implements Lowering {

  @Override
  public Item lower(Node form) {
    Item item = untyped(form);
    return language.typed ? new Typing(this).annotated(form, item) : item;
  }

  Item untyped(Node form) {
    PlainSemantics semantics = new PlainSemantics(this, form);
    Item item = TopLevelForm.lower(form, semantics, environment);
    Obstacle obstacle = item.expr().obstacle();
    if (!language.definers.isKeyword(form.head())) {
      // It may be a definition of a kind that is not known, so even a copy of it is no site.
      boolean suspect = obstacle != null && (wary || language.isUnread(form.head()));
      return obstacle != null && suspect && item.problems().isEmpty()
          ? Item.sealed(form, obstacle)
          : item;
    }
    Node name = language.definers.name(form);
    if (item.definitions().isEmpty()) {
      boolean named =
          name != null && language.isName(name.text()) && language.row(name.text()) == null;
      return new Item(
          item.expr(),
          name != null && named ? List.of(Definition.unseen(name)) : List.of(),
          Misfits.inDefinition(form, language));
    }
    Definition definition = item.definitions().get(0);
    Expr body = definition.value();
    boolean staysWhole =
        body != null
            && (language.substitutes
                ? !new Templates(this).isPlain(form)
                : (language.effects || body.term().free() < 0)
                    && body.term().contains(part -> part.op().isForeign()));
    return staysWhole
        ? new Item(
            item.expr(),
            List.of(new Definition(definition.name(), null, definition.function())),
            item.problems())
        : item;
  }

  /** The one definition that a name has here; null if it has none in sight, or several. */
  @Nullable Node definition(String name) {
    Node own = written.get(name);
    if (own != null) {
      return own;
    }
    List<Node> definitions = environment.definitions(environment.meaning(name).symbol());
    return definitions.size() == 1 ? definitions.get(0) : null;
  }

  /** Whether the project defines a name, or the edit at hand does. */
  boolean isDefined(String name) {
    return declared.contains(name) || environment.isInSight(environment.meaning(name).symbol());
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new PlainLowering(language, environment, wary, order, functions, written);
  }

  @Override
  public Lowering forEquations(List<Source> project) {
    return new PlainLowering(language, environment, false, order, declared, written);
  }

  @Override
  public Lowering defining(Node definition, int offset) {
    Map<String, Node> more = new HashMap<>(written);
    more.put(requireNonNull(language.definers.name(definition)).text(), definition);
    return new PlainLowering(language, environment, wary, order, declared, more);
  }

  @Override
  public Optional<List<String>> expansion(List<Node> forms) {
    return Expansion.of(forms, this);
  }

  @Override
  public boolean isKeyword(String name) {
    return !(environment.meaning(name) instanceof Meaning.Value);
  }

  @Override
  public boolean isReserved(String name) {
    DialectFile file = language.file;
    return isKeyword(name)
        || Primitives.isListed(file, name)
        || language.signatures.ofHead(name) != null
        || file.lists(Key.STAYS, name)
        || (wary && file.lists(Key.SUSPECT, name))
        || (!language.sigil.isEmpty() && name.startsWith(language.sigil));
  }

  @Override
  public Set<String> namesHiddenIn(String word) {
    return language.interpolation.namesIn(word);
  }

  @Override
  public Set<String> keywords() {
    return Stream.of(
            language.table.keywords(),
            language.file.words(Key.RESERVED),
            language.file.words(Key.OPAQUE))
        .flatMap(Collection::stream)
        .filter(word -> !word.contains(WordSet.ANY) && !word.equals(Meaning.Keyword.LAZY))
        .collect(Collectors.toSet());
  }

  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    int unknown = Integer.MIN_VALUE;
    int given = language.style.leadingOperands(head, unknown);
    Names names = new Names(new PlainSemantics(this, null), environment);
    int otherwise =
        given != unknown ? given : isKeyword(head) && language.row(head) == null ? 0 : LIKE_A_CALL;
    return given != unknown && language.row(head) != null
        ? given
        : language.table.leadingOperands(head, names, firstOperandIsAtom, otherwise);
  }
}
