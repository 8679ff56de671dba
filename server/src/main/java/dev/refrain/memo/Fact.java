package dev.refrain.memo;

import java.util.function.BiFunction;

/**
 * A kind of question about something that has versions, such as "which files of this program have
 * this word?". Work that asks it comes to depend on the answer, and not on how that was found.
 *
 * @param <S> what is asked, such as a program
 * @param <K> what is asked about, such as a word
 * @param <V> the answer, which is never null and is compared with {@code equals}
 */
public final class Fact<S, K, V> {
  final Class<S> subject;
  private final BiFunction<S, K, V> answer;

  public Fact(Class<S> subject, BiFunction<S, K, V> answer) {
    this.subject = subject;
    this.answer = answer;
  }

  /** The answer in one version. The work that is running now depends on it. */
  public V of(S version, K key) {
    note(key);
    return answer(version, key);
  }

  /** Makes the work that is running now depend on the answer. */
  public void note(K key) {
    Transcript.note(this, key);
  }

  V answer(S version, K key) {
    return Transcript.within(null, () -> answer.apply(version, key));
  }
}
