package dev.refrain.dialect.draft;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Problem;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out how the files with one ending are written. */
public final class Drafter {
  private final Tokens tokens;
  private final Sample sample;

  /** The texts are those of files with one ending. */
  public Drafter(Map<Path, String> texts) {
    List<Path> files = List.copyOf(texts.keySet());
    tokens = Tokens.of(List.copyOf(texts.values()));
    Map<Path, SyntaxTree> trees = new LinkedHashMap<>();
    IntStream.range(0, files.size()).forEach(i -> trees.put(files.get(i), tokens.trees().get(i)));
    sample = new Sample(trees);
  }

  /** Whether files with an ending could be code, rather than prose, output or copies. */
  public static boolean mayBeCode(String ending) {
    return !WordKind.NO_CODE.has(ending);
  }

  /** A quick test that Lisp-like texts pass, and few others. */
  public static boolean mayBeLisp(Collection<String> texts) {
    return Sample.mostly(texts, Pattern.compile("(?m)^ {0,3}\\(").asPredicate());
  }

  /** Whether in most files nearly all the words are inside lists, and those are not sentences. */
  public boolean isLisp() {
    return Sample.mostly(
            tokens.trees(),
            tree -> {
              int all = tree.data().stream().mapToInt(Node::atoms).sum();
              List<Node> lists = tree.data().stream().filter(Node::isList).toList();
              return lists.stream().anyMatch(it -> it.size() > 1 || it.atoms() > 1)
                  && 10 * lists.stream().mapToInt(Node::atoms).sum() >= 8 * all
                  && 3 * lists.size() >= tree.data().size()
                  && tree.problems().size() <= 1 + lists.size() / 2;
            })
        && sample.sites().stream().noneMatch(it -> it.isTopLevel() && isScript(it.list()));
  }

  /** A program of C's family that is all in one pair of brackets, as some JavaScript is. */
  private static boolean isScript(Node list) {
    return list.size() > 1
        && list.child(list.size() - 1).text().equals("{")
        && list.child(list.size() - 2).text().matches("\\(|=>")
        && list.size() <= 4
        && (list.head().isEmpty() || list.head().matches("function|async"));
  }

  /**
   * A draft that loads. A line that would not is left out, and then nothing may be edited.
   *
   * @param faults gives the errors in the text of a {@code .dialect} file
   */
  public Draft draft(String language, String ending, Function<String, List<Problem>> faults) {
    Draft draft = start(language, ending);
    tokens.addTo(draft);
    Definitions definitions = new Definitions(sample);
    definitions.addTo(draft);
    Calls.addTo(draft, sample, definitions);
    Binders binders = new Binders(sample, definitions, draft);
    if (!definitions.areTemplates()) {
      binders.find();
    }
    Sharing.addTo(draft, sample, definitions, binders);
    new HeadSorting(sample, definitions, binders, draft).sort();
    Types.addTo(draft, sample, definitions);
    Words.addTo(draft, sample, definitions, binders);
    long broken = tokens.trees().stream().filter(it -> !it.problems().isEmpty()).count();
    if (broken > 0) {
      draft.doubt(
          broken
              + " of the files do not read with these comments and strings. 'refrain check' says where.");
    }
    String failed = "Not all that was seen could be declared.";
    for (List<Problem> found = faults.apply(draft.text());
        !found.isEmpty();
        found = faults.apply(draft.text())) {
      Problem fault = found.get(0);
      if (!draft.has(Key.DEFINITION)
          || !draft.has(Key.FILES)
          || !draft.withdraw(fault.span().start(), fault.message())) {
        Draft plain = start(language, ending);
        Definitions.invent(
            plain, failed + " The shape of 'definition' is made up. Write your own.");
        return plain;
      }
      draft.forbidEdits(failed);
    }
    return draft;
  }

  private static Draft start(String language, String ending) {
    Draft draft = new Draft();
    draft.add(Key.LANGUAGE, language);
    draft.add(Key.FILES, ending);
    return draft;
  }

  /**
   * Whether another language has the shapes of the definitions and bindings that a draft declares.
   */
  public boolean isWrittenIn(DialectFile other, Draft draft) {
    List<Key> keys =
        List.of(
            Key.DEFINITION,
            Key.PUBLIC,
            Key.CONSTANT,
            Key.FUNCTION,
            Key.LET,
            Key.LET_IN_ORDER,
            Key.FORM,
            Key.UNREAD);
    List<Stencil> shapes = keys.stream().flatMap(key -> other.shapes(key).stream()).toList();
    return !draft.has(Key.CALL)
        && !draft.has(Key.SIGIL)
        && draft.guesses().stream()
            .filter(
                it ->
                    keys.contains(it.key()) && it.values().matches(".*(NAME|PARAMETER|VARIABLE).*"))
            .map(it -> sample.headedBy(Draft.keyword(it.values())))
            .allMatch(
                sites ->
                    sites.isEmpty()
                        || Sample.mostly(sites, it -> Fit.of(shapes, it.list()) != null));
  }
}
