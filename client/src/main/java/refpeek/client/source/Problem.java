package refpeek.client.source;

/** Why a peek has nothing to show. Each is the name of a label. */
public final class Problem {
  public static final String NO_PAGE = "noPage";
  public static final String NO_ANCHOR = "noAnchor";
  static final String NOT_HTML = "notHtml";
  static final String TOO_LARGE = "tooLarge";
  static final String TIME_OUT = "timeOut";
  static final String OFFLINE = "offline";
  static final String FAILED = "failed";

  private Problem() {}

  /** Whether an HTTP status says that there is no such page. */
  static boolean isNoPage(int status) {
    return status == 404 || status == 410;
  }
}
