package refpeek.client.browser.page;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.NodeList;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Elements;
import refpeek.client.browser.dom.Geometry;
import refpeek.client.browser.dom.Viewports;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.links.Actions;
import refpeek.client.core.links.WorkQueue;
import refpeek.client.core.placement.Rect;
import refpeek.client.core.text.Address;

/** Finds the links that are in view, without measuring each of a large page's thousands. */
final class LinksInView {
  private LinksInView() {}

  /** Returns where those lead that have a peek, and may be fetched ahead. */
  static List<Address> addresses(HTMLDocument document) {
    NodeList<? extends HTMLElement> links = document.querySelectorAll("[" + Icons.LINK_MARK + "]");
    Rect viewport = Viewports.visible(document);
    List<Address> addresses = new ArrayList<>();
    for (Node link :
        takeNearest(links, new WorkQueue(links.getLength()), urgency(document, links))) {
      Address address = Elements.targetOf(DomNode.element(link));
      if (address != null
          && Actions.isPlainDocument(link, address.path())
          && Geometry.of(DomNode.element(link)).overlaps(viewport)) {
        addresses.add(address);
      }
    }
    return addresses;
  }

  /** Takes the most urgent of the elements off their queue. */
  static List<Node> takeNearest(
      NodeList<? extends HTMLElement> elements, WorkQueue queue, WorkQueue.Urgency urgency) {
    List<Node> nearest = new ArrayList<>();
    for (WorkQueue.Part part : queue.takeNearest(urgency)) {
      for (int i = part.start(); i < part.end(); i++) {
        nearest.add(DomNode.of(elements.item(i)));
      }
    }
    return nearest;
  }

  /** Judges a run of the elements by how far its two ends are from the viewport. */
  static WorkQueue.Urgency urgency(
      HTMLDocument document, NodeList<? extends HTMLElement> elements) {
    Rect viewport = Viewports.visible(document);
    return part ->
        WorkQueue.distance(
            Geometry.of(elements.item(part.start())),
            Geometry.of(elements.item(part.end() - 1)),
            viewport);
  }
}
