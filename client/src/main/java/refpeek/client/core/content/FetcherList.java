package refpeek.client.core.content;

import java.util.List;
import refpeek.client.core.async.Result;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.rules.text.Address;

/** Asks fetchers in turn. Each address passes the gate first, also a redirect stub's target. */
public record FetcherList<C>(List<Fetcher<C>> fetchers, RequestGate gate) {
  private static final int MAX_REDIRECTS = 5;

  public Result<C> find(Query query, Intent intent) {
    return start(query, intent, MAX_REDIRECTS);
  }

  private Result<C> start(Query query, Intent intent, int redirectsLeft) {
    if (redirectsLeft < 0) {
      return Result.failed(Problem.REDIRECT_LOOP);
    }
    return intent.reaches(gate.neededFor(query.address()))
        ? ask(0, query, intent, redirectsLeft)
        : Result.failed(Problem.NEEDS_CLICK);
  }

  private Result<C> ask(int index, Query query, Intent intent, int redirectsLeft) {
    if (index == fetchers.size()) {
      return Result.failed(Problem.FAILED);
    }
    return Result.of(fetchers.get(index))
        .flatMap(fetcher -> fetcher.fetch(query, intent))
        .flatMap(
            answer -> {
              C content = answer.content();
              Address movedTo = answer.movedTo();
              if (content != null) {
                return Result.of(content);
              }
              return movedTo == null
                  ? ask(index + 1, query, intent, redirectsLeft)
                  : start(query.movedTo(movedTo), intent, redirectsLeft - 1);
            });
  }
}
