package refpeek.pages.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import refpeek.pages.support.Commands;
import refpeek.pages.support.Served;
import refpeek.pages.support.Site;

/** A real build with its real libraries. Its index.html links to the anchors to compare. */
enum ScriptedSite {
  SPHINX("localStorage.setItem('theme', 'dark')") {
    @Override
    void serve(Site host) throws IOException, InterruptedException {
      build(
          host,
          "observatory",
          "../.cache/sphinx-new/bin/sphinx-build",
          "-qWE",
          "sites/observatory");
    }
  },

  MATERIAL("document.querySelector('[data-md-component=palette] label:not([hidden])').click()") {
    @Override
    void serve(Site host) throws IOException, InterruptedException {
      build(
          host,
          "workshop",
          Commands.python("mkdocs"),
          "build",
          "--strict",
          "-f",
          "sites/workshop/mkdocs.yml",
          "-d");
    }
  },

  MDBOOK("document.getElementById('navy').click()") {
    @Override
    void serve(Site host) throws IOException {
      host.mount("/", BOOK);
      // Debian links these to other packages.
      Path highlighter = NPM.resolve("@highlightjs/cdn-assets");
      host.put("/highlight.js", Files.readString(highlighter.resolve("highlight.min.js")));
      host.put(
          "/highlight.css",
          Files.readString(highlighter.resolve("styles/atelier-dune-light.min.css")));
      StringBuilder links = new StringBuilder();
      for (String chapter : CHAPTERS) {
        String html = bookPage(chapter);
        host.put("/" + chapter, html);
        links.append(linksToHeadings(chapter, html));
      }
      host.put(
          "/index.html",
          bookPage("index.html").replace("</main>", "<ul>" + links + "</ul></main>"));
    }
  };

  static final Path NPM = Path.of("node_modules").toAbsolutePath();

  private static final Path BOOK =
      Path.of("../.cache/debian/usr/share/doc/rust-doc/html/book").toAbsolutePath();
  private static final List<String> CHAPTERS =
      List.of("ch03-02-data-types.html", "ch04-01-what-is-ownership.html", "ch08-01-vectors.html");

  /** Chooses the dark theme as the site's own switch does, while the system stays light. */
  final String darkSwitch;

  ScriptedSite(String darkSwitch) {
    this.darkSwitch = darkSwitch;
  }

  abstract void serve(Site host) throws IOException, InterruptedException;

  /** Runs the generator, with the output folder as its last argument. */
  private static void build(Site host, String name, String... command)
      throws IOException, InterruptedException {
    Path output = Path.of("target/sites", name).toAbsolutePath();
    ProcessBuilder generator = new ProcessBuilder(command);
    generator.command().add(output.toString());
    Commands.run(generator);
    Commands.run(new ProcessBuilder(Served.command("inject", output.toString())));
    host.mount("/", output);
    host.mount("/_static/npm/", NPM);
  }

  private static String bookPage(String name) throws IOException {
    return Files.readString(BOOK.resolve(name))
        .replace("</head>", "<script defer src=/refpeek.js></script></head>");
  }

  private static String linksToHeadings(String chapter, String html) {
    return Pattern.compile("<h[2-4] id=\"([^\"]+)\"")
        .matcher(html)
        .results()
        .map(id -> "<li><a href='" + chapter + "#" + id.group(1) + "'>" + id.group(1) + "</a>")
        .collect(Collectors.joining());
  }
}
