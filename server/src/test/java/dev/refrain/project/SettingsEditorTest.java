package dev.refrain.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Dialects;
import dev.refrain.text.TextEdit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsEditorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                       | {'forms': {'m': 'lazy'}}
          { 'minSavings': 3}                       | { 'minSavings': 3, 'forms': {'m': 'lazy'}}
          {~  'exclude': ['}', 'm']~}~             | {~  'exclude': ['}', 'm'],~  'forms': {'m': 'lazy'}~}~
          {'forms': {}, 'maxArity': 2}             | {'forms': {'m': 'lazy'}, 'maxArity': 2}
          {'forms': {~    'n': {'like': 'let'}~}}  | {'forms': {~    'n': {'like': 'let'},~    'm': 'lazy'~}}
          {'forms': {'m': {'like': 'do'} , 'n': 1}} | {'forms': {'m': 'lazy' , 'n': 1}}
          {'forms': {'m':'opaque'}}                | {'forms': {'m':'lazy'}}
          """)
  void writesOneEntryAndKeepsTheRest(String before, String after) {
    TextEdit edit = SettingsEditor.declare(json(before), "m", FormKind.LAZY).orElseThrow();
    assertThat(TextEdit.apply(json(before), List.of(edit))).isEqualTo(json(after));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "[]", "{'forms': []}", "{'a': 1,}", "// note~{}"})
  void leavesWhatIsNotSettings(String text) {
    assertThat(SettingsEditor.declare(json(text), "m", FormKind.LAZY)).isEmpty();
  }

  @Test
  void aNameStaysAName() {
    String name = "a\"b\\";
    String text = SettingsEditor.declareLike("", name, "let").orElseThrow().replacement();
    assertThat(Dialects.BUILT_IN.settings(text).likes()).isEqualTo(Map.of(name, "let"));
  }

  private static String json(String text) {
    return text.replace('\'', '"').replace("~", "\r\n");
  }
}
