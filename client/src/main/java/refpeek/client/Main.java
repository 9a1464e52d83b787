package refpeek.client;

/** Where the script starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {}
}
