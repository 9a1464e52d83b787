package refpeek.client.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqueezeTest {
  private static String squeeze(String statements) {
    Compiler parser = Linker.parser();
    Node script = parser.parse(SourceFile.fromCode("f.js", "(function(){" + statements + "})()"));
    Squeeze.apply(script.getFirstFirstChild());
    return parser.toSource(script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (a){var b=a,c;c=b;return c}               | (e,t,n){return t=e,n=t,n}
          (a){var a=1;for(var b=0,c;b<a;)c=b,b++}   | (e,t,n){e=1;for(t=0;t<e;t++)n=t}
          (a){for(;a.b;){if(a())continue;a.b--}}    | (e){for(;e.b;){if(e())continue;e.b--}}
          (a){a();if(a.b)return;a();return}         | (e){if(e(),e.b)return;e();return}
          (a){a();for(;a.b;)a()}                    | (e){e();for(;e.b;e());}
          (a,b){return function(c){return a+c}}     | (e,t){return function(t){return e+t}}
          (a,b){return function(c){return b+c}}     | (e,t){return function(e){return t+e}}
          (a){return function(){var b;return function(c){a(c)}}} | (e){return function(t){return function(t){e(t)}}}
          (a){return function(b){try{b(a)}catch(a){b(a)}}} | (e){return function(t){try{t(e)}catch(e){t(e)}}}
          (a){return e+a.a}                         | (t){return e+t.a}
          """)
  void orderAndScopeStayAsTheyWere(String function, String squeezed) {
    assertThat(squeeze("function f" + function))
        .isEqualTo("(function(){function E" + squeezed + "})()");
  }

  @Test
  void aLongStringIsPassedInOnce() {
    String text = '"' + "x".repeat(100) + '"';
    assertThat(squeeze("var a=" + text + ";g(a," + text + ",'y')"))
        .isEqualTo("(function(E,T){T=E,g(T,E,\"y\")})(" + text + ")");
  }

  @Test
  void aFunctionIsFollowedByTheOneMostLikeIt() {
    assertThat(squeeze("g();function a(){h.left()}function b(){k(1234)}function c(){h.left(1)}"))
        .isEqualTo(
            "(function(){function E(){h.left()}function N(){h.left(1)}function T(){k(1234)}g()})()");
  }
}
