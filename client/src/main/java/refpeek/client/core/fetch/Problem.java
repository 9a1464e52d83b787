package refpeek.client.core.fetch;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.options.Label;

/** Why a peek has nothing to show. */
public enum Problem {
  NO_PAGE(Label.NO_PAGE),
  NO_ANCHOR(Label.NO_ANCHOR),
  EMPTY(Label.EMPTY),
  NOT_HTML(Label.NOT_HTML),
  TOO_LARGE(Label.TOO_LARGE),
  TIME_OUT(Label.TIME_OUT),
  OFFLINE(Label.OFFLINE),
  FAILED(Label.FAILED);

  private final Label label;

  Problem(Label label) {
    this.label = label;
  }

  /** Returns what an HTTP status says is wrong, or null if it is no error. */
  public static @Nullable Problem ofStatus(int status) {
    if (status < 400) {
      return null;
    }
    return status == 404 || status == 410 ? NO_PAGE : FAILED;
  }

  /** Whether asking again, in another way, may go better. */
  public boolean mayPass() {
    return this == FAILED || this == OFFLINE;
  }

  public Label label() {
    return label;
  }
}
