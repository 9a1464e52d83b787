package refpeek.client.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CssTest {
  @Test
  void minifyKeepsTheSpacesThatMeanSomething() {
    assertThat(Css.minify("/* why */ .a :hover > b {\n  margin: 0 0.5em 10.5px !important;\n}"))
        .isEqualTo(".a :hover>b{margin:0 .5em 10.5px!important}");
  }

  @Test
  void overridableReweighsSelectorsButNotAtRulesOrPseudoElements() {
    assertThat(Css.overridable(".a::before{x:y}@media print{.b,:is(.c,.d){x:y}}"))
        .isEqualTo(
            ":where(.a):not(_ _ _)::before{x:y}@media print{:where(.b):not(_ _ _),:where(:is(.c,.d)):not(_ _ _){x:y}}");
  }

  @Test
  void sealedMakesEachDeclarationImportantOnce() {
    assertThat(Css.sealed("@media print{.b{x:y;z:w}}"))
        .isEqualTo("@media print{:where(.b):not(#_#_#_){x:y!important;z:w!important}}");
  }
}
