package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol.Namespace;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Decides whether code means in one file what it does in another. */
public final class Portability {
  private Portability() {}

  /** Why an expression cannot be written in another file; empty if it can. */
  public static Optional<String> obstacle(Program program, Entry entry, Expr code, Path to) {
    Source target = program.source(to);
    if (target != null
        && !readsAlike(code.span().of(entry.form().text()), entry.source(), target)) {
      return Optional.of("its text may read differently there");
    }
    if (!keepsCharacters(program, entry.locate(code.span()), to)) {
      return Optional.of("its text would change with the encoding or the line ends there");
    }
    return obstacle(
        program, entry.source().path(), globalWords(program, entry, code, List.of()), to);
  }

  /** Why these global names cannot be written in another file; empty if they can. */
  public static Optional<String> obstacle(Program program, Path from, List<String> names, Path to) {
    Source source = program.source(from);
    Source target = program.source(to);
    if (source != null
        && target != null
        && !program.dialect().modules().mayDependOn(target, source)) {
      return Optional.of("it is built or run without " + from.getFileName());
    }
    return obstacleInCopy(program, from, names, to).or(() -> newNeed(program, names, to));
  }

  /**
   * Why some words would make a file need a library that it can do without; empty if they would
   * not.
   */
  public static Optional<String> newNeed(Program program, Collection<String> words, Path file) {
    Source source = program.source(file);
    return words.stream()
        .filter(
            word ->
                source != null && program.dialect().modules().wouldNeedMore(source.tree(), word))
        .min(Comparator.naturalOrder())
        .map(word -> file.getFileName() + " would come to need '" + word + "'");
  }

  /** The same for a file that has such code already, and so is built and run with all it needs. */
  public static Optional<String> obstacleInCopy(
      Program program, Path from, List<String> names, Path to) {
    if (program.dialect().modules().loadsOnDemand() && !program.graph().haveOneBase(from, to)) {
      return Optional.of("its variables are bound by other rules there");
    }
    return names.stream()
        .filter(name -> !from.equals(to) && !meansTheSame(program, name, from, to))
        .findFirst()
        .map(name -> "'" + name + "' does not mean the same there");
  }

  /**
   * Whether the text of some code is read as the same characters in another file. Implementations
   * differ in the encodings that they honour, and in what they make of a line end in a string, so
   * the files must agree wherever that matters. Only Refrain reads a pure language.
   */
  public static boolean keepsCharacters(Program program, Location code, Path to) {
    Source from = program.source(code.path());
    if (from == null || code.path().equals(to) || program.dialect().isPure()) {
      return true;
    }
    String text = code.span().of(from.text());
    Map<Path, String> encodings = program.setup().encodings();
    if (!Objects.equals(encodings.get(code.path()), encodings.get(to))
        && text.chars().anyMatch(c -> c >= 0x80)) {
      return false;
    }
    // A new file takes the line ends of the code.
    Source target = program.source(to);
    return target == null
        || !Lines.hasBreak(target.text())
        || Lines.endings(from.text()).equals(Lines.endings(target.text()))
        || SyntaxTree.parse(text, from.tree().lexicon()).data().stream()
            .noneMatch(datum -> datum.any(it -> it.isLeaf() && Lines.hasBreak(it.text())));
  }

  private static boolean readsAlike(String code, Source from, Source to) {
    if (from.tree().lexicon().equals(to.tree().lexicon())) {
      return true;
    }
    SyntaxTree here = SyntaxTree.parse(code, from.tree().lexicon());
    SyntaxTree there = SyntaxTree.parse(code, to.tree().lexicon());
    return there.forms().stream().noneMatch(PlacedForm::broken)
        && there.data().toString().equals(here.data().toString());
  }

  /** The global names and keywords that some code spells, apart from the parts that stay behind. */
  public static List<String> globalWords(Program program, Entry entry, Expr code, List<Span> left) {
    List<Span> quoted = new ArrayList<>();
    Set<Integer> locals = new HashSet<>();
    code.forEach(
        part -> {
          part.binders().forEach(binder -> locals.add(binder.start()));
          if (part.op().kind() == Op.Kind.VARIABLE) {
            locals.add(part.start());
          } else if (Occurrences.isQuoted(part.op())) {
            quoted.add(part.span());
          } else if (part.op().role() == Role.HOST) {
            quoted.addAll(members(entry, part));
          }
        });
    return Nodes.leaves(entry, code.span()).stream()
        .filter(leaf -> leaf.isAtom() && !locals.contains(leaf.start()))
        .filter(leaf -> left.stream().noneMatch(span -> span.contains(leaf.span())))
        .filter(
            leaf ->
                program.lowering(entry).absolute(leaf.text()) != null
                    || (program.dialect().isName(leaf.text())
                        && quoted.stream().noneMatch(span -> span.contains(leaf.span()))))
        .map(Node::text)
        .distinct()
        .toList();
  }

  /** The words after the head of a call of the host that are none of its operands. */
  private static List<Span> members(Entry entry, Expr call) {
    return Nodes.leaves(entry, call.span()).stream()
        .skip(1)
        .map(Node::span)
        .filter(word -> call.children().stream().noneMatch(it -> it.span().contains(word)))
        .toList();
  }

  public static boolean meansTheSame(Program program, String name, Path from, Path to) {
    if (program.dialect().modules().loadsOnDemand()) {
      return isLoadedAlike(program, name, from, to);
    }
    String absolute = program.lowering(from).absolute(name);
    if (absolute != null) {
      return absolute.equals(program.lowering(to).absolute(name));
    }
    Meaning here = program.graph().meaning(from, name);
    Meaning there = program.graph().meaning(to, name);
    if (here instanceof Meaning.Keyword one && there instanceof Meaning.Keyword other) {
      return one.row().equals(other.row());
    }
    if (!here.symbol().equals(there.symbol()) || !here.getClass().equals(there.getClass())) {
      return false;
    }
    // The library file loads first, so it cannot use what another file has to expand.
    if (to.equals(program.graph().fileSet(to).library())
        && program.graph().isExpanded(here.symbol())
        && !to.equals(program.graph().definer(here.symbol()))
        && program
            .graph()
            .sharesTopLevel(Objects.requireNonNull(program.graph().definer(here.symbol())), to)) {
      return false;
    }
    Source target = program.source(to);
    // Of a name that nothing defines, only its use in a file shows that the file can see it.
    boolean resolved =
        here instanceof Meaning.Macro
            || (here instanceof Meaning.Value && program.graph().definer(here.symbol()) != null);
    return resolved
        || (here instanceof Meaning.Value && here.equals(there) && !here.symbol().home().isEmpty())
        || program.graph().sharesTopLevel(from, to)
        || (target != null && target.words().containsKey(name));
  }

  /**
   * Where files load on demand, the compiler must know as much of a word in the other file, be it a
   * function's or a variable's, and of the variables that a macro hides.
   */
  private static boolean isLoadedAlike(Program program, String name, Path from, Path to) {
    Lowering here = program.lowering(from);
    Lowering there = program.lowering(to);
    Predicate<String> sameVariable =
        it ->
            here.isSpecial(it) == there.isSpecial(it)
                && variable(here, it).equals(variable(there, it));
    Source target = program.source(to);
    return sameVariable.test(name)
        && here.namesHiddenIn(name).stream().allMatch(sameVariable)
        && (here.isSpecial(name)
            || here.environment().meaning(name).equals(there.environment().meaning(name)))
        && ((target != null && target.words().containsKey(name))
            || program.graph().sees(to, name, Namespace.FUNCTION)
            || program.graph().sees(to, name, Namespace.VALUE));
  }

  /** Whether it is steady says nothing of what it means. */
  private static Meaning variable(Lowering file, String name) {
    Meaning meaning = file.environment().meaning(name, Namespace.VALUE);
    return meaning instanceof Meaning.Value it
        ? new Meaning.Value(it.symbol(), it.naming(), it.calling())
        : meaning;
  }

  /** The first of some global words that code at an offset cannot have yet. */
  public static Optional<String> notYetKnown(
      Program program, List<String> words, Path file, int offset) {
    Source source = program.source(file);
    return words.stream()
        .filter(
            word ->
                source != null
                    && !program.dialect().modules().isKnownAt(source.tree(), offset, word))
        .findFirst();
  }
}
