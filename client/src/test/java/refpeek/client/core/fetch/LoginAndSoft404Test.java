package refpeek.client.core.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.jvm.ParsedPage;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.tree.Node;

class LoginAndSoft404Test {
  private static Node body(String html) {
    ParsedPage page = ParsedPage.parse(html);
    return page.node(page.document().body());
  }

  @ParameterizedTest
  @CsvSource({
    "/a.html#x, /accounts/login/, <a href=/go>Continue</a>, true",
    "/a.html, /gate?next=/a.html, <p>Who are you?, true",
    "/a.html#x, /gate, <input type=password>, true",
    "/a.html#x, /a.html, <form><input type=password></form>, true",
    "/a.html#x, /login.html, <h2 id=x>Signing in</h2><input type=password>, false",
    "/login.html, /login, <h1>login</h1><p>Starts a session., false",
    "/forms.html, /forms.html, <form><input type=password></form><pre>code</pre>, false",
    "/a.html#x, /b.html, <p>Moved here., false"
  })
  void aSignInPageIsToldFromAPageAboutSigningIn(
      String asked, String answered, String html, boolean isSignIn) {
    assertThat(
            LoginAndSoft404.asksToSignIn(
                new Address("http://h" + asked), new Address("http://h" + answered), body(html)))
        .isEqualTo(isSignIn);
  }

  @ParameterizedTest
  @CsvSource({
    "/gone.html, <h1>Welcome</h1>, true",
    "/gone/#x, <link rel=canonical href=https://far/><h1>Welcome</h1>, true",
    "/index.html, <h1>Welcome</h1>, false",
    "/a.html#x, <h1 id=x>Welcome</h1>, false",
    "/lib/os.path.html, <h1>os.path: names</h1>, false",
    "/a.html, <link rel=canonical href=https://far/en/a><h1>Welcome</h1>, false"
  })
  void onlyAPageThatShowsNoSignOfItsAddressIsComparedWithTheHomePage(
      String asked, String html, boolean mayBeHome) {
    assertThat(LoginAndSoft404.mayBeHome(new Address("http://h" + asked), body(html)))
        .isEqualTo(mayBeHome);
  }
}
