package refpeek.client.browser.frame;

import org.teavm.jso.dom.html.HTMLIFrameElement;

/** The place in a window where its frame goes. */
public interface FrameHolder {
  /** Puts the frame into the page, in place of the previous one. */
  void mount(HTMLIFrameElement frame);
}
