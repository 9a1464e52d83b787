package refpeek.client.browser.net;

import refpeek.client.browser.dom.Cleanup;
import refpeek.client.core.fetch.Later;

/**
 * One peek's interest in what it has asked for.
 *
 * @param wanted completes when the reader asks for the peek. Until then it is only a guess
 * @param cleanup runs when the interest ends. No value arrives after that
 */
public record Demand(Later<Boolean> wanted, Cleanup cleanup) {}
