package refpeek.client.core.content;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.async.Result;
import refpeek.client.core.fetch.Query;
import refpeek.client.rules.text.Address;

/** One place to look for a peek's content, of type C. */
public interface Fetcher<C> {
  /**
   * What a fetcher has found. With neither part, the next one is asked.
   *
   * @param movedTo where a redirect stub sends its readers
   */
  record Answer<C>(@Nullable C content, @Nullable Address movedTo) {}

  Result<Answer<C>> fetch(Query query, Intent intent);

  static <C> Result<Answer<C>> found(C content) {
    return Result.of(new Answer<>(content, null));
  }

  static <C> Result<Answer<C>> pass() {
    return Result.of(new Answer<>(null, null));
  }
}
