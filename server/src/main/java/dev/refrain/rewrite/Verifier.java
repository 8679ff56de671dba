package dev.refrain.rewrite;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Obstacle;
import dev.refrain.egraph.Prover;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Rejection;
import dev.refrain.rewrite.print.Page;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.term.Premise;
import dev.refrain.term.Role;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import dev.refrain.text.Lines;
import dev.refrain.verify.Equivalence;
import dev.refrain.verify.Globals;
import dev.refrain.verify.LeadingDefinitions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Judges the new text of a form: reads it back, and compares it with the old by {@link
 * Equivalence}. It is told which definitions the edit makes or opens calls of, and nothing of how
 * the edit was decided. Comments must be neither lost nor doubled.
 */
public final class Verifier {
  /**
   * A form that has passed.
   *
   * @param claim what the equations must still show for it to mean the same
   * @param moved the guessed uses that it gains or loses, for {@link GuessedUses}
   */
  public record Reading(int atoms, Prover.Claim claim, List<Guess> moved) {}

  /**
   * The item is that of the first datum. Only a template's body, put in at the top level, has more.
   */
  private record Read(List<Node> data, Item item, int atoms, List<String> comments) {}

  private final Program program;
  private final Set<String> newNames;
  private final Globals globals;
  private final Equivalence equivalence;
  private final List<Rule> rules;
  private final Circularity circularity;
  private final Map<Path, Lowering> lowerings = new HashMap<>();
  private final Map<Node, Integer> written = new LinkedHashMap<>();

  /** The comments that a form may have lost to new definitions, or gained from old ones. */
  private final Set<String> movedOut = new HashSet<>();

  private final Set<String> movedIn = new HashSet<>();
  private final Set<Obstacle> obstaclesMovedIn = new HashSet<>();

  /** For an edit that relies on no equation and defines nothing. */
  public Verifier(Program program) {
    this(program, Set.of(), List.of());
  }

  /** For an edit that defines some names, and may rely on these equations. */
  public Verifier(Program program, Set<String> newNames, List<Rule> equations) {
    this.program = program;
    this.newNames = newNames;
    globals = new Globals(program.dialect().isPure());
    equivalence = new Equivalence(globals, program.dialect().runsOperandsInOrder());
    circularity = new Circularity(program, equations);
    rules =
        equations.stream()
            .map(
                rule ->
                    new Rule(
                        rule.name(),
                        equivalence.value(rule.left()),
                        equivalence.value(rule.right()),
                        rule.law()))
            .toList();
  }

  /** Lets the edit make or open calls of a definition that the program has. */
  public void know(Global global) {
    globals.define(global.symbol(), known(global.definition()));
    obstaclesMovedIn.addAll(obstacles(requireNonNull(global.definition().value())));
    movedIn.addAll(comments(global.entry().form()));
  }

  /** The same for a definition whose name the edit brings into files that do not have it. */
  public void knowOnceImported(Global global) {
    globals.defineNew(global.name(), known(global.definition()));
  }

  /**
   * Reads one of the edit's new definitions.
   *
   * @throws Rejection if the text is not the definition of one of the new names
   */
  public Item define(Path file, int offset, String text) {
    Read read = read(file, offset, text);
    Obstacle obstacle = read == null ? null : read.item.expr().obstacle();
    if (obstacle != null) {
      throw new Refusal("the function cannot be defined, as " + obstacle);
    }
    List<Definition> definitions = read == null ? List.of() : read.item.definitions();
    if (read == null
        || definitions.size() != 1
        || definitions.get(0).value() == null
        || !newNames.contains(definitions.get(0).name().text())) {
      throw Rejection.report("a new definition does not read back as one", text);
    }
    globals.defineNew(definitions.get(0).name().text(), known(definitions.get(0)));
    movedOut.addAll(read.comments);
    written.put(read.data.get(0), offset);
    lowerings.clear();
    return read.item;
  }

  private Globals.Known known(Definition definition) {
    Expr function = definition.function();
    return function != null
        ? new Globals.Known(program.dialect().desugared(function.term()), false)
        : new Globals.Known(requireNonNull(definition.value()).term(), true);
  }

  /**
   * Judges a form's new text. Without equations its claim holds already.
   *
   * @throws Rejection if the text is wrong
   * @throws Refusal if that cannot be told
   */
  public Reading check(Entry original, String text) {
    return check(original, original.expr().term(), text, null);
  }

  /** The same, for a form that {@link Rewordings} has put into other words first. */
  Reading check(Entry original, Term reworded, String text) {
    return check(original, reworded, text, null);
  }

  /**
   * Judges text that was written on trial, to move a local's value to its uses.
   *
   * @throws Refusal with the reason given, if the text does something else
   */
  public Reading checkTrial(Entry original, String text, String reason) {
    return check(original, original.expr().term(), text, reason);
  }

  private Reading check(Entry original, Term before, String text, @Nullable String ifOther) {
    Read read = read(original.source().path(), original.placed().offset(), text);
    if (read == null) {
      requirePremises(original);
      throw rejection(original, text, "the new text does not read back");
    }
    checkComments(original, text, read.comments);
    Term after = read.item.expr().term();
    Prover.Claim claim = new Prover.Claim(before, before);
    // Other edits may make a local function recursive or not, and so change what is seen as a let.
    UnaryOperator<Term> view =
        term ->
            program.dialect().desugared(ifOther == null ? term : LeadingDefinitions.asLets(term));
    Equivalence.Verdict verdict =
        program.dialect().substitutes()
            ? compareExpansions(original, read)
            : compare(view.apply(before), view.apply(after));
    if (verdict != Equivalence.Verdict.SAME && !rules.isEmpty()) {
      verdict = equivalence.compareWithItsExpansion(after);
      claim = claim(before, after);
      if (circularity.threatens(original, claim.before(), claim.after())) {
        throw new Refusal("an equation could make the code at " + place(original) + " circular");
      }
    }
    if (verdict != Equivalence.Verdict.SAME) {
      requireGuessesIntact(original, text, after);
      requireReadAlike(original, read.item.expr());
      if (ifOther != null && verdict != Equivalence.Verdict.UNDECIDED) {
        throw new Refusal(ifOther);
      }
      requirePremises(original);
    }
    return switch (verdict) {
      case SAME -> new Reading(read.atoms, claim, GuessedUses.moved(before, after));
      case OTHER_TIMING ->
          throw rejection(
              original,
              text,
              "an expression would run at another time, more or less often, or in another context");
      case OTHER_CODE -> throw rejection(original, text, "it would compute something else");
      case UNDECIDED ->
          throw new Refusal("the code at " + place(original) + " is too intricate to check");
    };
  }

  /** Only this check doubts a guess in full, so where it fails at one that is nobody's fault. */
  private static void requireGuessesIntact(Entry original, String text, Term after) {
    List<Guess> changed = new ArrayList<>(GuessedUses.moved(original.expr().term(), after));
    original
        .expr()
        .forEach(
            part -> {
              Guess guess = part.op().guess();
              if (guess != null && !text.contains(original.text(part.span()))) {
                changed.add(0, guess);
              }
            });
    if (!changed.isEmpty()) {
      Guess innermost = changed.get(0);
      throw new Refusal(
          "the edit at %s could change a use of '%s', which %s"
              .formatted(place(original), innermost.head(), innermost.reason()));
    }
  }

  /** With equations a difference is nothing to explain, which would take as long again. */
  private Equivalence.Verdict compare(Term before, Term after) {
    return equivalence.compare(before, after, /* explains= */ rules.isEmpty());
  }

  /** Templates are judged as the language expands them: the text must come out the same. */
  private Equivalence.Verdict compareExpansions(Entry original, Read read) {
    Lowering lowering = lowerings.computeIfAbsent(original.source().path(), this::lowering);
    Optional<List<String>> before = lowering.expansion(List.of(original.datum()));
    Optional<List<String>> after = lowering.expansion(read.data);
    if (before.isEmpty() || after.isEmpty()) {
      throw new Refusal(
          "at "
              + place(original)
              + " a template would not get one argument for each parameter, or expands to too much");
    }
    return before.equals(after) ? Equivalence.Verdict.SAME : Equivalence.Verdict.OTHER_CODE;
  }

  /**
   * A lowering is wary by the look of the text, so it may be more so after an edit that is right.
   */
  private void requireReadAlike(Entry original, Expr after) {
    List<Obstacle> known = obstacles(original.expr());
    for (Obstacle obstacle : newNames.isEmpty() ? obstacles(after) : List.<Obstacle>of()) {
      if (!known.remove(obstacle) && !obstaclesMovedIn.contains(obstacle)) {
        throw new Refusal("at " + place(original) + " the code would be in doubt, as " + obstacle);
      }
    }
    if (unsettled(original.expr().term()) != unsettled(after.term())) {
      throw new Refusal(
          "at " + place(original) + " it would be unclear when a local definition has its value");
    }
  }

  private static List<Obstacle> obstacles(Expr code) {
    List<Obstacle> obstacles = new ArrayList<>();
    code.forEach(part -> Optional.ofNullable(part.obstacle()).ifPresent(obstacles::add));
    return obstacles;
  }

  /** How many bodies may use a definition before it has its value. */
  private static int unsettled(Term term) {
    Op op = term.op();
    boolean body = op.role() == Role.DEFINITION && op.arity() > 1 && op.slot(0).pinned();
    return (body ? 1 : 0) + term.children().stream().mapToInt(Verifier::unsettled).sum();
  }

  /** Only this check follows premises, so where it fails among them that is nobody's fault. */
  private void requirePremises(Entry original) {
    List<Premise> premises = new ArrayList<>();
    original.expr().forEach(part -> premises.add(part.op().premise()));
    Premise premise =
        premises.stream().filter(Objects::nonNull).findFirst().orElse(globals.premise());
    if (premise != null) {
      throw new Refusal("the edit at " + place(original) + " could change " + premise.about());
    }
  }

  /** The claim that one pure term computes what another does. */
  Prover.Claim claim(Term before, Term after) {
    return new Prover.Claim(equivalence.value(before), equivalence.value(after));
  }

  public Prover prover(Cancellation cancellation) {
    return new Prover(rules, cancellation);
  }

  /** All that a verdict depends on, beside the form, its lowering and the definitions. */
  public Object premises() {
    return List.of(rules, circularity.premises());
  }

  private void checkComments(Entry original, String text, List<String> comments) {
    Map<String, Integer> gained = new TreeMap<>();
    comments.forEach(comment -> gained.merge(comment, 1, Integer::sum));
    comments(original.form()).forEach(comment -> gained.merge(comment, -1, Integer::sum));
    gained.forEach(
        (comment, count) -> {
          if (count < 0 && !movedOut.contains(comment)) {
            throw rejection(original, text, "a comment would be lost");
          }
          if (count > 0 && !movedIn.contains(comment)) {
            throw rejection(original, text, "a comment would be doubled");
          }
        });
  }

  /** Null unless the text is one sound form. */
  private @Nullable Read read(Path file, int offset, String text) {
    SyntaxTree tree = SyntaxTree.parse(text, Page.of(program, file).lexicon());
    List<Node> data = tree.data();
    boolean spliced =
        data.size() > 1 && program.dialect().substitutes() && !program.dialect().takesEquations();
    if ((data.size() != 1 && !spliced) || tree.forms().stream().anyMatch(PlacedForm::broken)) {
      return null;
    }
    Item item = lowerings.computeIfAbsent(file, this::lowering).at(offset).lower(data.get(0));
    List<String> comments = new ArrayList<>();
    tree.forms().forEach(placed -> comments.addAll(comments(placed.form())));
    int atoms = item.expr().term().atoms() + data.stream().skip(1).mapToInt(Node::atoms).sum();
    return item.problems().isEmpty() ? new Read(data, item, atoms, comments) : null;
  }

  private Lowering lowering(Path file) {
    Lowering lowering = program.lowering(file);
    lowering = newNames.isEmpty() ? lowering : lowering.declaring(newNames);
    for (Map.Entry<Node, Integer> definition : written.entrySet()) {
      lowering = lowering.defining(definition.getKey(), definition.getValue());
    }
    return lowering;
  }

  private static List<String> comments(Form form) {
    return form.comments().stream().map(it -> Lines.withLf(it.of(form.text()))).toList();
  }

  private static Rejection rejection(Entry original, String text, String fault) {
    return Rejection.report(
        "the edit at " + place(original) + " could change what the program means: " + fault,
        original.form().text() + "\n" + text);
  }

  private static String place(Entry entry) {
    return entry.source().place(entry.placed().offset());
  }
}
