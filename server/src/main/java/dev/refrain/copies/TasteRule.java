package dev.refrain.copies;

import dev.refrain.program.Program;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Term;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The reasons for which an author would rather keep copies that could be one function. The first
 * that fires is the one that is reported. A project can switch off each by its id.
 */
public enum TasteRule implements Blocker {
  TABLE_ROWS(
      "they are rows of a table",
      "Rows of data, or of like calls, are read down their columns. A function for some of them would break the table up.") {
    @Override
    boolean fires(Program program, Family family) {
      return Tables.isData(program, body(family)) || Tables.areRows(family);
    }
  },

  WRITTEN_OUT_DATA(
      "they are data or text that reads best written out",
      "A function would cut a literal or a text into pieces, and its parameters would stand for lines or cells that have no name.") {
    @Override
    boolean fires(Program program, Family family) {
      return Tables.wouldBeCutUp(family);
    }
  },

  TEST_CASES(
      "they are test cases, each of which should read whole",
      "A test should show its input and what it expects. A helper needs three or four tests that share it, or few parameters and a good saving. Mere checks must save more.") {
    @Override
    boolean fires(Program program, Family family) {
      return Fixtures.areExamples(program, family);
    }
  },

  SEPARATE_PROGRAMS(
      "they stand in separate programs, each of which should run by itself",
      "Demos and scripts are read and copied one at a time. A file counts as a program if it defines `main`, starts with `#!`, or lies in a folder `bin`, `demos`, `examples` or `scripts`. A project that names a `library` may share code between them.") {
    @Override
    boolean fires(Program program, Family family) {
      return program.setup().library() == null && EntryPoints.areApart(program, family);
    }
  },

  SHORT_IDIOM(
      "what they share is a short idiom",
      "Fewer than " + TasteRule.MIN_SHARED + " shared nodes read faster than any name for them.") {
    @Override
    boolean fires(Program program, Family family) {
      return family.statements() == 1 || family.shared() < MIN_SHARED;
    }
  },

  DECLARATIONS(
      "they are declarations, which read best spelled out",
      "A few calls that do little but spell out names and strings state facts, and have no logic to share.") {
    @Override
    boolean fires(Program program, Family family) {
      return Tables.areDeclarations(family);
    }
  },

  LITTLE_SHARED(
      "they share too little for the parameters that a function would need",
      "Each parameter costs the reader of a call something, so the shared code must outweigh them all.") {
    @Override
    boolean fires(Program program, Family family) {
      int needed =
          SHARED_PER_PARAMETER * family.function().arity()
              + SHARED_PER_DIFFERENCE * family.differences()
              + Glue.SHARED_PER_FUNCTION_ARGUMENT * family.deferred();
      return family.shared() < needed || family.saving() < MIN_SAVING;
    }
  },

  RETURNS_FUNCTION(
      "a function would only return another function",
      "A function that only makes a small function is harder to follow than one that does the work.") {
    @Override
    boolean fires(Program program, Family family) {
      return body(family).op().role().isFunction()
          && (family.function().arity() == 0 || family.shared() < MIN_SHARED_BY_FACTORY);
    }
  },

  ONLY_FORWARDS(
      "a function would only hand its arguments on",
      "A function that is one or two calls with many operands adds a name and hides nothing.") {
    @Override
    boolean fires(Program program, Family family) {
      Term body = body(family);
      return lists(body) < 3 && !body.contains(part -> part.op().kind() == Op.Kind.FORM);
    }
  },

  ONLY_RENAMES(
      "a function would only give its arguments other names",
      "Where each value of a binding form differs, the code to share is the body alone.") {
    @Override
    boolean fires(Program program, Family family) {
      Term body = body(family);
      return (body.op().role() == Role.LET || body.op().role() == Role.LET_IN_ORDER)
          && body.children().stream().filter(it -> !it.op().isParameter()).count() == 1
          && body.arity() > 1
          && !assignsOuter(body.child(body.arity() - 1), 0);
    }
  },

  SPLIT_FORMAT(
      "a format string would be passed apart from what it formats",
      "A format string is checked against its operands by eye. Two short copies are not worth parting them.") {
    @Override
    boolean fires(Program program, Family family) {
      return family.sites().size() == 2
          && family.shared() < Taste.MIN_SHARED_ELSEWHERE
          && family.sites().get(0).arguments().stream()
              .anyMatch(
                  it -> it.op().role() == Role.STRING && DIRECTIVE.matcher(it.op().name()).find());
    }
  },

  HANDS_BACK(
      "a function would take an argument only to give it back",
      "Where copies end in different constants, those stay with the callers.") {
    @Override
    boolean fires(Program program, Family family) {
      Term body = body(family);
      Term code = body.op().role() == Role.BLOCK ? body.child(0) : body;
      List<Term> statements = code.op().isLink() ? code.statements() : List.of(code);
      Op last = statements.get(statements.size() - 1).op();
      return last.kind() == Op.Kind.PARAMETER
          && family.sites().stream()
              .allMatch(site -> site.arguments().get(last.index()).op().role().isLiteral());
    }
  },

  TRANSLATORS_NOTE(
      "their comments differ, so a note to translators would lose its message",
      "Comments that the copies do not share stay with the calls, where `xgettext` would not find them beside their message.") {
    @Override
    boolean fires(Program program, Family family) {
      List<List<String>> comments =
          family.sites().stream()
              .map(Family.Copy::comments)
              .filter(it -> !it.isEmpty())
              .distinct()
              .toList();
      return comments.size() > 1
          && comments.stream()
              .flatMap(List::stream)
              .anyMatch(it -> it.toLowerCase(Locale.ROOT).contains("translators:"));
    }
  },

  RUNS_ARGUMENTS(
      "a function would mostly run code that it is handed",
      "A function that strings together functions from its callers makes the reader jump to and fro.") {
    @Override
    boolean fires(Program program, Family family) {
      return Glue.mostlyRunsItsArguments(family);
    }
  };

  private static final int MIN_SHARED = 15;
  private static final int MIN_SHARED_BY_FACTORY = 30;
  private static final int MIN_SAVING = 6;

  /**
   * Each parameter must be outweighed by so many atoms of shared code, and a difference by more.
   */
  private static final int SHARED_PER_PARAMETER = 3;

  private static final int SHARED_PER_DIFFERENCE = 2;

  private static final Pattern DIRECTIVE = Pattern.compile("%[sd]|~[aAsS]");

  private final String reason;
  private final String description;

  TasteRule(String reason, String description) {
    this.reason = reason;
    this.description = description;
  }

  abstract boolean fires(Program program, Family family);

  public Objection objection() {
    return new Objection(this, reason);
  }

  @Override
  public String description() {
    return description;
  }

  private static Term body(Family family) {
    return family.function().pattern();
  }

  /** Whether code assigns a variable that is bound around it, so that it cannot be shared alone. */
  private static boolean assignsOuter(Term code, int depth) {
    for (int i = 0; i < code.arity(); i++) {
      int inner = depth + code.op().slot(i).binds();
      Op op = code.child(i).op();
      boolean assigned =
          i == 0 && code.op().role() == Role.ASSIGNMENT && op.kind() == Op.Kind.VARIABLE;
      if (assigned ? op.index() >= inner : assignsOuter(code.child(i), inner)) {
        return true;
      }
    }
    return false;
  }

  private static int lists(Term term) {
    int lists = term.op().arity() > 0 && term.op().kind() != Op.Kind.PART ? 1 : 0;
    for (Term child : term.children()) {
      lists += lists(child);
    }
    return lists;
  }
}
