package dev.refrain.refactor.edit;

import dev.refrain.language.Definition;
import dev.refrain.language.Expr;
import dev.refrain.language.Language;
import dev.refrain.language.Program;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Names new functions: after the words shared by the names that their sites are bound to, else
 * after their outermost operator and the most distinctive things in their bodies.
 */
final class FunctionNamer {
  private static final int MAX_LENGTH = 28;
  private static final int MAX_FEATURES = 4;

  private final Language language;
  private final String prefix;
  private final Vocabulary vocabulary;
  private final Map<Abstraction, Callee> named;

  /** Functions are named in order of rank, so those that a body calls are in {@code named}. */
  FunctionNamer(Program program, Vocabulary vocabulary, Map<Abstraction, Callee> named) {
    language = program.language();
    prefix = language.namePrefix(program);
    this.vocabulary = vocabulary;
    this.named = named;
  }

  String name(Term body, List<Example> examples) {
    String mark = mark(body);
    List<String> proposals = proposals(body, examples).stream().map(this::prefixed).toList();
    for (String proposal : proposals) {
      if (isFree(proposal + mark)) {
        return proposal + mark;
      }
    }
    for (int number = 2; ; number++) {
      String numbered = proposals.get(0) + "-" + number + mark;
      if (isFree(numbered)) {
        return numbered;
      }
    }
  }

  private String prefixed(String name) {
    String repeated = prefix.replace(':', '-');
    return prefix + (name.startsWith(repeated) ? name.substring(repeated.length()) : name);
  }

  private boolean isFree(String name) {
    return vocabulary.isFree(name)
        && named.values().stream().noneMatch(callee -> callee.name().equals(name));
  }

  /** Best first, and never empty. */
  private List<String> proposals(Term body, List<Example> examples) {
    List<String> features = features(body, subject(examples));
    List<String> shared = new ArrayList<>(Words.shared(boundNames(examples)));
    shared.removeIf(word -> word.length() < 2 || Words.of(prefix).contains(word));
    List<String> proposals = new ArrayList<>();
    if (String.join("", shared).length() > 2) {
      proposals.add(join(shared));
      features.stream()
          .limit(MAX_FEATURES)
          .forEach(feature -> proposals.add(join(List.of(join(shared), feature))));
    }
    for (int i = 1; i < Math.min(features.size(), MAX_FEATURES + 1); i++) {
      proposals.add(join(List.of(features.get(0), features.get(i))));
    }
    for (int count = 3; count <= Math.min(features.size(), MAX_FEATURES); count++) {
      proposals.add(join(features.subList(0, count)));
    }
    List<String> literals = new ArrayList<>();
    body.forEach(part -> addIfWholeNumber(part.op(), literals));
    literals.sort(Comparator.comparingInt(vocabulary::frequency));
    String stem =
        features.isEmpty() ? "shared" : join(features.subList(0, Math.min(2, features.size())));
    literals.stream().limit(1).forEach(literal -> proposals.add(stem + "-" + literal));
    proposals.add(features.isEmpty() ? "shared-part" : stem + "-with");
    List<String> brief = proposals.stream().filter(name -> name.length() <= MAX_LENGTH).toList();
    return brief.isEmpty() ? proposals : brief;
  }

  private static void addIfWholeNumber(Op op, List<String> literals) {
    if (op.kind() == Op.Kind.ATOM && op.name().matches("[0-9]{1,4}")) {
      literals.add(op.name());
    }
  }

  /** Joins phrases with hyphens, saying each word once. */
  private static String join(List<String> phrases) {
    Set<String> words = new LinkedHashSet<>();
    phrases.forEach(phrase -> words.addAll(List.of(phrase.split("-"))));
    return String.join("-", words);
  }

  /** The names that sites give a value to, if most sites do. */
  private static List<String> boundNames(List<Example> examples) {
    List<String> names = new ArrayList<>();
    for (Example example : examples) {
      Expr site = example.site();
      for (Definition definition : example.entry().item().definitions()) {
        Expr value = definition.value();
        boolean nearlyAll = site.term().atoms() * 4 >= example.entry().expr().term().atoms() * 3;
        if ((value != null && value.span().equals(site.span())) || (value == null && nearlyAll)) {
          names.add(definition.name().text());
        }
      }
      example.entry().expr().forEach(parent -> Bindings.nameOf(parent, site).ifPresent(names::add));
    }
    return names.size() * 2 > examples.size() && names.size() > 1 ? names : List.of();
  }

  /** The name of the variable that every site passes first, if it is more than a letter or two. */
  private static List<String> subject(List<Example> examples) {
    Set<String> passed = new HashSet<>();
    for (Example example : examples) {
      Expr first = example.call().children.isEmpty() ? null : example.call().children.get(0).source;
      passed.add(
          first != null && first.op().kind() == Op.Kind.VARIABLE
              ? example.entry().text(first.span())
              : "");
    }
    return passed.size() == 1
        ? passed.stream().filter(name -> name.length() > 2 && !Words.of(name).isEmpty()).toList()
        : List.of();
  }

  /** The outermost operator, then the body's other names and texts, the most telling first. */
  private List<String> features(Term body, List<String> subject) {
    List<String> spellings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    body.forEach(
        part -> {
          String spelling = spelling(part.op());
          if (!Words.of(spelling).isEmpty() && seen.add(spelling)) {
            spellings.add(spelling);
          }
        });
    spellings.addAll(subject);
    Op root =
        body.op().isLink() && body.op().kind() != Op.Kind.LEARNED ? body.child(0).op() : body.op();
    boolean leads =
        !spellings.isEmpty() && root.kind() != Op.Kind.FORM && spellings.get(0).length() > 1;
    spellings
        .subList(leads ? 1 : 0, spellings.size())
        .sort(Comparator.comparingInt(this::blandness).thenComparingInt(vocabulary::frequency));
    return spellings.stream().map(this::phrase).distinct().toList();
  }

  private String spelling(Op op) {
    if (op.kind() == Op.Kind.LEARNED) {
      Callee callee = named.get(op.abstraction());
      return callee == null ? "" : callee.name();
    }
    boolean telling =
        language.isName(op.name()) || op.name().startsWith("\"") || op.name().startsWith("'");
    return (op.kind() == Op.Kind.ATOM || (op.kind() == Op.Kind.OPAQUE && op.atoms() == 2))
            && telling
        ? op.name()
        : "";
  }

  /** Single letters, arithmetic and list plumbing say little about what a function is for. */
  private int blandness(String spelling) {
    return spelling.length() == 1 && !Words.isOperator(spelling)
        ? 2
        : Words.isOperator(spelling)
                || spelling.matches(
                    "c[ad]+r|not|cons|list|apply|(null|pair|list|zero|negative|positive|eq.*)\\?")
            ? 1
            : 0;
  }

  private String phrase(String spelling) {
    List<String> words = Words.of(spelling);
    String phrase =
        String.join(
            "-", words.subList(0, Math.min(words.size(), language.isName(spelling) ? 3 : 2)));
    return spelling.startsWith("\"") ? phrase.toLowerCase(Locale.ROOT) : phrase;
  }

  /** A test is named as a question, and a mutation with a bang, as in Scheme. */
  private String mark(Term body) {
    Op op = body.op();
    if (op.kind() == Op.Kind.FORM && op.name().matches("\\((and|or) .*")) {
      return body.children().stream().allMatch(part -> mark(part).equals("?")) ? "?" : "";
    }
    if (op.isLink() && op.kind() != Op.Kind.LEARNED) {
      return mark(body.child(0)).equals("!") ? "!" : "";
    }
    String head =
        op.kind() == Op.Kind.CALL
            ? body.child(0).op().name()
            : op.kind() == Op.Kind.LEARNED ? spelling(op) : "";
    if (head.endsWith("!") || op.name().startsWith("(set! ")) {
      return "!";
    }
    return head.endsWith("?") || head.matches("not|[<>=]=?") ? "?" : "";
  }
}
