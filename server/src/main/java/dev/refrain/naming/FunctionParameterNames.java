package dev.refrain.naming;

import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.NamingCustoms.Group;
import dev.refrain.dialect.NamingCustoms.Kind;
import dev.refrain.dialect.NamingCustoms.Mark;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Names a parameter that stands for a function, so that a call of it reads well. */
final class FunctionParameterNames {
  private final NamingCustoms customs;
  private final Abstraction function;
  private final Arguments arguments;
  private final Term call;
  private final boolean isCalled;

  FunctionParameterNames(
      NamingCustoms customs, Abstraction function, Arguments arguments, List<HoleUse> uses) {
    this.customs = customs;
    this.function = function;
    this.arguments = arguments;
    HoleUse use = uses.stream().filter(HoleUse::isCall).findFirst().orElse(uses.get(0));
    call = use.parent();
    isCalled = use.isCall();
  }

  /** Best first. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    if (arguments.areComparisons()) {
      names.addAll(customs.parameters(arguments.areEqualities() ? Kind.EQUALITY : Kind.ORDERING));
    } else if (arguments.are(Group.PREDICATE) || (arguments.names().isEmpty() && isTested())) {
      names.addAll(customs.parameters(Kind.PREDICATE));
    } else if (arguments.are(Group.ARITHMETIC)) {
      names.addAll(customs.parameters(Kind.OPERATOR));
    } else {
      names.addAll(ofWords());
      names.addAll(ofRole());
    }
    names.addAll(customs.parameters(Kind.PROCEDURE));
    return names;
  }

  /** From what the names of the functions have in common, unless that is only their prefix. */
  private List<String> ofWords() {
    List<List<String>> all = arguments.names().stream().distinct().map(NameWords::of).toList();
    if (all.size() < 2 || all.contains(List.of())) {
      return List.of();
    }
    List<String> shared = NameWords.covered(all);
    List<String> ends = all.stream().map(it -> it.get(it.size() - 1)).toList();
    if (shared.isEmpty()) {
      shared = Thesaurus.covering(ends).map(NameWords::of).orElse(shared);
    }
    String verb = English.verbIn(shared).orElse("");
    String end = NameWords.join(NameWords.last(1, shared));
    if (end.equals("ref")) {
      return List.of("ref", "getter");
    } else if (verb.equals("set") && arguments.are(Group.MUTATION)) {
      return List.of("setter");
    } else if (!verb.isEmpty()) {
      List<String> order = shared.subList(shared.indexOf(verb), shared.size());
      String stem = NameWords.join(order.stream().limit(3).toList());
      return List.of(stem + mark(), verb + mark(), stem + "-proc");
    }
    boolean endsAlike =
        ends.stream().allMatch(end::equals)
            || Thesaurus.covering(ends).filter(end::equals).isPresent();
    String noun = endsAlike ? end : Thesaurus.ending(ends).orElse("");
    if (noun.isEmpty()) {
      // The others may be variants of one function.
      return all.contains(shared) ? List.of(NameWords.join(shared) + "-proc") : List.of();
    }
    String phrase = endsAlike ? NameWords.join(NameWords.last(2, shared)) : noun;
    if (English.isFiller(noun)) {
      return List.of(phrase, phrase + "-proc");
    }
    if (all.stream().anyMatch(English::startsWithVerb)) {
      return List.of("handle-" + noun, phrase + "-proc");
    }
    return takes(1) ? List.of(noun + "-of", phrase + "-of") : List.of(phrase + "-proc");
  }

  private List<String> ofRole() {
    List<String> names = arguments.names();
    if (takes(0)) {
      return customs.parameters(Kind.THUNK);
    } else if (takes(1) && isCompared()) {
      return List.of("key");
    } else if (names.isEmpty()) {
      return List.of();
    } else if (arguments.are(Group.MUTATION)) {
      return List.of("update" + mark());
    } else if (names.stream().allMatch(it -> NameWords.of(it).contains("to"))) {
      return List.of("convert");
    }
    // Functions that share a prefix and have no verb are the accessors of one type.
    List<List<String>> all = names.stream().map(NameWords::of).toList();
    boolean access =
        all.stream().allMatch(it -> it.size() > 1 && English.verbIn(it).isEmpty())
            && all.stream().map(it -> it.get(0)).distinct().count() == 1;
    if (access && takes(1)) {
      return List.of("getter");
    }
    return access && takes(2) && isStep(call.child(2)) ? List.of("ref") : List.of();
  }

  private boolean isStep(Term term) {
    String head = Actions.head(term);
    return customs.is(Group.INCREASE, head) || customs.is(Group.DECREASE, head);
  }

  private String mark() {
    List<String> marks = arguments.are(Group.MUTATION) ? customs.marks(Mark.MUTATION) : List.of();
    return marks.isEmpty() ? "" : marks.get(0);
  }

  private boolean takes(int operands) {
    return isCalled && call.arity() == operands + 1;
  }

  private boolean isTested() {
    return function.pattern().contains(it -> it.op().role() == Role.IF && it.child(0).equals(call));
  }

  private boolean isCompared() {
    return function
        .pattern()
        .contains(
            it -> customs.is(Group.ORDERING, Actions.head(it)) && it.children().contains(call));
  }
}
