package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.copies.Family;
import dev.refrain.copies.LocalFunctions;
import dev.refrain.dialect.Expr;
import dev.refrain.placement.Wiring;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Rejection;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Rewordings;
import dev.refrain.rewrite.Site;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.syntax.Node;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recursive definitions that are the same, or differ in a few constants, become one.
 *
 * <pre>
 * (define (sum xs) (if (null? xs) 0 (+ (car xs) (sum (cdr xs)))))
 * (define (prod xs) (if (null? xs) 1 (* (car xs) (prod (cdr xs)))))
 *
 * (define (fold xs n op) (if (null? xs) n (op (car xs) (fold (cdr xs) n op))))
 * (define (sum xs) (fold xs 0 +))
 * (define (prod xs) (fold xs 1 *))
 * </pre>
 *
 * <p>That is right by induction on the depth of the calls: each twin calls only itself, no twin is
 * ever assigned, and the constants go down unchanged.
 */
final class Twins {
  private final Program program;
  private final Family family;

  /** Those that are not local. */
  private final List<Global> twins;

  /** The holes: those of the twins' own parameters, in their order, and then the constants. */
  private final List<Integer> own;

  private final List<Integer> constants;
  private final int self;

  private Twins(Program program, Family family, List<Integer> own, int self) {
    this.program = program;
    this.family = family;
    twins =
        family.sites().stream()
            .map(site -> arity(program, site, site.arguments().get(self)))
            .filter(Objects::nonNull)
            .toList();
    this.own = own;
    this.self = self;
    constants =
        IntStream.range(0, family.function().arity())
            .filter(it -> it != self && !own.contains(it))
            .boxed()
            .toList();
  }

  /** Whether some site would pass the very function that it stands in. */
  static boolean passesItself(Program program, Family family) {
    return family.sites().stream()
        .anyMatch(
            site ->
                site.arguments().subList(0, family.function().arity()).stream()
                    .anyMatch(it -> namesItsDefinition(program, site, it)));
  }

  private static boolean namesItsDefinition(Program program, Family.Copy site, Expr argument) {
    Global named = program.global(argument.op());
    return named != null
        && named.entry().equals(site.spot().entry())
        && Nodes.extent(named).contains(site.span());
  }

  /** Null unless each site is the whole body of a function that calls itself in the same places. */
  static @Nullable Twins of(Program program, Family family) {
    for (int hole = 0; hole < family.function().arity() && family.deferred() == 0; hole++) {
      int self = hole;
      List<@Nullable List<Integer>> owns = new ArrayList<>();
      family.sites().forEach(site -> owns.add(ownHoles(program, site, site.arguments().get(self))));
      List<Integer> own = owns.get(0);
      if (own != null && owns.stream().allMatch(own::equals)) {
        Twins found = new Twins(program, family, own, self);
        return found.differInConstants() && found.stayInTheirArity() ? found : null;
      }
    }
    return null;
  }

  /** The function, global or local, that an argument names and of which a site is all the body. */
  private static @Nullable Expr function(Program program, Family.Copy site, Expr argument) {
    if (!namesItsDefinition(program, site, argument)) {
      return LocalFunctions.functionOf(site, argument);
    }
    Global twin = arity(program, site, argument);
    return twin == null ? null : twin.definition().function();
  }

  /** The same for a global, or for the one of its arities. */
  private static @Nullable Global arity(Program program, Family.Copy site, Expr argument) {
    Global named = program.global(argument.op());
    for (Global arity : named == null ? List.<Global>of() : named.arities()) {
      Expr body = arity.definition().value();
      if (body != null && body.span().equals(site.span())) {
        return arity;
      }
    }
    return null;
  }

  /** Twins may differ in their other arities, so each must call only the one that they share. */
  private boolean stayInTheirArity() {
    return twins.stream().allMatch(it -> it.equals(program.global(it.symbol())))
        || callsOnlyItsArity(family.function().pattern());
  }

  private boolean callsOnlyItsArity(Term code) {
    boolean recurs =
        code.op().kind() == Op.Kind.CALL
            && code.arity() == own.size() + 1
            && code.child(0).op().equals(Op.parameter(self));
    return !code.op().equals(Op.parameter(self))
        && code.children().stream().skip(recurs ? 1 : 0).allMatch(this::callsOnlyItsArity);
  }

  /** For each parameter of the function that an argument names, its hole; null for no twin. */
  private static @Nullable List<Integer> ownHoles(Program program, Family.Copy site, Expr self) {
    Expr function = function(program, site, self);
    if (function == null) {
      return null;
    }
    List<String> passed =
        site.arguments().stream()
            .map(
                it ->
                    it.op().kind() == Op.Kind.VARIABLE && it.op().effect() == Effect.VALUE
                        ? site.spot().entry().text(it.span())
                        : "")
            .toList();
    List<Integer> holes =
        function.binders().stream().map(binder -> passed.indexOf(binder.text())).toList();
    return holes.contains(-1) ? null : holes;
  }

  /** The variables around a local twin are constants too, as its recursion does not rebind them. */
  private boolean differInConstants() {
    return family.sites().stream()
        .flatMap(site -> constants.stream().map(hole -> site.arguments().get(hole).term()))
        .allMatch(term -> term.arity() == 0 && term.effect() == Effect.VALUE);
  }

  Extraction merge(Extractor extractor, Revision revision, Cancellation cancellation) {
    return constants.isEmpty() && twins.size() == family.sites().size()
        ? keepFirst()
        : share(extractor, revision, cancellation);
  }

  /** The others come to call the first, or give way to it. */
  private Extraction keepFirst() {
    Global kept = twins.get(0);
    Wiring wiring = new Wiring(program, kept.location().path(), kept.name());
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    for (int i = 1; i < twins.size(); i++) {
      Location body = family.sites().get(i).location();
      List<String> parameters =
          requireNonNull(twins.get(i).definition().function()).binders().stream()
              .map(Node::text)
              .toList();
      if (comments(i).stream().allMatch(comments(0)::contains)
          && !parameters.contains(kept.name())
          && ExistingUse.canName(program, kept, body.path())
          && wiring.connect(body)) {
        Page page = Page.of(program, body.path());
        String call =
            Printer.text(
                page,
                Spelling.of(
                    page,
                    page.builder()
                        .call(
                            program.spelling(body.path(), kept.location().path(), kept.name()),
                            parameters.stream().map(Code::atom).toList())),
                0,
                false);
        edits
            .computeIfAbsent(body.path(), file -> new ArrayList<>())
            .add(new TextEdit(body.span(), call));
        Rewordings rewordings = new Rewordings(program, body.path());
        rewordings.after(family.function().pattern(), family.spots().get(i).term());
        sites.add(new Site(body, () -> call, rewordings.equations()));
      }
    }
    if (sites.isEmpty()) {
      throw new Refusal("the others cannot call '" + kept.name() + "'");
    }
    return ExistingUse.finish(
        program, family.function(), kept, Change.of(edits), sites, wiring, revision -> keepFirst());
  }

  private List<String> comments(int twin) {
    return family.sites().get(twin).comments();
  }

  /**
   * First a function that is handed each twin, which is checked as any other; then it calls itself.
   */
  private Extraction share(Extractor extractor, Revision revision, Cancellation cancellation) {
    if (revision.order() != null) {
      throw new Refusal("the parameters of a recursive function keep their order");
    }
    List<Integer> order = Stream.of(own, constants, List.of(self)).flatMap(List::stream).toList();
    Extraction open =
        extractor.extract(
            family,
            order,
            new Revision(revision.name(), null, null, revision.sites()),
            cancellation);
    boolean nameIsGuess = open.nameIsGuess();
    List<String> chosen =
        new ArrayList<>(
            revision.parameters() != null
                ? revision.parameters()
                : open.parameters().subList(0, order.size() - 1));
    if (chosen.size() != order.size() - 1) {
      throw new Refusal(
          "the function has " + (order.size() - 1) + " parameters, not " + chosen.size());
    }
    // Under the function's own name, the parameter only has to go for the calls to be recursive.
    chosen.add(open.name());
    open = open.revised(new Revision(revision.name(), chosen, null, revision.sites()));
    Program opened = open.change().apply(program);
    Global shared = requireNonNull(opened.global(open.namePlace().path(), open.name()));
    Change knot = tie(opened, shared);
    Program tied = knot.apply(opened);
    Global result = requireNonNull(tied.global(shared.symbol()));
    requireRecursive(tied, result);
    List<Site> sites = new ArrayList<>();
    List<Occurrence> calls =
        tied.references().to(result.symbol()).stream()
            .filter(it -> it.role() == Occurrence.Role.CALL && !isIn(result, it))
            .toList();
    for (int i = 0; i < calls.size(); i++) {
      String text = calls.get(i).entry().text(list(calls.get(i)).span());
      Site site = open.sites().get(i);
      sites.add(new Site(site.location(), () -> text, site.equations()));
    }
    return Extraction.measured(
        family.function(),
        program,
        open.change().then(program, knot),
        tied,
        result,
        nameIsGuess,
        sites,
        open.notes(),
        other -> share(extractor, other, Cancellation.NEVER));
  }

  private Change tie(Program opened, Global shared) {
    List<Node> parameters = requireNonNull(shared.definition().function()).binders();
    Node last = parameters.get(parameters.size() - 1);
    StringBuilder passedDown = new StringBuilder();
    parameters
        .subList(own.size(), parameters.size() - 1)
        .forEach(it -> passedDown.append(' ').append(it.text()));
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    List<Occurrence> names = new ArrayList<>(opened.references().in(shared.entry()));
    names.removeIf(name -> !last.equals(name.binder()));
    opened.references().to(shared.symbol()).stream()
        .filter(it -> it.role() == Occurrence.Role.CALL)
        .forEach(names::add);
    for (Occurrence name : names) {
      Node list = list(name);
      boolean recursive = name.isLocal() && name.role() != Occurrence.Role.DECLARATION;
      if (recursive && (name.role() != Occurrence.Role.CALL || list.size() != own.size() + 1)) {
        throw new Refusal("each hands itself on as a value");
      }
      int end = list.child(list.size() - 1).end();
      Location place =
          name.entry().locate(new Span(recursive ? end : list.child(list.size() - 2).end(), end));
      edits
          .computeIfAbsent(place.path(), file -> new ArrayList<>())
          .add(new TextEdit(place.span(), recursive ? passedDown.toString() : ""));
    }
    return Change.of(edits);
  }

  /**
   * Reads the result back: each call in the function must end with the function's own constants.
   */
  private void requireRecursive(Program tied, Global shared) {
    Expr function = shared.definition().function();
    List<Occurrence> names = tied.references().in(shared.entry());
    boolean sound = function != null && shared.entry().isSound();
    for (Occurrence call : tied.references().to(shared.symbol())) {
      for (int i = 0;
          function != null
              && call.role() == Occurrence.Role.CALL
              && isIn(shared, call)
              && i < constants.size();
          i++) {
        Span passed = list(call).child(1 + own.size() + i).span();
        Node parameter = function.binders().get(own.size() + i);
        sound &=
            names.stream()
                .anyMatch(name -> name.span().equals(passed) && parameter.equals(name.binder()));
      }
    }
    if (!sound) {
      throw Rejection.report(
          "a recursive function does not read back as it was meant", shared.entry().form().text());
    }
  }

  private static boolean isIn(Global global, Occurrence name) {
    return name.entry().equals(global.entry()) && Nodes.extent(global).contains(name.span());
  }

  /** The list in which a name stands. */
  private static Node list(Occurrence name) {
    List<Node> path = Nodes.around(name.entry().datum(), name.span());
    return path.get(path.size() - 2);
  }
}
