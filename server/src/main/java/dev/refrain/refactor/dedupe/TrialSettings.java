package dev.refrain.refactor.dedupe;

import static java.util.stream.Collectors.joining;

import dev.refrain.copies.Lookalikes;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.program.Entry;
import dev.refrain.program.HeadUses;
import dev.refrain.program.Program;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries for {@code forms} that are tried on two copies alone, to see whether they would help. */
final class TrialSettings {
  private static final String PROCEDURE = "\"procedure\"";

  /** Copies that need more are not worth the user's trouble. */
  private static final int MOST = 12;

  private static final int MOST_NAMED = 3;

  /**
   * What a head is declared to be.
   *
   * @param json as it is written in the settings
   * @param row the form that it is read as; null for a function
   */
  private record Declaration(String json, @Nullable String row) {}

  private final Program program;
  private final List<Lookalikes.Text> pair;
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private boolean likely = true;

  TrialSettings(Program program, List<Lookalikes.Text> pair) {
    this.program = program;
    this.pair = pair;
  }

  /** Declares a head as its uses suggest. Returns false if no entry could be true of it. */
  boolean declare(Obstacle obstacle) {
    String head = obstacle.head();
    if (!obstacle.remedy().isSetting() || declared.containsKey(head) || declared.size() == MOST) {
      return false;
    }
    HeadUses uses =
        new HeadUses(program, head, pair.stream().map(Lookalikes.Text::location).toList());
    if (obstacle.remedy() == Obstacle.Remedy.PROCEDURE && uses.lookLikeCalls()) {
      declared.put(head, new Declaration(PROCEDURE, null));
      return true;
    }
    List<String> models = uses.models();
    if (!models.isEmpty()) {
      likely &= uses.lookLikeBinders();
      declared.put(head, new Declaration("{\"like\": \"" + models.get(0) + "\"}", models.get(0)));
      return true;
    }
    likely &= uses.lookLikeWrappers();
    declared.put(head, new Declaration("\"lazy\"", Meaning.Keyword.LAZY));
    return uses.mayTakeExpressions();
  }

  /**
   * What to tell the user, to follow the reason; empty unless the entries are likely to be true.
   */
  String advice() {
    String entries =
        declared.entrySet().stream()
            .limit(MOST_NAMED)
            .map(it -> "\"" + it.getKey() + "\": " + it.getValue().json)
            .collect(joining(", "));
    String more =
        declared.size() > MOST_NAMED ? " and " + (declared.size() - MOST_NAMED) + " more" : "";
    return likely
        ? "; to share them, declare "
            + entries
            + more
            + " under \"forms\" in refrain.json, if that is true"
        : "";
  }

  /** The copies as they would be read. */
  List<Lookalikes.Text> reread() {
    Entry first = reread(pair.get(0).entry());
    return pair.stream()
        .map(
            it ->
                new Lookalikes.Text(
                    it.entry().equals(pair.get(0).entry()) ? first : reread(it.entry()),
                    it.node(),
                    it.words()))
        .toList();
  }

  private Entry reread(Entry entry) {
    Environment trial =
        new Declared(program.environment(entry.source().path()), Map.copyOf(declared));
    Item item =
        program
            .dialect()
            .lowering(entry.source(), trial)
            .at(entry.placed().offset())
            .lower(entry.datum());
    return new Entry(entry.source(), entry.placed(), item);
  }

  private record Declared(Environment project, Map<String, Declaration> heads)
      implements Environment.Layer {
    @Override
    public Meaning meaning(String name) {
      return declared(name, project.meaning(name));
    }

    @Override
    public Meaning meaning(String name, Symbol.Namespace namespace) {
      return declared(name, project.meaning(name, namespace));
    }

    private Meaning declared(String name, Meaning found) {
      Declaration declaration = heads.get(name);
      if (declaration == null) {
        return found;
      }
      Symbol symbol =
          new Symbol(Symbol.TOP_LEVEL, found.symbol().namespace(), found.symbol().name());
      return declaration.row == null
          ? new Meaning.Value(symbol, Effect.READS, Effect.WRITES)
          : new Meaning.Keyword(symbol, declaration.row);
    }
  }
}
