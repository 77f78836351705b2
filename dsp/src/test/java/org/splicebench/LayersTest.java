package org.splicebench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".signal",
              ".label",
              ".io",
              ".stats",
              ".analysis",
              ".vocoder",
              ".learn",
              ".phonetics",
              ".corpus",
              ".prompt",
              ".cost",
              ".select",
              ".render",
              ".repair",
              ".take",
              ".joins",
              ".compare",
              ".align",
              ".parasite",
              ".swap",
              ".hybrid")
          .map(name -> "org.splicebench" + name)
          .toList();
  private static final JavaClasses ENGINE = new ClassFileImporter().importPath("target/classes");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    assertThat(ENGINE.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(ENGINE);
    }
  }

  @Test
  void theEngineKnowsNoWindow() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(ENGINE);
  }
}
