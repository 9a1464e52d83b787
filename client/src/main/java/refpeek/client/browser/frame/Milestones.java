package refpeek.client.browser.frame;

import refpeek.client.core.fetch.Later;

/**
 * How far the reader has gone with a peek. Until then, whatever is done for it is only a guess.
 *
 * @param wanted completes when the reader asks for the peek
 * @param opened completes when its window shows
 */
public record Milestones(Later<Boolean> wanted, Later<Boolean> opened) {}
