package refpeek.client;

import refpeek.client.dom.Browser;
import refpeek.client.ui.Refpeek;

/** Where the script starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // A bundle that imports the script may also run on a server.
    if (Browser.isPresent()) {
      Refpeek.start();
    }
  }
}
