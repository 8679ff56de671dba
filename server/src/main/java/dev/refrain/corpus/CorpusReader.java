package dev.refrain.corpus;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Numbers;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Term;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of one corpus file. */
final class CorpusReader {
  private final String fileName;
  private final String text;
  private final JsonReader json;
  private final List<List<Term>> tasks = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();

  CorpusReader(String fileName, String text) {
    this.fileName = fileName;
    this.text = text;
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  Corpus readBab() {
    for (Term program : programs(text, problem -> InputException.at(fileName, text, problem))) {
      tasks.add(List.of(program));
    }
    return new Corpus(tasks, spellings);
  }

  Corpus readJson() {
    try {
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        eachElement(() -> tasks.add(List.of(program())));
      } else {
        expect(JsonToken.BEGIN_OBJECT, "an array of programs, or an object with \"frontiers\"");
        inMember("frontiers", () -> eachElement(this::frontier));
      }
      expect(JsonToken.END_DOCUMENT, "the end of the file");
    } catch (IOException malformed) {
      throw error(
          malformed instanceof EOFException ? "the JSON ends too soon" : "this is not valid JSON");
    }
    return new Corpus(tasks, spellings);
  }

  private interface Reading {
    void run() throws IOException;
  }

  private void frontier() throws IOException {
    List<Term> programs = new ArrayList<>();
    inMember(
        "programs", () -> eachElement(() -> inMember("program", () -> programs.add(program()))));
    if (!programs.isEmpty()) {
      tasks.add(programs);
    }
  }

  private void eachElement(Reading element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "an array");
    json.beginArray();
    while (json.hasNext()) {
      element.run();
    }
    json.endArray();
  }

  /** Reads one member of an object and skips the others. */
  private void inMember(String name, Reading value) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object with \"" + name + "\"");
    json.beginObject();
    boolean found = false;
    while (json.hasNext()) {
      if (!json.nextName().equals(name)) {
        // Python writes -Infinity and NaN among the likelihoods.
        json.setStrictness(Strictness.LENIENT);
        json.skipValue();
        json.setStrictness(Strictness.STRICT);
      } else if (found) {
        throw error("\"" + name + "\" is given twice");
      } else {
        value.run();
        found = true;
      }
    }
    if (!found) {
      throw error("this object has no \"" + name + "\"");
    }
    json.endObject();
  }

  private Term program() throws IOException {
    expect(JsonToken.STRING, "a program as a string");
    List<Term> programs =
        programs(
            json.nextString(),
            problem ->
                error(
                    problem.message()
                        + ", at character "
                        + (problem.span().start() + 1)
                        + " of the program"));
    if (programs.size() != 1) {
      throw error("a program is one expression, not " + programs.size());
    }
    return programs.get(0);
  }

  private List<Term> programs(String source, Function<Problem, InputException> report) {
    SyntaxTree tree = SyntaxTree.parse(source, Lexicon.CORPUS);
    if (!tree.problems().isEmpty()) {
      throw report.apply(tree.problems().get(0));
    }
    List<Term> programs = new ArrayList<>();
    for (PlacedForm placed : tree.forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        Item item = Curried.LOWERING.lower(datum);
        if (!item.problems().isEmpty()) {
          throw report.apply(item.problems().get(0).shift(placed.offset()));
        }
        noteSpellings(datum);
        programs.add(item.expr().term());
      }
    }
    return programs;
  }

  private void noteSpellings(Node node) {
    if (node.isList()) {
      node.children().forEach(this::noteSpellings);
    } else if (node.isAtom("lam") || node.isAtom("lambda")) {
      spellings.putIfAbsent("lambda", node.text());
    } else if (Numbers.looksNumeric(node.text())) {
      spellings.putIfAbsent(Numbers.canonical(node.text()), node.text());
    }
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (json.peek() != token) {
      throw error("expected " + what);
    }
  }

  /** Gson tells where it is only through {@code toString}. */
  private InputException error(String message) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(json.toString());
    String at =
        place.find()
            ? place.group(1) + ":" + Math.max(1, Integer.parseInt(place.group(2)) - 1)
            : "1:1";
    return new InputException(fileName + ":" + at + ": " + message);
  }
}
