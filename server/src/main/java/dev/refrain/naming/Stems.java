package dev.refrain.naming;

import dev.refrain.naming.Actions.Action;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The words that one new function could be called by, before a prefix and a mark are added. */
final class Stems {
  /** The most telling thing in which the sites differ. */
  enum Difference {
    NONE,
    VALUE,
    FUNCTION,
    COMPARISON
  }

  static final String GENERIC = "generic";

  private final FileHabits habits;
  private final HolderNames holders;
  private final Phrases phrases;
  private final Actions actions;
  private final Term code;
  private final boolean isTest;
  private final Action action;

  /** The code is the body without learned calls. */
  Stems(
      FileHabits habits,
      HolderNames holders,
      Phrases phrases,
      Actions actions,
      Term code,
      boolean isTest) {
    this.isTest = isTest;
    this.habits = habits;
    this.holders = holders;
    this.phrases = phrases;
    this.actions = actions;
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
    List<String> words = Words.of(stem);
    if (stem.isEmpty()) {
      return List.of();
    } else if (givesFunction() && English.startsWithVerb(words)) {
      String object = Words.join(words.subList(1, words.size()));
      return List.of(Words.join("make", object, English.doer(words.get(0))), "make-" + stem);
    } else if (isTest) {
      return List.of(stem, Words.join("is", stem));
    }
    boolean makes = List.of("make", "collect").contains(action.verb());
    String verb = English.isVerb(action.verb()) ? action.verb() : "get";
    return List.of(Words.join(makes ? "make" : verb, stem), Words.join("compute", stem));
  }

  private boolean givesFunction() {
    return Actions.result(code).op().role().isFunction();
  }

  /** The function does what each holder does, given their differences. */
  private List<String> ofFunctions(Difference difference) {
    String stem = holders.stem();
    List<String> words = Words.of(stem);
    List<String> stems = new ArrayList<>();
    if (holders.haveOriginal()) {
      stems.addAll(holders.areNamesakes() ? List.of(stem) : List.of());
    } else if (words.size() < 2) {
      // One word of longer names is only their verb or their topic.
      stems.add(holders.either());
      stems.addAll(English.startsWithVerb(words) ? withSubject(stem) : ofParts());
    } else {
      boolean lacksItsPoint = holders.differAtTheEnd() || English.isFiller(words.get(0));
      stems.addAll(lacksItsPoint ? List.of(holders.either(), stem) : List.of(stem));
    }
    if (!stem.isEmpty()) {
      habits.helperOf(stem).filter(it -> holders.haveOriginal()).ifPresent(stems::add);
      stems.addAll(generalized(stem, difference));
      stems.add(holders.either());
    }
    return stems;
  }

  /** One sorts "by" a comparison that is passed, and does anything else "with" a function. */
  private List<String> generalized(String stem, Difference difference) {
    String generic = stem.replaceFirst("^(make-)?", "$1" + GENERIC + "-");
    boolean plainEnd = Words.of(stem).stream().noneMatch(English::isFiller);
    return switch (difference) {
      case NONE -> List.of(isTest ? Words.join("is", stem) : stem + "-common");
      case VALUE -> List.of(generic);
      case FUNCTION -> plainEnd ? List.of(stem + "-with", generic) : List.of(generic);
      case COMPARISON -> plainEnd ? List.of(stem + "-by", generic) : List.of(generic);
    };
  }

  private List<String> withSubject(String stem) {
    return phrases.subjects().stream().limit(1).map(it -> Words.join(stem, it)).toList();
  }

  /** The function does a part of the holders' work: its own verb, and their topic. */
  private List<String> ofParts() {
    String topic = holders.topic();
    String verb = action.verb();
    boolean ownObject = !action.object().isEmpty() && !givesFunction();
    if (holders.stem().isEmpty() || ownObject || verb.equals("check")) {
      return List.of();
    } else if ((verb.isEmpty() || (topic.isEmpty() && phrases.qualifiers().isEmpty())) && !isTest) {
      // Where the code does not say what it does, it is best to say whom it helps.
      String stem = holders.stem();
      return List.of(
          holders.areNamesakes()
              ? habits.helperOf(stem).orElse(stem + "-helper")
              : stem + "-common");
    } else if (topic.isEmpty()) {
      return List.of();
    } else if (isTest) {
      return phrases.subjects().isEmpty()
          ? Phrases.qualified(topic, phrases.qualifiers())
          : withSubject(topic);
    }
    return English.isVerb(verb) ? List.of(Words.join(verb, topic, action.object())) : List.of();
  }

  /** From what the code does, and to what. */
  List<String> ofCode() {
    List<String> stems = new ArrayList<>(List.of(actions.customaryName(code)));
    String verb = action.verb();
    String object = action.object();
    List<String> qualifiers = phrases.qualifiers();
    if (verb.isEmpty() || (qualifiers.isEmpty() && object.isEmpty())) {
      stems.addAll(withoutVerb());
    } else if (givesFunction()) {
      Phrases.qualified(verb, qualifiers).forEach(it -> stems.add(Words.join(it, object)));
    } else if (object.isEmpty()) {
      stems.addAll(
          actions.isMutation(code) ? withSubject(verb.equals("set") ? "update" : verb) : List.of());
      stems.addAll(Phrases.qualified(verb, qualifiers));
    } else {
      String stem = Words.join(verb, object);
      // The name of the function that is called would not tell this one from it.
      if (!habits.words(Actions.head(Actions.result(code))).equals(Words.of(stem))) {
        stems.add(stem);
      }
      if (!phrases.prose().isEmpty()) {
        stems.add(Words.join(verb, phrases.prose(), Words.join(Words.last(1, Words.of(object)))));
      }
      for (String topic : List.of(holders.topic(), habits.topic())) {
        List<String> words = new ArrayList<>(Words.of(topic));
        words.removeAll(Words.of(stem));
        stems.add(words.isEmpty() ? "" : Words.join(verb, Words.join(words), object));
      }
      stems.addAll(Phrases.qualified(stem, qualifiers));
    }
    return stems;
  }

  private List<String> withoutVerb() {
    List<String> leads = phrases.leads();
    if (leads.isEmpty()) {
      return List.of();
    }
    String lead = leads.get(0);
    boolean loops = code.op().role() == Role.LOOP;
    List<String> stems = new ArrayList<>(loops ? List.of(lead + "-loop") : List.of());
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
