package refpeek.client.core.versions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.fetch.Query;
import refpeek.client.rules.text.Address;

/** What a title bar's list offers for one link: the site's versions, and then its translations. */
public final class Switcher {
  private final List<Edition> editions;
  private final Address link;
  private final Address readingPage;
  private final List<Edition> offered = new ArrayList<>();
  private final @Nullable VersionChoice versions;

  /** Null unless the link is in the reading page's language, and that has translations. */
  private @Nullable Edition ownLanguage;

  // These two are what the reader has chosen; null until then.
  private @Nullable Edition language;
  private @Nullable Edition version;

  /** Takes the languages from {@code hreflang} links, which count where the editions have none. */
  public Switcher(
      Address link, Address readingPage, List<Edition> editions, List<Translation> translations) {
    this.link = link;
    this.readingPage = readingPage;
    this.editions = editions;
    versions = VersionChoice.of(link, readingPage, editions);
    if (versions != null) {
      offered.addAll(versions.offered());
    }
    if (isInOwnLanguage(link, translations) && offered.stream().noneMatch(Edition::isLanguage)) {
      for (Translation translation : translations) {
        Edition edition =
            new Edition(
                translation.language(),
                translation.language(),
                translation.root(),
                true,
                false,
                List.of());
        ownLanguage = ownLanguage == null ? edition : ownLanguage;
        offered.add(edition);
      }
    }
  }

  /** Returns nothing where there is no choice. */
  public List<Edition> offered() {
    return offered;
  }

  /** Whether the list starts at this entry. */
  public boolean isFirstShown(Edition edition) {
    return versions == null
        ? edition.root().equals(offered.get(0).root())
        : versions.isFirstShown(edition);
  }

  /** Returns the same page and anchor in that edition. A version keeps the language, and so on. */
  public Query choose(Edition edition) {
    if (ownLanguage == null) {
      return requireNonNull(versions).choose(edition);
    }
    language = edition.isLanguage() ? edition : language;
    version = edition.isLanguage() ? version : edition;
    String root = language == null ? ownLanguage.root() : language.root();
    Address translated = new Address(root + link.href().substring(ownLanguage.root().length()));
    Address reading =
        new Address(
            root
                + readingPage
                    .href()
                    .substring(Math.min(ownLanguage.root().length(), readingPage.href().length())));
    VersionChoice there = version == null ? null : VersionChoice.of(translated, reading, editions);
    return version == null || there == null
        ? Query.inEdition(translated, root)
        : there.choose(version);
  }

  private static boolean isInOwnLanguage(Address link, List<Translation> translations) {
    if (translations.isEmpty()) {
      return false;
    }
    // The default language may be at the site's root, with the others in folders below it.
    String own = translations.get(0).root();
    return VersionChoice.isUnder(own, link)
        && translations.stream()
            .noneMatch(
                other ->
                    other.root().length() > own.length() && link.href().startsWith(other.root()));
  }
}
