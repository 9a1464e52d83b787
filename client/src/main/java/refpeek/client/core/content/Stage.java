package refpeek.client.core.content;

import refpeek.client.core.async.Result;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;

/** The view that {@link ContentMachine} drives: content of type C, shown in frames of type F. */
public interface Stage<C, F> {
  /** How far the live page has come. */
  enum Live {
    NONE,
    LOADING,
    SHOWN
  }

  Result<C> find(Query query, Intent intent);

  /** Whether showing it runs a page's scripts, which may count a visit or store something. */
  boolean runsScripts(C content);

  LiveNeed liveNeedOf(C content);

  /** Makes a frame ready behind what is shown. One that is cancelled or fails leaves no trace. */
  Result<F> prepare(Query query, C content, boolean isLive);

  /** Shows the frame in place of what was there, at the reader's place. */
  void swapIn(Query query, C content, F frame);

  /** Checks whether the content is older than its page. */
  Result<Boolean> isOutdated(C content);

  /** Says what went wrong, in place of the content. */
  void showMessage(Query query, Problem problem);

  /** Says what went wrong in one line, beside content that stays. */
  void showNotice(Query query, Problem problem);

  /** Takes a notice or a message away, as the next attempt starts. */
  void clearProblem();

  void showProgress(boolean isBusy, Live live);
}
