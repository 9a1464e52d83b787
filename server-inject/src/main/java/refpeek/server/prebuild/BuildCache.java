package refpeek.server.prebuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.prebuilt.PrebuiltAddress;
import refpeek.server.links.Link;

/**
 * What one prebuild learnt from each page, so that the next need not parse a page that is the same.
 * Pages go by their {@linkplain FileFormat#pageId ids}. Losing it costs only time.
 */
final class BuildCache {
  /** Hidden, since no reader needs it. */
  static final String FILE = PrebuiltAddress.FOLDER + ".refpeek-cache";

  /**
   * What a first reading of a page finds.
   *
   * @param checksum of the page without refpeek's tag
   * @param descriptionHash of what the page says of itself to search engines
   * @param redirect where it leads if it is a redirect stub, else ""
   * @param links those that get a peek
   * @param warnings about the options on the page's own tag
   */
  record Scan(
      String checksum,
      String descriptionHash,
      String redirect,
      List<Link> links,
      List<String> warnings) {}

  /**
   * The excerpts that were made from a page.
   *
   * @param inputs a hash of all that they depend on
   * @param idOfKey the id of each excerpt, by its key
   * @param isPartial whether they were too large for all of them to be made
   */
  record Excerpts(String inputs, SortedMap<String, String> idOfKey, boolean isPartial) {}

  final Map<String, Scan> scans = new ConcurrentSkipListMap<>();
  final Map<String, Excerpts> excerpts = new ConcurrentSkipListMap<>();

  final Map<String, PublishedPage> published = new ConcurrentSkipListMap<>();

  /** The stamp on the published pages' tags. */
  String stamp = "";

  private final String setup;

  /** Maps a link to itself, so that all pages share one copy of it. */
  private final Map<Link, Link> distinct = new ConcurrentHashMap<>();

  /** Takes a name for the release and the options, under which alone the content holds. */
  BuildCache(String setup) {
    this.setup = setup;
  }

  /** Returns an empty cache if the file is missing, damaged or from another setup. */
  static BuildCache read(@Nullable Path file, String setup) {
    BuildCache cache = new BuildCache(setup);
    if (file == null) {
      return cache;
    }
    try (InputStream packed = Files.newInputStream(file);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(packed)))) {
      if (readText(in).equals(setup)) {
        cache.readScans(in);
        cache.readExcerpts(in);
        cache.readPublished(in);
      }
      // Only at its end does gzip verify the checksum.
      return in.read() < 0 ? cache : new BuildCache(setup);
    } catch (IOException damaged) {
      return new BuildCache(setup);
    }
  }

  Link shared(Link link) {
    return distinct.computeIfAbsent(link, first -> first);
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed)))) {
      writeText(out, setup);
      writeScans(out);
      writeExcerpts(out);
      writePublished(out);
    }
    return packed.toByteArray();
  }

  private void writeScans(DataOutputStream out) throws IOException {
    out.writeInt(scans.size());
    for (Map.Entry<String, Scan> page : scans.entrySet()) {
      Scan scan = page.getValue();
      writeText(out, page.getKey(), scan.checksum(), scan.descriptionHash(), scan.redirect());
      out.writeInt(scan.links().size());
      for (Link link : scan.links()) {
        writeText(out, link.path(), link.fragment());
      }
      out.writeInt(scan.warnings().size());
      writeText(out, scan.warnings().toArray(String[]::new));
    }
  }

  private void readScans(DataInputStream in) throws IOException {
    for (int pages = in.readInt(); pages > 0; pages--) {
      String pageId = readText(in);
      Scan scan =
          new Scan(readText(in), readText(in), readText(in), new ArrayList<>(), new ArrayList<>());
      for (int links = in.readInt(); links > 0; links--) {
        scan.links().add(shared(new Link(readText(in), readText(in))));
      }
      for (int warnings = in.readInt(); warnings > 0; warnings--) {
        scan.warnings().add(readText(in));
      }
      scans.put(pageId, scan);
    }
  }

  private void writeExcerpts(DataOutputStream out) throws IOException {
    out.writeInt(excerpts.size());
    for (Map.Entry<String, Excerpts> page : excerpts.entrySet()) {
      Excerpts made = page.getValue();
      writeText(out, page.getKey(), made.inputs());
      out.writeBoolean(made.isPartial());
      out.writeInt(made.idOfKey().size());
      for (Map.Entry<String, String> excerpt : made.idOfKey().entrySet()) {
        writeText(out, excerpt.getKey(), excerpt.getValue());
      }
    }
  }

  private void readExcerpts(DataInputStream in) throws IOException {
    for (int pages = in.readInt(); pages > 0; pages--) {
      String pageId = readText(in);
      Excerpts made = new Excerpts(readText(in), new TreeMap<>(), in.readBoolean());
      for (int keys = in.readInt(); keys > 0; keys--) {
        made.idOfKey().put(readText(in), readText(in));
      }
      excerpts.put(pageId, made);
    }
  }

  private void writePublished(DataOutputStream out) throws IOException {
    writeText(out, stamp);
    out.writeInt(published.size());
    for (Map.Entry<String, PublishedPage> page : published.entrySet()) {
      writeText(out, page.getKey(), page.getValue().checksum());
      out.writeInt(page.getValue().size());
      out.writeBoolean(page.getValue().hasOwnTag());
    }
  }

  private void readPublished(DataInputStream in) throws IOException {
    stamp = readText(in);
    for (int pages = in.readInt(); pages > 0; pages--) {
      published.put(readText(in), new PublishedPage(readText(in), in.readInt(), in.readBoolean()));
    }
  }

  /** Java's writeUTF stops at 64 kB, and a link may be longer. */
  private static void writeText(DataOutputStream out, String... texts) throws IOException {
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(Math.max(0, in.readInt())), UTF_8);
  }
}
