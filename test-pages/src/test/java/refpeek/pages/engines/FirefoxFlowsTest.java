package refpeek.pages.engines;

class FirefoxFlowsTest extends CoreFlows {
  @Override
  Engine start(int proxyPort) {
    return PlaywrightEngine.firefox(proxyPort);
  }
}
