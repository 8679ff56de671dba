package dev.refrain.corpus;

import com.google.gson.stream.JsonToken;
import dev.refrain.term.Term;
import dev.refrain.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of one corpus file. */
final class CorpusReader {
  private final JsonInput json;
  private final ProgramReader programs = new ProgramReader(Curried.PROGRAM);
  private final List<List<Term>> tasks = new ArrayList<>();

  private CorpusReader(JsonInput json) {
    this.json = json;
  }

  static Corpus bab(String fileName, String text) {
    ProgramReader reader = new ProgramReader(Curried.BABBLE);
    List<Term> programs = reader.all(text, problem -> InputException.at(fileName, text, problem));
    return reader.corpusOf(programs.stream().map(List::of).toList());
  }

  static Corpus json(String fileName, String text) {
    CorpusReader reader = new CorpusReader(new JsonInput(fileName, text));
    reader.json.document(reader::corpus);
    return reader.programs.corpusOf(reader.tasks);
  }

  private void corpus() throws IOException {
    if (json.isAtArray()) {
      json.eachElement(() -> tasks.add(List.of(program())));
    } else {
      json.expect(JsonToken.BEGIN_OBJECT, "an array of programs, or an object with \"frontiers\"");
      json.inMember("frontiers", () -> json.eachElement(this::frontier));
    }
  }

  private void frontier() throws IOException {
    List<Term> task = new ArrayList<>();
    json.inMember(
        "programs",
        () -> json.eachElement(() -> json.inMember("program", () -> task.add(program()))));
    if (!task.isEmpty()) {
      tasks.add(task);
    }
  }

  private Term program() throws IOException {
    return programs.one(json.string("a program"), json);
  }
}
