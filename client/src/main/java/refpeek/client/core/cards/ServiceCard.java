package refpeek.client.core.cards;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.async.Result;
import refpeek.client.core.fetch.Problem;
import refpeek.client.rules.text.Address;

/** A kind of card that maps an address to one request, and its answer to a card. */
interface ServiceCard extends CardKind {
  /** Returns null if this kind does not handle the link. */
  @Nullable Request requestFor(Address link);

  /** Makes the card from a successful answer. */
  Outcome cardOf(Address link, Answer answer);

  /** Returns what is wrong with an answer, or null. */
  default @Nullable Problem problemOf(Answer answer) {
    return answer.problem() == Problem.FORBIDDEN ? Problem.REFUSED : answer.problem();
  }

  @Override
  default boolean matches(Address link) {
    return requestFor(link) != null;
  }

  @Override
  default Result<Outcome> load(Address link, Requests requests) {
    return requests
        .send(requireNonNull(requestFor(link)))
        .map(
            answer -> {
              Problem problem = problemOf(answer);
              return problem == null ? cardOf(link, answer) : new Outcome.Failure(problem);
            });
  }
}
