package dev.refrain.naming;

import dev.refrain.naming.Actions.Action;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The words that one new function could be called by, before a prefix and a mark are added. */
final class Stems {
  /** The most telling thing in which the sites differ. */
  enum Difference {
    NONE,
    VALUE,
    COMPARISON
  }

  static final String GENERIC = "generic";

  private final FileHabits habits;
  private final HolderNames holders;
  private final Phrases phrases;
  private final Actions actions;
  private final Idioms idioms;
  private final Term code;
  private final boolean isTest;
  private final Action action;

  /** The code is the body without learned calls. */
  Stems(
      FileHabits habits,
      HolderNames holders,
      Phrases phrases,
      Actions actions,
      Idioms idioms,
      Term code,
      boolean isTest) {
    this.isTest = isTest;
    this.habits = habits;
    this.holders = holders;
    this.phrases = phrases;
    this.actions = actions;
    this.idioms = idioms;
    this.code = code;
    action = actions.of(code);
  }

  /** For code that is only compressed: what its sites are bound to, told apart by any phrase. */
  List<String> ofBoundValues() {
    String stem = holders.stem();
    List<String> stems = new ArrayList<>();
    if (holders.areFilled() && stem.length() > 2) {
      stems.add(stem);
      stems.addAll(Phrases.qualified(stem, phrases.qualifiers()));
    }
    return stems;
  }

  /** For code around a function that each site writes out. */
  List<String> ofWrapper() {
    return idioms.handled().map(it -> "call-with-" + it + "-handler").stream().toList();
  }

  /** For what some tests assert. */
  List<String> ofCheck() {
    List<String> words = new ArrayList<>(NameWords.of(holders.stem()));
    words.removeIf(word -> word.equals("test") || word.equals("tests"));
    return words.isEmpty() ? List.of() : List.of(NameWords.join("check", NameWords.join(words)));
  }

  /** For written code. */
  List<String> ofHolders(Difference difference) {
    if (holders.areFilled() && !holders.areFunctions()) {
      return ofVariables();
    }
    boolean mainWork = holders.areFilled() || holders.areSiblings();
    // A check is better named for what it checks than for holders that have little in common.
    boolean checks =
        action.verb().equals("check") && !holders.haveOriginal() && !holders.stem().contains("-");
    return mainWork && !checks ? ofFunctions(difference) : ofParts();
  }

  /** The function makes what the variables hold. */
  private List<String> ofVariables() {
    String stem = holders.stem();
    List<String> words = NameWords.of(stem);
    if (stem.isEmpty()) {
      return List.of();
    } else if (givesFunction() && English.startsWithVerb(words)) {
      String object = NameWords.join(words.subList(1, words.size()));
      return List.of(NameWords.join("make", object, English.doer(words.get(0))), "make-" + stem);
    } else if (isTest) {
      return List.of(stem, NameWords.join("is", stem));
    }
    stem = NameWords.join(words.stream().map(Stems::inFull).toList());
    // One word, such as "length", does not tell what is made of what.
    List<String> stems = new ArrayList<>();
    if (words.size() == 1) {
      stems.add(idioms.name());
      stems.add(idioms.quality().isEmpty() ? "" : NameWords.join(idioms.quality(), stem));
    }
    boolean makes = List.of("make", "collect").contains(action.verb());
    if (makes || English.isVerb(action.verb())) {
      stems.add(NameWords.join(makes ? "make" : action.verb(), stem));
    } else if (idioms.calls("make")) {
      stems.add(NameWords.join("make", stem));
    }
    stems.add(NameWords.join("compute", stem));
    stems.add(NameWords.join("get", stem));
    return stems;
  }

  /** A variable's word as a function's name would have it. */
  private static String inFull(String word) {
    return Thesaurus.whole(word.matches("\\p{Lu}\\p{Ll}+") ? word.toLowerCase(Locale.ROOT) : word);
  }

  private boolean givesFunction() {
    return Actions.result(code).op().role().isFunction();
  }

  /** The function does what each holder does, given their differences. */
  private List<String> ofFunctions(Difference difference) {
    String stem = holders.stem();
    List<String> words = NameWords.of(stem);
    List<String> stems = new ArrayList<>();
    if (holders.areCutShort()) {
      return completed(stem);
    } else if (holders.areComparisons() && (holders.areNamesakes() || stem.isEmpty())) {
      stems.add(NameWords.join(stem.isEmpty() ? GENERIC : stem, "compare"));
    } else if (holders.haveOriginal()) {
      stems.addAll(holders.areNamesakes() ? List.of(stem) : List.of());
      habits.helperOf(stem).ifPresent(stems::add);
    } else if (words.isEmpty()) {
      stems.add(holders.about(phrases.subjects()));
    } else if (words.size() > 1) {
      stems.add(stem);
    } else if (English.startsWithVerb(words)) {
      stems.addAll(habits.isPrefixed(holders.all()) ? List.of(stem) : withSubject(stem));
    } else if (!isTest || holders.differAtTheEnd()) {
      // One noun is only the holders' topic.
      stems.add(idioms.endsInPassedFunction() ? "call-with-" + stem : holders.either());
      stems.addAll(ofParts());
    }
    if (!stem.isEmpty()) {
      stems.addAll(generalized(stem, difference));
    }
    stems.add(holders.either());
    return stems;
  }

  /** A stem that starts in the middle of a phrase starts with what the function is given. */
  private List<String> completed(String stem) {
    List<String> stems = new ArrayList<>();
    if (stem.startsWith("to-")) {
      for (String subject : phrases.subjects().stream().filter(holders::mention).toList()) {
        stems.add(subject + "-" + stem);
        stems.add(habits.helperOf(subject + "-" + stem).orElse(subject + "-value-" + stem));
      }
      stems.add(GENERIC + "-" + stem);
    }
    return stems;
  }

  /** One sorts "by" a comparison that is passed. */
  private List<String> generalized(String stem, Difference difference) {
    String generic = stem.replaceFirst("^(make-)?", "$1" + GENERIC + "-");
    boolean plainEnd = NameWords.of(stem).stream().noneMatch(English::isFiller);
    return switch (difference) {
      case NONE -> List.of(isTest ? NameWords.join("is", stem) : stem + "-impl");
      case VALUE -> List.of(generic);
      case COMPARISON -> plainEnd ? List.of(stem + "-by", generic) : List.of(generic);
    };
  }

  private List<String> withSubject(String stem) {
    return phrases.subjects().stream().limit(1).map(it -> NameWords.join(stem, it)).toList();
  }

  /** The function does a part of the holders' work: its own verb, and their topic. */
  private List<String> ofParts() {
    String topic = holders.topic();
    String verb = action.verb();
    boolean ownObject = !action.object().isEmpty() && !givesFunction();
    List<String> words = NameWords.of(topic);
    Optional<String> deed = English.deed(NameWords.join(NameWords.last(1, words)));
    if (holders.stem().isEmpty() || ownObject || verb.equals("check")) {
      return List.of();
    } else if (holders.areCutShort() && holders.stem().startsWith("to-")) {
      return completed(holders.stem());
    } else if (!idioms.name().isEmpty()) {
      return List.of(idioms.name());
    } else if (verb.equals("set") && words.size() < 2 && !idioms.adjustedField().isEmpty()) {
      return List.of();
    } else if (deed.isPresent() && !verb.isEmpty()) {
      // A part of an installer may install, but it makes no installer.
      return deed.filter(idioms::calls).map(this::withLongestSubject).orElse(List.of());
    } else if (verb.equals("format") && actions.isMutation(code)) {
      return ofHelper();
    } else if ((verb.isEmpty() || (topic.isEmpty() && phrases.qualifiers().isEmpty())) && !isTest) {
      return ofHelper();
    } else if (topic.isEmpty()) {
      return List.of();
    } else if (isTest) {
      return phrases.subjects().isEmpty()
          ? Phrases.qualified(topic, phrases.qualifiers())
          : withSubject(topic);
    }
    return English.isVerb(verb) ? List.of(NameWords.join(verb, topic, action.object())) : List.of();
  }

  private List<String> withLongestSubject(String verb) {
    return phrases.subjects().stream()
        .map(it -> NameWords.join(verb, it))
        .max(Comparator.comparingInt(String::length))
        .stream()
        .toList();
  }

  /** Where the code does not say what it does, it is best to say whom it helps. */
  private List<String> ofHelper() {
    List<String> words = new ArrayList<>(NameWords.of(holders.stem()));
    while (!words.isEmpty() && English.isFiller(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    String stem = NameWords.join(words);
    if (holders.areCutShort() || words.isEmpty()) {
      return List.of();
    } else if (idioms.endsInPassedFunction() && English.verbIn(words).isEmpty()) {
      return List.of("call-with-" + stem);
    } else if (words.size() < 2 && !holders.haveOriginal() && !habits.isPrefixed(holders.all())) {
      // One word of longer names is nobody to help.
      return List.of();
    }
    boolean loops = Actions.result(code).op().role() == Role.LOOP;
    return List.of(habits.helperOf(stem).orElse(stem + (loops ? "-loop" : "-helper")));
  }

  /** From what the code does, and to what. */
  List<String> ofCode() {
    List<String> stems = new ArrayList<>(List.of(idioms.name()));
    String verb = action.verb();
    boolean several = idioms.repeatsACall();
    String object = several ? English.plural(action.object()) : action.object();
    List<String> qualifiers = phrases.qualifiers();
    if (verb.equals("set") && !idioms.adjustedField().isEmpty()) {
      stems.add("adjust-" + idioms.adjustedField());
    } else if (verb.equals("check") && !phrases.kindOfSubjects().isEmpty()) {
      stems.add("check-" + English.plural(phrases.kindOfSubjects()));
    }
    if (verb.isEmpty() || (qualifiers.isEmpty() && object.isEmpty())) {
      stems.addAll(withoutVerb());
    } else if (givesFunction()) {
      Phrases.qualified(verb, qualifiers).forEach(it -> stems.add(NameWords.join(it, object)));
    } else if (object.isEmpty()) {
      stems.addAll(
          actions.isMutation(code) ? withSubject(verb.equals("set") ? "update" : verb) : List.of());
      if (verb.equals("set") && !idioms.updatedType().isEmpty()) {
        stems.add("set-" + idioms.updatedType() + "-fields");
      }
      stems.addAll(Phrases.qualified(verb, several ? things(qualifiers) : qualifiers));
    } else {
      String stem = NameWords.join(verb, object);
      // The name of the function that is called would not tell this one from it.
      if (!habits.words(Actions.head(Actions.result(code))).equals(NameWords.of(stem))) {
        stems.add(stem);
      }
      if (!phrases.prose().isEmpty()) {
        stems.add(
            NameWords.join(
                verb, phrases.prose(), NameWords.join(NameWords.last(1, NameWords.of(object)))));
      }
      for (String topic : List.of(holders.topic(), habits.topic())) {
        List<String> words = new ArrayList<>(NameWords.of(topic));
        words.removeAll(NameWords.of(stem));
        stems.add(words.isEmpty() ? "" : NameWords.join(verb, NameWords.join(words), object));
      }
      stems.addAll(Phrases.qualified(stem, qualifiers));
    }
    return stems;
  }

  /** What some phrases speak of, in the plural. */
  private static List<String> things(List<String> phrases) {
    return phrases.stream()
        .map(it -> English.plural(NameWords.join(NameWords.nouns(NameWords.of(it)))))
        .toList();
  }

  private List<String> withoutVerb() {
    List<String> leads = phrases.leads();
    if (leads.isEmpty()) {
      return List.of();
    }
    String lead = leads.get(0);
    boolean loops = code.op().role() == Role.LOOP;
    List<String> stems = new ArrayList<>(List.of(loops ? lead + "-loop" : idioms.path()));
    stems.addAll(Phrases.qualified(lead, leads));
    stems.add((Actions.head(code).equals(lead) ? "make-" : "with-") + lead);
    return stems;
  }

  /** For when all else is taken, or the code has no word to offer. Never empty. */
  List<String> lastResorts() {
    List<String> stems = new ArrayList<>();
    for (String holder : List.of(holders.stem(), holders.first())) {
      stems.addAll(holder.isEmpty() ? List.of() : List.of(holder + "-helper"));
    }
    String verb = action.verb().isEmpty() ? verbOfShape() : action.verb();
    stems.add(verb + "-" + (code.op().role().isFunction() ? "procedure" : "values"));
    stems.addAll(Phrases.qualified(verb, phrases.leads()));
    return stems;
  }

  private String verbOfShape() {
    return switch (Actions.result(code).op().role()) {
      case LOOP -> "walk";
      case IF, CONDITIONAL, AND, OR -> "choose";
      default -> "combine";
    };
  }
}
