package dev.refrain.benchmarks.judge;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges Stitch's and DreamCoder's corpora, whose programs are curried and have no names. */
final class CurriedCorpus {
  private static final Pattern BINDER = Pattern.compile("lam(?:bda)?((?:_\\d+)?)");
  private static final Pattern INDEX = Pattern.compile("([$#])(\\d+)((?:_\\d+)?)");

  private final Definitions library = new Definitions();

  /** A primitive is its spelling, unless there are equations, which mean numbers by value. */
  private final boolean byValue;

  private CurriedCorpus(boolean byValue) {
    this.byValue = byValue;
  }

  static Judge.Sizes judge(String input, String result, Judge.Cost cost, String equations) {
    CurriedCorpus plain = new CurriedCorpus(!equations.isEmpty());
    CurriedCorpus learned = new CurriedCorpus(!equations.isEmpty());
    JsonObject report = JsonParser.parseString(result).getAsJsonObject();
    int before = cost == Judge.Cost.BABBLE ? 1 : 0;
    int after = before;
    for (JsonElement function : list(report, "abstractions")) {
      Datum body = Datum.ofProgram(member(function, "body").getAsString());
      int arity = member(function, "arity").getAsInt();
      learned.define(member(function, "name").getAsString(), arity, body);
      after += 1 + arity + size(body, cost);
    }
    List<List<Datum>> tasks = tasks(JsonParser.parseString(input));
    List<JsonElement> rewritten = list(report, "rewritten");
    if (tasks.size() != rewritten.size()) {
      throw new Rejected(tasks.size() + " tasks became " + rewritten.size() + " programs");
    }
    Comparison comparison = new Comparison();
    for (int i = 0; i < tasks.size(); i++) {
      Datum program = Datum.ofProgram(rewritten.get(i).getAsString());
      before += size(tasks.get(i).get(0), cost);
      after += size(program, cost);
      comparison.add(
          "number " + (i + 1),
          tasks.get(i).stream().map(original -> plain.code(original, 0, 0)).toList(),
          learned.code(program, 0, 0));
    }
    comparison.requireEqual(
        Equation.read(
            equations, side -> plain.code(Datum.ofProgram(side.replace("(@ ", "(")), 0, 0)));
    return new Judge.Sizes(before, after);
  }

  private static List<List<Datum>> tasks(JsonElement corpus) {
    List<List<JsonElement>> tasks =
        corpus.isJsonArray()
            ? corpus.getAsJsonArray().asList().stream().map(List::of).toList()
            : list(corpus, "frontiers").stream()
                .map(
                    task ->
                        list(task, "programs").stream().map(it -> member(it, "program")).toList())
                .toList();
    return tasks.stream()
        .filter(programs -> !programs.isEmpty())
        .map(programs -> programs.stream().map(it -> Datum.ofProgram(it.getAsString())).toList())
        .toList();
  }

  private static List<JsonElement> list(JsonElement object, String key) {
    return member(object, key).getAsJsonArray().asList();
  }

  private static JsonElement member(JsonElement object, String key) {
    JsonElement member = object.getAsJsonObject().get(key);
    if (member == null) {
      throw new Rejected("the JSON lacks \"" + key + "\"");
    }
    return member;
  }

  private static int size(Datum program, Judge.Cost cost) {
    boolean chargesArguments = cost == Judge.Cost.BABBLE;
    return program.words()
        + program.arguments(head -> chargesArguments && !BINDER.matcher(head).matches());
  }

  private void define(String name, int arity, Datum body) {
    library.put(
        name,
        () -> {
          Code code = code(body, 0, arity);
          for (int i = 0; i < arity; i++) {
            code = Code.function(1, "", code);
          }
          return code;
        });
  }

  /** The parameters of a function of this arity are bound just outside the datum's own lambdas. */
  private Code code(Datum datum, int depth, int arity) {
    if (datum.isWord()) {
      return word(datum.word(), depth, arity);
    }
    Matcher binder = BINDER.matcher(datum.head());
    if (binder.matches() && datum.items().size() == 2) {
      return Code.function(1, binder.group(1), code(datum.item(1), depth + 1, arity));
    }
    Code call = code(datum.item(0), depth, arity);
    for (Datum argument : datum.tail()) {
      call = call.call(List.of(code(argument, depth, arity)));
    }
    return call;
  }

  private Code word(String word, int depth, int arity) {
    Matcher indexed = INDEX.matcher(word);
    if (!indexed.matches()) {
      Code defined = library.get(word);
      if (defined != null && defined.reach() > 0) {
        throw new Rejected(word + " has a free variable");
      }
      return defined != null ? defined : byValue ? Code.byValue(word) : Code.constant(word);
    }
    int index = Integer.parseInt(indexed.group(2));
    if (indexed.group(1).equals("$")) {
      return Code.variable(index < depth ? index : index + arity, indexed.group(3));
    }
    if (index >= arity) {
      throw new Rejected(word + " is no parameter");
    }
    return Code.variable(depth + arity - 1 - index, "");
  }
}
