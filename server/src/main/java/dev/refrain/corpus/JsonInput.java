package dev.refrain.corpus;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.refrain.text.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JSON file of an expected shape, read in order so that an error can name its place. */
final class JsonInput {
  interface Reading {
    void run() throws IOException;
  }

  private final String fileName;
  private final JsonReader json;

  JsonInput(String fileName, String text) {
    this.fileName = fileName;
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  void document(Reading value) {
    try {
      value.run();
      expect(JsonToken.END_DOCUMENT, "the end of the file");
    } catch (IOException malformed) {
      throw error(
          malformed instanceof EOFException ? "the JSON ends too soon" : "this is not valid JSON");
    }
  }

  boolean isAtArray() throws IOException {
    return json.peek() == JsonToken.BEGIN_ARRAY;
  }

  void eachElement(Reading element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "an array");
    json.beginArray();
    while (json.hasNext()) {
      element.run();
    }
    json.endArray();
  }

  void inMember(String name, Reading value) throws IOException {
    inMembers(Map.of(name, value));
  }

  /** Reads these members of an object, which must have them all, and skips the others. */
  void inMembers(Map<String, Reading> members) throws IOException {
    Set<String> names = new TreeSet<>(members.keySet());
    expect(JsonToken.BEGIN_OBJECT, "an object with \"" + String.join("\", \"", names) + "\"");
    json.beginObject();
    Set<String> found = new HashSet<>();
    while (json.hasNext()) {
      String name = json.nextName();
      Reading value = members.get(name);
      if (value == null) {
        // Python writes -Infinity and NaN among the likelihoods.
        json.setStrictness(Strictness.LENIENT);
        json.skipValue();
        json.setStrictness(Strictness.STRICT);
      } else if (found.add(name)) {
        value.run();
      } else {
        throw error("\"" + name + "\" is given twice");
      }
    }
    for (String name : names) {
      if (!found.contains(name)) {
        throw error("this object has no \"" + name + "\"");
      }
    }
    json.endObject();
  }

  String string(String what) throws IOException {
    expect(JsonToken.STRING, what + " as a string");
    return json.nextString();
  }

  int count(String what) throws IOException {
    expect(JsonToken.NUMBER, what + " as a number");
    String digits = json.nextString();
    if (!digits.matches("\\d{1,4}")) {
      throw error(digits + " cannot be " + what);
    }
    return Integer.parseInt(digits);
  }

  void expect(JsonToken token, String what) throws IOException {
    if (json.peek() != token) {
      throw error("expected " + what);
    }
  }

  /** Gson tells where it is only through {@code toString}. */
  InputException error(String message) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(json.toString());
    String at =
        place.find()
            ? place.group(1) + ":" + Math.max(1, Integer.parseInt(place.group(2)) - 1)
            : "1:1";
    return new InputException(fileName + ":" + at + ": " + message);
  }
}
