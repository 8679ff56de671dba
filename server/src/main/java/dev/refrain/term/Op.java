package dev.refrain.term;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operator: all that the engine knows of a language's construct. Equal operators are the same
 * object.
 */
public final class Op {
  /** The kinds of operator. */
  public enum Kind {
    /** A global name or a literal; {@link #name} is its canonical spelling. */
    ATOM,
    /** A local variable; {@link #index} is its de Bruijn index. */
    VARIABLE,
    /** A hole in a pattern; {@link #index} says which. */
    PARAMETER,
    /** A hole that is called, with its children (variables) as the arguments. */
    DEFERRED_PARAMETER,
    /** A call, whose first child is the callee. If it has other words, its name is its template. */
    CALL,
    /** A special form; {@link #name} is its {@link Template}. */
    FORM,
    /** Like a form, but not an expression on its own: a definition, a clause. Never a site. */
    PART,
    /** Text that is never looked into, as {@link #name}. Its children are names in it. */
    OPAQUE,
    /** A call of a learned {@link #abstraction}. */
    LEARNED
  }

  /** What is known of a variable whose value may change. See {@link Steadiness}. */
  public enum Access {
    ANY,
    STEADY_READ,
    STEADY_TARGET
  }

  private static final Interner<Op> INTERNER = new Interner<>(Op::sameAs);
  private static final Slot[] NO_SLOTS = {};

  private final Kind kind;
  private final String name;
  private final int index;
  private final int atoms;
  private final Effect effect;
  private final Slot[] slots;
  private final @Nullable Abstraction abstraction;

  private final Notes notes;
  private final long fingerprint;

  /** The term that it is without children, once that is asked for. */
  private @Nullable Term leaf;

  /**
   * What tells operators apart that the engine treats alike.
   *
   * @param symbol null for the top-level value of the same name, and for whatever is no name
   */
  private record Notes(
      Role role,
      @Nullable Symbol symbol,
      List<String> keys,
      @Nullable Premise premise,
      @Nullable Guess guess,
      Access access) {
    static final Notes NONE = new Notes(Role.NONE, null, List.of());

    Notes(Role role, @Nullable Symbol symbol, List<String> keys) {
      this(role, symbol, keys, null, null, Access.ANY);
    }

    Notes with(Access other) {
      return other == access ? this : new Notes(role, symbol, keys, premise, guess, other);
    }

    boolean sameAs(Notes other) {
      return role == other.role
          && access == other.access
          && Objects.equals(symbol, other.symbol)
          && keys.equals(other.keys)
          && Objects.equals(premise, other.premise)
          && Objects.equals(guess, other.guess);
    }
  }

  private Op(
      Kind kind,
      String name,
      int index,
      int atoms,
      Effect effect,
      Slot[] slots,
      @Nullable Abstraction abstraction,
      Notes notes) {
    this.kind = kind;
    this.name = name;
    this.index = index;
    this.atoms = atoms;
    this.effect = effect;
    this.slots = slots;
    this.abstraction = abstraction;
    this.notes = notes;
    long hash = Term.mix(kind.name().hashCode(), effect.name().hashCode());
    hash = Term.mix(Term.mix(hash, index), Arrays.hashCode(slots));
    for (int i = 0; i < name.length(); i++) {
      hash = Term.mix(hash, name.charAt(i));
    }
    hash = notes.keys.isEmpty() ? hash : Term.mix(hash, notes.keys.hashCode());
    hash = notes.guess == null ? hash : Term.mix(hash, notes.guess.head().hashCode());
    hash = notes.premise == null ? hash : Term.mix(hash, notes.premise.facts().hashCode());
    fingerprint = abstraction == null ? hash : Term.mix(hash, abstraction.pattern().fingerprint());
  }

  private static Op of(
      Kind kind, String name, int index, int atoms, Effect effect, List<Slot> slots) {
    return INTERNER.intern(
        new Op(kind, name, index, atoms, effect, array(slots), null, Notes.NONE));
  }

  private static Op noted(
      Kind kind, String name, int atoms, Effect effect, List<Slot> slots, Notes notes) {
    return INTERNER.intern(new Op(kind, name, 0, atoms, effect, array(slots), null, notes));
  }

  private static Slot[] array(List<Slot> slots) {
    return slots.isEmpty() ? NO_SLOTS : slots.toArray(new Slot[slots.size()]);
  }

  public static Op atom(String spelling, Effect effect) {
    return of(Kind.ATOM, spelling, 0, 1, effect, List.of());
  }

  /** An atom that stands for itself. */
  public static Op literal(String spelling, Role role) {
    return noted(Kind.ATOM, spelling, 1, Effect.VALUE, List.of(), new Notes(role, null, List.of()));
  }

  /** A global name. Where its symbol lives does not enter the fingerprint. */
  public static Op reference(String spelling, Symbol symbol, Effect effect) {
    Notes notes = new Notes(Role.NONE, unlessTopLevel(symbol, spelling), List.of());
    return noted(Kind.ATOM, spelling, 1, effect, List.of(), notes);
  }

  private static @Nullable Symbol unlessTopLevel(@Nullable Symbol symbol, String spelling) {
    return symbol != null && symbol.isTopLevel(spelling) ? null : symbol;
  }

  public static Op variable(int index, Effect effect) {
    return of(Kind.VARIABLE, "", index, 1, effect, List.of());
  }

  public static Op parameter(int index) {
    return of(Kind.PARAMETER, "", index, 1, Effect.VALUE, List.of());
  }

  /** A parameter, where it is called with so many arguments and may be a learned function. */
  public static Op functionParameter(int index, int arguments) {
    return of(Kind.PARAMETER, Integer.toString(arguments), index, 1, Effect.VALUE, List.of());
  }

  public static Op deferredParameter(int index, int variables, Effect effect) {
    List<Slot> slots = Collections.nCopies(variables, Slot.CLOSED);
    return of(Kind.DEFERRED_PARAMETER, "", index, 1, effect, slots);
  }

  public static Op call(int arguments, Effect effect) {
    return of(Kind.CALL, "", 0, 0, effect, Collections.nCopies(arguments + 1, Slot.STRICT));
  }

  /** A call whose slots are not all alike. */
  public static Op call(List<Slot> slots, Effect effect) {
    return of(Kind.CALL, "", 0, 0, effect, slots);
  }

  /** A special form. Its own atoms are the words and the binders of its template. */
  public static Op form(String template, Effect effect, List<Slot> slots) {
    return of(Kind.FORM, template, 0, Template.atoms(template), effect, slots);
  }

  public static Op part(String template, int atoms, Effect effect, List<Slot> slots) {
    return of(Kind.PART, template, 0, atoms, effect, slots);
  }

  /** Opaque text of so many atoms, the mentions of locals among them. */
  public static Op opaque(String text, int atoms, int locals, Effect effect) {
    return of(
        Kind.OPAQUE, text, 0, atoms - locals, effect, Collections.nCopies(locals, Slot.CLOSED));
  }

  /**
   * A form or a part with all that a lowering knows of it.
   *
   * @param keyword what the word that opens its template stands for
   */
  public static Op special(
      Kind kind,
      String template,
      int atoms,
      Effect effect,
      List<Slot> slots,
      Role role,
      @Nullable Symbol keyword,
      List<String> keys) {
    Symbol symbol = keyword == null ? null : unlessTopLevel(keyword, Template.keyword(template));
    return noted(kind, template, atoms, effect, slots, new Notes(role, symbol, List.copyOf(keys)));
  }

  static Op learned(Abstraction abstraction, Effect effect, List<Slot> slots) {
    return INTERNER.intern(
        new Op(Kind.LEARNED, "", 0, 1, effect, array(slots), abstraction, Notes.NONE));
  }

  /** This form as a part, which is never a site. */
  public Op asPart() {
    return noted(Kind.PART, name, atoms, effect, List.of(slots), notes);
  }

  /** The same operator with a role, which does not enter the fingerprint. */
  public Op withRole(Role role) {
    return with(
        new Notes(role, notes.symbol, notes.keys, notes.premise, notes.guess, notes.access));
  }

  public Op withPremise(@Nullable Premise premise) {
    return with(
        new Notes(notes.role, notes.symbol, notes.keys, premise, notes.guess, notes.access));
  }

  public Op withGuess(@Nullable Guess guess) {
    return with(
        new Notes(notes.role, notes.symbol, notes.keys, notes.premise, guess, notes.access));
  }

  public Op withAccess(Access access) {
    return with(notes.with(access));
  }

  public Access access() {
    return notes.access;
  }

  private Op with(Notes other) {
    return other.sameAs(notes)
        ? this
        : INTERNER.intern(new Op(kind, name, index, atoms, effect, slots, abstraction, other));
  }

  /** What its slots rest on; null if they are known. */
  public @Nullable Guess guess() {
    return notes.guess;
  }

  /** Whether it only looks like a call. An operand may be no expression, so it stays as it is. */
  public boolean isGuessedCall() {
    return kind == Kind.CALL && notes.guess != null;
  }

  public @Nullable Premise premise() {
    return notes.premise;
  }

  /** The operator as written, without what was inferred about its effects. */
  public Op plain() {
    Slot[] unpinned = Arrays.stream(slots).map(slot -> slot.pin(false)).toArray(Slot[]::new);
    return INTERNER.intern(
        new Op(
            kind, name, index, atoms, Effect.VALUE, unpinned, abstraction, notes.with(Access.ANY)));
  }

  Term leaf() {
    Term known = leaf;
    return known != null ? known : makeLeaf();
  }

  private synchronized Term makeLeaf() {
    if (leaf == null) {
      leaf = Term.leaf(this);
    }
    return leaf;
  }

  public Kind kind() {
    return kind;
  }

  public Role role() {
    return notes.role;
  }

  public String name() {
    return name;
  }

  /** What an atom that is a name stands for, or the {@link Template#keyword} of a form. */
  public Symbol symbol() {
    if (notes.symbol != null) {
      return notes.symbol;
    }
    return Symbol.topLevel(kind == Kind.FORM ? Template.keyword(name) : name);
  }

  /**
   * The binders whose spelling means something too, as a key does; they keep their names. Of a
   * call, the parameter that it names for each argument, if it does.
   */
  public List<String> keys() {
    return notes.keys;
  }

  public int index() {
    return index;
  }

  /** The atoms that the operator itself takes to write. */
  public int atoms() {
    return atoms;
  }

  /** What the operator does, beyond evaluating its children. */
  public Effect effect() {
    return effect;
  }

  public int arity() {
    return slots.length;
  }

  public Slot slot(int child) {
    return slots[child];
  }

  public Abstraction abstraction() {
    return Objects.requireNonNull(abstraction, "not a learned call");
  }

  public boolean isParameter() {
    return kind == Kind.PARAMETER || kind == Kind.DEFERRED_PARAMETER;
  }

  /** The number of arguments of a {@link #functionParameter}; 0 for any other operator. */
  public int calledWith() {
    return kind == Kind.PARAMETER && !name.isEmpty() ? Integer.parseInt(name) : 0;
  }

  /**
   * Whether this is the bare name of a learned function, which another one takes as an argument.
   */
  public boolean isPassedFunction() {
    return kind == Kind.LEARNED && slots.length < abstraction().parameters().size();
  }

  /** Whether this is opaque code that may depend on anything around it, so no body can hold it. */
  public boolean isForeign() {
    return kind == Kind.OPAQUE && effect == Effect.WRITES && notes.role != Role.REPORT;
  }

  /** Whether no new function's body can hold this. */
  public boolean staysInPlace() {
    return notes.role == Role.STAYS || isForeign();
  }

  /**
   * A call's arguments in the order of the function's parameters; null if they are not one for
   * each.
   *
   * @param keys the names of the parameters, which matter if the call spells them
   */
  public <T extends @Nullable Object> @Nullable List<T> inOrderOf(
      List<String> keys, int parameters, List<T> arguments) {
    if (arguments.size() != parameters
        || !notes.keys.containsAll(notes.keys.isEmpty() ? List.of() : keys)) {
      return null;
    }
    if (notes.keys.isEmpty()) {
      return arguments;
    }
    return keys.size() == parameters
        ? keys.stream().map(key -> arguments.get(notes.keys.indexOf(key))).toList()
        : null;
  }

  /** A call, or a form of plain operands, with so many children. Further ones are like its last. */
  Op resized(int children) {
    Slot[] others = Arrays.copyOf(slots, children);
    Arrays.fill(others, Math.min(children, slots.length), children, slots[slots.length - 1]);
    String template =
        kind == Kind.CALL ? name : Template.variadic(Template.keyword(name), children);
    return INTERNER.intern(
        new Op(kind, template, index, atoms, effect, others, abstraction, notes));
  }

  /**
   * Whether it must be written as it is, so that no call, variable or regrouping takes its place.
   */
  public boolean keepsItsShape() {
    return notes.role == Role.STAYS || notes.role == Role.SHAPED;
  }

  /** The same operator with other places for its children. */
  public Op withSlots(List<Slot> others) {
    return INTERNER.intern(
        new Op(kind, name, index, atoms, effect, array(others), abstraction, notes));
  }

  /** Whether this is code whose spelling matters, and whose children are the names in it. */
  public boolean isShownText() {
    return kind == Kind.OPAQUE && notes.role == Role.REPORT;
  }

  /** Whether a call could take the place of a term with this operator at its root. */
  public boolean canBeSite() {
    if (keepsItsShape()) {
      return false;
    }
    return kind == Kind.CALL
        || kind == Kind.FORM
        || (kind == Kind.OPAQUE && effect != Effect.WRITES && notes.role != Role.REPORT)
        || kind == Kind.LEARNED
        || isLink();
  }

  /** Whether this is a link in a sequence of statements, whose last child is the rest. */
  public boolean isLink() {
    return slots.length > 0 && slots[slots.length - 1].opening() == Slot.Opening.REST;
  }

  /** A hash of the content that is the same in every run. */
  public long fingerprint() {
    return fingerprint;
  }

  private boolean sameAs(Op other) {
    return fingerprint == other.fingerprint
        && kind == other.kind
        && index == other.index
        && atoms == other.atoms
        && effect == other.effect
        && name.equals(other.name)
        && Arrays.equals(slots, other.slots)
        && notes.sameAs(other.notes)
        && Objects.equals(abstraction, other.abstraction);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case VARIABLE -> "$" + index;
      case PARAMETER, DEFERRED_PARAMETER -> "#" + index;
      case LEARNED -> "{" + abstraction + "}";
      case ATOM, CALL, FORM, PART, OPAQUE -> name;
    };
  }
}
