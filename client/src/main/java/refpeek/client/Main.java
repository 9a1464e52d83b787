package refpeek.client;

import refpeek.client.ui.Refpeek;

/** Where the script starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Refpeek.start();
  }
}
