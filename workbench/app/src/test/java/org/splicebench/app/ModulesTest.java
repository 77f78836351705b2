package org.splicebench.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ModulesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.splicebench.app", "org.splicebench.plugins");

  @Test
  void pluginsKnowNothingOfEachOther() {
    slices()
        .matching("org.splicebench.plugins.(*)..")
        .should()
        .notDependOnEachOther()
        .check(CLASSES);
  }

  @Test
  void theAppMeetsPluginsOnlyThroughTheServiceLoader() {
    noClasses()
        .that()
        .resideInAPackage("..app..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..plugins..")
        .check(CLASSES);
  }

  @Test
  void theAppsPackagesHaveNoCycles() {
    slices().matching("org.splicebench.app.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
