package refpeek.client.build;

import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.rhino.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Turns TeaVM's readable output into the file that is shipped.
 *
 * <p>TeaVM brings a runtime for all of Java: reflection, exceptions, wrapped strings. The script
 * needs none of it, so the linker keeps only our own classes, puts them on JavaScript's strings,
 * closures and objects, and has Closure minify the result. Code that reaches for more than {@code
 * runtime.js} offers fails the build with an undefined name.
 */
public final class Linker {
  private static final String GLOBALS =
      "window,document,console,undefined,Array,Date,Math,Object,RegExp,JSON,URL,URLSearchParams,"
          + "CustomEvent,XMLHttpRequest,Promise,MutationObserver,DOCUMENTATION_OPTIONS,encodeURIComponent";

  private Linker() {}

  /** Takes TeaVM's file, the runtime, the file to write, and the version. */
  public static void main(String[] args) throws IOException {
    String script = link(Files.readString(Path.of(args[0])), Files.readString(Path.of(args[1])));
    Files.writeString(Path.of(args[2]), "/*! refpeek " + args[3] + " | MIT */" + script + "\n");
  }

  static String link(String teavmOutput, String runtime) {
    Compiler parser = parser();
    Program program = new Program(parser.parse(SourceFile.fromCode("teavm.js", teavmOutput)));
    NativeValues.apply(program);
    NativeObjects.apply(program);
    Closures.apply(program);
    StringBuilder linked = new StringBuilder(runtime);
    Set<String> browserNames = new TreeSet<>();
    NodeUtil.visitPreOrder(
        parser.parse(SourceFile.fromCode("runtime.js", runtime)),
        node -> addBrowserName(node, browserNames));
    program
        .reachableFrom(Program.MAIN)
        .forEach(
            (name, value) -> {
              linked.append("var " + name + "=" + parser.toSource(value) + ";\n");
              NodeUtil.visitPreOrder(value, node -> addBrowserName(node, browserNames));
            });
    String minified = minify(linked + Program.MAIN + "();", browserNames);
    Node script =
        parser.parse(SourceFile.fromCode("minified.js", "(function(){" + minified + "})();"));
    Squeeze.apply(script.getFirstFirstChild());
    // Themes join scripts into one file.
    return parser.toSource(script) + ";";
  }

  /** TeaVM starts Java's members with a dollar sign. Every other name must stay as it is. */
  private static void addBrowserName(Node node, Set<String> names) {
    if ((node.isGetProp() || node.isStringKey()) && !node.getString().startsWith("$")) {
      names.add(node.getString());
    }
  }

  private static String minify(String script, Set<String> browserNames) {
    String externs =
        "var "
            + GLOBALS
            + ";"
            + browserNames.stream()
                .map(name -> "window." + name + ";")
                .collect(Collectors.joining());
    CompilerOptions options = options();
    CompilationLevel.ADVANCED_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setWarningLevel(DiagnosticGroups.UNDEFINED_VARIABLES, CheckLevel.ERROR);
    // HtmlUnit needs ES5. Output is ASCII, since raw UTF-8 is garbled on pages with no charset.
    options.setLanguageOut(LanguageMode.ECMASCRIPT5);
    options.setPreventLibraryInjection(true);
    options.setAssumeClosuresOnlyCaptureReferences(true);

    Compiler compiler = new Compiler();
    if (!compiler.compile(
            SourceFile.fromCode("externs.js", externs),
            SourceFile.fromCode("linked.js", script),
            options)
        .success) {
      throw new IllegalStateException(
          "The browser code uses something that runtime.js lacks: " + compiler.getErrors());
    }
    return compiler.toSource();
  }

  /** Returns a compiler that is only good for reading and writing source. */
  static Compiler parser() {
    Compiler parser = new Compiler();
    parser.initOptions(options());
    return parser;
  }

  private static CompilerOptions options() {
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(LanguageMode.ECMASCRIPT_2020);
    options.setEmitUseStrict(false);
    options.setTrustedStrings(true);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    return options;
  }
}
