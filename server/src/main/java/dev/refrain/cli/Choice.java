package dev.refrain.cli;

import dev.refrain.learn.Search;
import dev.refrain.term.Measure;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An enum as an option's value: read, completed and explained in lower case. */
abstract class Choice<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
  static final class OfSearch extends Choice<Search> {
    OfSearch() {
      super(Search.values());
    }
  }

  static final class OfMeasure extends Choice<Measure> {
    OfMeasure() {
      super(Measure.values());
    }
  }

  static final class OfFormat extends Choice<CheckCommand.Format> {
    OfFormat() {
      super(CheckCommand.Format.values());
    }
  }

  private final E[] values;
  private final List<String> words;

  Choice(E[] values) {
    this.values = values;
    words = Stream.of(values).map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
  }

  @Override
  public E convert(String word) {
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      String others = String.join(", ", words.subList(0, words.size() - 1));
      throw new TypeConversionException(
          "expected " + others + " or " + words.get(words.size() - 1));
    }
    return values[index];
  }

  @Override
  public Iterator<String> iterator() {
    return words.iterator();
  }
}
