package refpeek.client;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teavm.jso.JSBody;

/** The table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLIENT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("refpeek.client");

  private static String[] packages(String names) {
    return Pattern.compile(" ")
        .splitAsStream(names)
        .map(name -> name.contains(".") ? name : "refpeek.client." + name)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "placement, ''",
    "timing, ''",
    "excerpt, ''",
    "options, ''",
    "dom, excerpt org.teavm.jso",
    "config, options dom",
    "source, excerpt dom config",
    "ui, placement timing excerpt dom config source build org.teavm.jso",
    "build, org.teavm.metaprogramming com.google.javascript.."
  })
  void aPackageUsesOnly(String name, String others) {
    classes()
        .that()
        .resideInAPackage("refpeek.client." + name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages((name + " java.. org.jspecify.. " + others).strip()))
        .check(CLIENT);
  }

  @Test
  void everyPackageIsInTheTable() {
    classes()
        .should()
        .resideInAnyPackage(
            packages("refpeek.client placement timing excerpt options dom config source ui build"))
        .check(CLIENT);
  }

  @Test
  void javaScriptStandsOnlyInTheBindingsAndOnOneLine() {
    methods()
        .that()
        .areAnnotatedWith(JSBody.class)
        .should()
        .beDeclaredInClassesThat()
        .resideInAPackage("refpeek.client.dom")
        .check(CLIENT);
    assertThat(
            CLIENT.stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> method.tryGetAnnotationOfType(JSBody.class).stream())
                .map(JSBody::script))
        .isNotEmpty()
        .allMatch(script -> script.length() <= 120 && !script.contains("\n"));
  }
}
