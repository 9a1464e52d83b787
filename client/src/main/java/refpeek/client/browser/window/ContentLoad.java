package refpeek.client.browser.window;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLIFrameElement;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.frame.CardPicture;
import refpeek.client.browser.frame.CroppedPage;
import refpeek.client.browser.frame.Framed;
import refpeek.client.browser.frame.LiveFrame;
import refpeek.client.browser.frame.Milestones;
import refpeek.client.browser.frame.StillFrame;
import refpeek.client.browser.guest.GuestListener;
import refpeek.client.browser.net.Demand;
import refpeek.client.browser.source.Content;
import refpeek.client.core.excerpt.Liveness;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.fetch.Query;
import refpeek.client.core.frame.Caption;
import refpeek.client.core.frame.Embeds;
import refpeek.client.core.peek.ReaderActions;
import refpeek.client.core.prebuilt.Freshness;
import refpeek.client.core.text.Address;

/** One attempt to fill a window. Once it is aborted, nothing of it reaches the window. */
final class ContentLoad {
  /** Hears how the attempt goes. */
  interface Listener {
    /**
     * The frame can be shown. A live page may be ready more than once, as it loads or redirects.
     */
    void ready(Content content, Framed framed);

    void failed(Problem problem);

    /** The cropped live page is ready to take the still excerpt's place. */
    void wentLive(Content.Still content, HTMLIFrameElement frame, HTMLDocument live);

    /** A corrected excerpt is ready to take the place of the one that is shown. */
    void corrected(Content.Still content, HTMLIFrameElement frame, Framed framed);

    /** What is shown has gone bad, as a prebuilt excerpt does that is older than its page. */
    void needsReload(Query query);
  }

  /** The excerpt's own styles and images go first, and a mere glance costs no request. */
  private static final int FRESHNESS_DELAY = 1000;

  private final Query query;
  private final Services services;
  private final WindowElements holder;
  private final ReaderActions actions;
  private final Listener listener;
  private final Cleanup cleanup = new Cleanup();

  private final Milestones milestones;

  private @Nullable StillFrame stillFrame;

  ContentLoad(
      Query query,
      Services services,
      WindowElements holder,
      ReaderActions actions,
      Milestones milestones,
      Listener listener) {
    this.query = query;
    this.services = services;
    this.holder = holder;
    this.actions = actions;
    this.milestones = milestones;
    this.listener = listener;
  }

  void start() {
    holder.setLiveState("");
    Later<Content> found = find();
    if (!found.isDone() && !services.setup().cards().matches(query.address())) {
      // A frame takes a while to make, and that may as well be while the page is on its way.
      stillFrameFor(isOwn(query.address()), false).prepare();
    }
    cleanup.add(found.then(this::show));
  }

  void abort() {
    cleanup.run();
  }

  /** Returns the cleanup that runs when the load is aborted. */
  Cleanup cleanup() {
    return cleanup;
  }

  private Later<Content> find() {
    return services.sources().find(query, new Demand(milestones.wanted(), cleanup));
  }

  private void show(Content content) {
    if (content instanceof Content.Failure failure) {
      listener.failed(failure.problem());
    } else if (content instanceof Content.Still still) {
      showStill(still);
    } else if (content instanceof Content.OfCard card) {
      showCard(card);
    } else if (content instanceof Content.Live live) {
      // A page's scripts count visits and store things, so it is not loaded on a guess.
      cleanup.add(milestones.wanted().then(yes -> showLive(live)));
    }
  }

  private void showCard(Content.OfCard card) {
    if (card.still().excerpt().isBlank()) {
      listener.failed(Problem.EMPTY);
      return;
    }
    Later<Framed> filled = stillFrameFor(card.isOwn(), false).fill(card.still(), milestones);
    cleanup.add(
        filled.then(
            framed ->
                CardPicture.whenLoaded(framed.document(), cleanup)
                    .then(
                        isLoaded -> {
                          if (isLoaded) {
                            listener.ready(card, new Framed(framed.document(), card.caption()));
                          } else {
                            listener.failed(Problem.NO_PICTURE);
                          }
                        })));
  }

  private void showStill(Content.Still still) {
    if (query.wasSentHome(still.address())) {
      listener.failed(Problem.NO_PAGE);
      return;
    }
    boolean goesLive = goesLive(still);
    if (still.excerpt().isBlank() && !goesLive) {
      listener.failed(Problem.EMPTY);
      return;
    }
    Later<Framed> filled;
    try {
      filled =
          stillFrameFor(isOwn(still.address()), Embeds.needSandbox(still.excerpt().body()))
              .fill(still, milestones);
    } catch (RuntimeException misled) {
      // Markup can hide a document's methods behind the names of its elements.
      listener.failed(Problem.FAILED);
      return;
    }

    cleanup.add(
        filled.then(
            framed -> {
              startLivePage(still);
              listener.ready(still, framed);
            }));
    replaceWhenOutdated(still, filled);
  }

  private void replaceWhenOutdated(Content.Still still, Later<Framed> filled) {
    Freshness freshness = still.freshness();
    Later<Boolean> outdated =
        freshness == null ? still.revised() : whenStale(still.address(), freshness);
    // A live page may be on its way, and only a new start ends that.
    Runnable replace = goesLive(still) ? () -> listener.needsReload(query) : this::correct;
    cleanup.add(
        filled
            .flatMap(framed -> outdated)
            .flatMap(yes -> milestones.wanted())
            .then(yes -> cleanup.after(0, replace)));
  }

  /** Finds the excerpt again, and prepares it behind the one that is shown, so nothing blinks. */
  private void correct() {
    cleanup.add(
        find()
            .then(
                content -> {
                  boolean isBehind =
                      content instanceof Content.Still still
                          && !still.excerpt().isBlank()
                          && !query.wasSentHome(still.address())
                          && Browser.attempt(() -> fillBehind(still));
                  if (!isBehind) {
                    cleanup.after(0, () -> listener.needsReload(query));
                  }
                }));
  }

  private void fillBehind(Content.Still still) {
    StillFrame.Kind kind =
        StillFrame.Kind.of(isOwn(still.address()), Embeds.needSandbox(still.excerpt().body()));
    StillFrame behind = services.frames().mount(kind, holder::mountBehind, cleanup);
    Later<Framed> filled = behind.fill(still, milestones);
    cleanup.add(
        filled.then(
            framed -> {
              startLivePage(still);
              listener.corrected(still, behind.element(), framed);
            }));
    replaceWhenOutdated(still, filled);
  }

  private boolean goesLive(Content.Still still) {
    return Liveness.goesLive(services.setup().settings().mode(), still.address(), still.need())
        && query.mayGoLive();
  }

  /** Does nothing for an excerpt that needs none. */
  private void startLivePage(Content.Still still) {
    if (goesLive(still)) {
      holder.setLiveState("loading");
      // The still excerpt is painted first.
      cleanup.add(milestones.opened().then(yes -> cleanup.afterPaint(() -> goLive(still))));
    }
  }

  private void goLive(Content.Still still) {
    CroppedPage.Listener progress =
        new CroppedPage.Listener() {
          private boolean isShown;

          @Override
          public void ready(HTMLIFrameElement frame, HTMLDocument live) {
            isShown = true;
            holder.setLiveState("shown");
            listener.wentLive(still, frame, live);
          }

          @Override
          public void failed() {
            holder.setLiveState("");
            if (isShown || still.excerpt().isBlank()) {
              listener.needsReload(query.stayingStill());
            }
          }
        };
    new CroppedPage(query.movedTo(still.address()), progress, cleanup).open(holder::mountBehind);
  }

  /** Completes only if the prebuilt excerpt turns out to be older than its page. */
  private Later<Boolean> whenStale(Address page, Freshness freshness) {
    Later<Boolean> stale = new Later<>();
    Runnable check =
        () ->
            services
                .sources()
                .isStale(page, freshness, cleanup)
                .then(
                    isStale -> {
                      if (isStale) {
                        stale.complete(true);
                      }
                    });
    cleanup.add(milestones.wanted().then(yes -> cleanup.after(FRESHNESS_DELAY, check)));
    return stale;
  }

  private void showLive(Content.Live live) {
    if (query.wasSentHome(live.address())) {
      listener.failed(Problem.NO_PAGE);
      return;
    }
    LiveFrame.Listener progress =
        new LiveFrame.Listener() {
          @Override
          public void ready(Framed page) {
            listener.ready(live, page);
          }

          @Override
          public void failed(Problem problem) {
            listener.failed(problem);
          }
        };
    new LiveFrame(live.address(), progress, cleanup)
        .open(
            frame -> {
              holder.mount(frame);
              Consumer<String> onTitle =
                  title -> progress.ready(new Framed(null, new Caption(title, "")));
              new GuestListener(frame, live.address(), actions, onTitle).listen(cleanup);
            });
  }

  private boolean isOwn(Address address) {
    return services.setup().origins().isOwn(address);
  }

  private StillFrame stillFrameFor(boolean isOwn, boolean hasEmbeds) {
    StillFrame.Kind kind = StillFrame.Kind.of(isOwn, hasEmbeds);
    if (stillFrame == null || stillFrame.kind() != kind) {
      stillFrame = services.frames().mount(kind, holder, cleanup);
    }
    return stillFrame;
  }
}
