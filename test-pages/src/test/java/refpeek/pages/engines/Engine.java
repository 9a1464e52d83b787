package refpeek.pages.engines;

/** One tab of a browser, and a reader's mouse and keyboard. Points are in the top viewport. */
interface Engine extends AutoCloseable {
  void visit(String url);

  Object evaluate(String expression);

  void moveTo(int x, int y);

  void click(int x, int y);

  void drag(int x, int y, int byX, int byY);

  void wheel(int x, int y, int byY);

  void pressEscape();

  void type(String letter);

  byte[] screenshot();

  @Override
  void close();
}
