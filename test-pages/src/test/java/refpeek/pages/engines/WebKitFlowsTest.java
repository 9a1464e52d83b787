package refpeek.pages.engines;

class WebKitFlowsTest extends CoreFlows {
  @Override
  Engine start(int proxyPort) throws Exception {
    return new WebKitEngine(proxyPort);
  }
}
