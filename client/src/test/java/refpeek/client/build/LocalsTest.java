package refpeek.client.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moving a value must never change when, or how often, it is computed. */
class LocalsTest {
  private static String tidy(String statements) {
    Compiler parser = Linker.parser();
    Node function =
        parser
            .parse(SourceFile.fromCode("f.js", "function f(p) { let v; " + statements + " }"))
            .getFirstChild();
    Locals locals = new Locals(function);
    locals.separate();
    locals.forward();
    function.getLastChild().removeFirstChild();
    return parser
        .toSource(function.getLastChild())
        .replaceAll("value\\$\\d+", "v")
        .replaceAll("^\\{|;?\\}?;?$", "");
  }

  @Test
  void aReusedVariableIsForwardedEachTime() {
    assertThat(tidy("v=p.a;v.b(1);v=g();p.c=v")).isEqualTo("p.a.b(1);p.c=g()");
  }

  @Test
  void aValueIsForwardedIntoASumAndUnusedTextGoes() {
    assertThat(tidy("v=g();v=k();h(p+'-'+v)")).isEqualTo("v=g();h(p+\"-\"+k())");
    assertThat(tidy("v='';h(p)")).isEqualTo("h(p)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v=g();h(p.a,v)",
        "v=g();h(k(),v)",
        "v=g();h(p+p.a+v)",
        "v=g();p&&h(v)",
        "v=g();if(p)h(v)",
        "v=g();h(v,v)",
        "v=g();for(;v.next();)h()",
        "v=g();k();h(v)",
        "v=g();if(v)v=k();h(v)",
        "v=g();for(;h(v);)v=k()"
      })
  void everythingElseStaysWhereItIs(String statements) {
    assertThat(tidy(statements)).isEqualTo(statements);
  }
}
