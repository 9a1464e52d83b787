"""Follows docs/maven.md in a real project, with the plugin that bin/release wrote."""

import re
import zipfile
from textwrap import dedent

from playwright.sync_api import expect

from harness import PROJECT, peek, run

POM = """
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>example</groupId>
      <artifactId>tides</artifactId>
      <version>1</version>
      <properties>
        <maven.compiler.release>17</maven.compiler.release>
        <generateReports>false</generateReports>
      </properties>
      <build><plugins>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-site-plugin</artifactId><version>3.22.0</version></plugin>
        {}
      </plugins></build>
    </project>
    """
SOURCES = {
    "src/main/java/tides/Gauge.java": """
        package tides;
        /** Measures the water. See {@link Tide#ebb()}. */
        public class Gauge {}
        """,
    "src/main/java/tides/Tide.java": """
        package tides;
        /** The sea's daily motion. */
        public class Tide {
          /** Lets the water fall. */
          public void ebb() {}
        }
        """,
    "src/main/java/tides/moon/phase/Phase.java": """
        package tides.moon.phase;
        /** Its constant makes Javadoc 17 link to an anchor that it does not write. */
        public interface Phase {
          /** Days. */
          int LENGTH = 29;
        }
        """,
    "src/site/markdown/index.md": "# Start\n\nRead about [the neap](terms.html#Neap) first.",
    "src/site/markdown/terms.md": "# Terms\n\n## Neap\n\nIt has the smallest range.",
}


def test_javadoc_its_jar_and_a_site(tmp_path, visit, monkeypatch):
    manual = (PROJECT / "docs/maven.md").read_text(encoding="utf-8")
    install, plugins, for_site, _ = re.findall(r"(?s)```\w+\n(.*?)```", manual)
    monkeypatch.chdir(PROJECT)
    run(*install.split(), "-B", "-N")

    before, end, after = plugins.rpartition("</executions>")
    files = {**SOURCES, "pom.xml": POM.format(before + for_site + end + after)}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(dedent(text).strip())
    monkeypatch.chdir(tmp_path)
    log = run("mvn", "-B", "verify", "site", MAVEN_OPTS="-XX:TieredStopAtLevel=1").stdout
    assert "0 problems" in log

    (tmp_path / "target/site").rename(tmp_path / "out")
    with zipfile.ZipFile(tmp_path / "target/tides-1-javadoc.jar") as jar:
        jar.extractall(tmp_path / "out/api")
    window, frame = peek(visit("api/tides/Gauge.html"), "a[href*='#ebb']")
    expect(frame.locator("body")).to_contain_text("Lets the water fall.")
    assert window.bounding_box()["width"] == 600
    expect(peek(visit(), "a[href*='#Neap']")[1].locator("body")).to_contain_text("smallest range")
