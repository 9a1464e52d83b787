package refpeek.client.browser.window;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLImageElement;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.frame.CroppedPage;
import refpeek.client.browser.frame.FrameHolder;
import refpeek.client.browser.frame.Framed;
import refpeek.client.browser.frame.LiveFrame;
import refpeek.client.browser.frame.StillFrame;
import refpeek.client.browser.guest.GuestListener;
import refpeek.client.browser.source.Content;
import refpeek.client.core.async.Result;
import refpeek.client.core.cards.ImageCard;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.fetch.ReplyLimits;
import refpeek.client.core.peek.ReaderActions;
import refpeek.client.rules.sanitize.Embeds;
import refpeek.client.rules.text.Address;

/** Puts one window's content into frames, each of the kind that it needs. */
final class FrameMaker {
  private final Services services;
  private final ReaderActions actions;
  private final Result<Boolean> opened = new Result<>();

  /** A blank frame that was made while the page was being fetched. */
  private @Nullable StillFrame early;

  FrameMaker(Services services, ReaderActions actions) {
    this.services = services;
    this.actions = actions;
  }

  /** Lets embedded content load and run, now that the window is shown. */
  void open() {
    opened.complete(true);
  }

  void startEarly(Address address, FrameHolder holder) {
    dropEarly();
    early = services.frames().mount(StillFrame.Kind.of(isOwn(address), false), holder);
    early.prepare();
  }

  void dropEarly() {
    if (early != null) {
      early.release();
      early = null;
    }
  }

  Result<Framed> make(Query query, Content content, boolean isLive, FrameHolder holder) {
    if (content instanceof Content.OfCard card) {
      return fill(card.still(), card.isOwn(), holder)
          .flatMap(framed -> withPicture(framed.named(card.caption())));
    }
    if (content instanceof Content.Still still && !isLive) {
      return fill(still, isOwn(still.address()), holder);
    }
    dropEarly();
    if (content instanceof Content.Still still) {
      // What is shown is painted first.
      Result<Boolean> painted = new Result<>();
      Cleanup.until(painted).afterPaint(() -> painted.complete(true));
      return painted
          .flatMap(
              yes ->
                  new CroppedPage(
                          query.movedTo(still.address()), services.setup().settings().corrections())
                      .open(holder))
          .map(framed -> framed.named(StillFrame.captionOf(still)));
    }
    LiveFrame page = new LiveFrame(content.address());
    new GuestListener(page.element(), content.address(), actions, page::reportTitle)
        .listen(page.cleanup());
    return page.open(holder);
  }

  private Result<Framed> fill(Content.Still still, boolean isOwn, FrameHolder holder) {
    if (still.excerpt().isBlank()) {
      return Result.failed(Problem.EMPTY);
    }
    StillFrame.Kind kind = StillFrame.Kind.of(isOwn, Embeds.needSandbox(still.excerpt().body()));
    StillFrame frame = early;
    if (frame == null || frame.kind() != kind) {
      dropEarly();
      frame = services.frames().mount(kind, holder);
    }
    early = null;
    return frame.fill(still, opened);
  }

  /**
   * Waits for the picture that is all of an image card, since the window takes its size from it.
   */
  private static Result<Framed> withPicture(Framed card) {
    HTMLImageElement picture =
        (HTMLImageElement)
            requireNonNull(card.document()).querySelector("img." + ImageCard.PICTURE);
    if (picture == null) {
      return Result.of(card);
    }
    Result<Framed> loaded = new Result<Framed>().onAbort(card.cleanup()::run);
    Runnable look =
        () -> {
          if (picture.getNaturalWidth() > 0) {
            loaded.complete(card);
          }
          loaded.fail(Problem.NO_PICTURE);
        };
    Cleanup waiting = Cleanup.until(loaded);
    waiting.listen(picture, "load", event -> loaded.complete(card));
    waiting.listen(picture, "error", event -> loaded.fail(Problem.NO_PICTURE));
    waiting.after(ReplyLimits.IDLE_TIMEOUT, look);
    if (JsValue.of(picture).get("complete").isTrue()) {
      look.run();
    }
    return loaded;
  }

  private boolean isOwn(Address address) {
    return services.setup().origins().isOwn(address);
  }
}
