<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.splicebench</groupId>
    <artifactId>splicebench-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>splicebench-app</artifactId>
  <description>The window and the command line; builds the runnable jar</description>

  <properties>
    <test.display></test.display>
    <test.forks>1</test.forks>
    <maven.build.timestamp.format>yyyyMMdd-HHmmss</maven.build.timestamp.format>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splicebench</groupId>
      <artifactId>splicebench-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splicebench</groupId>
      <artifactId>splicebench-plugins</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.svg</artifactId>
      <version>5.0.6</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.pdf</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-inter</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <version>3.17.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../sample-sessions</directory>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF/splicebench</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE.md</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm} --add-opens java.base/java.util=ALL-UNNAMED ${test.display}</argLine>
          <forkCount>${test.forks}</forkCount>
          <environmentVariables>
            <!-- On X11, AWT may otherwise sleep on a robot's click for longer than AssertJ waits. -->
            <_AWT_MAX_POLL_TIMEOUT>1</_AWT_MAX_POLL_TIMEOUT>
          </environmentVariables>
          <systemPropertyVariables>
            <splicebench.build>${maven.build.timestamp}</splicebench.build>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/splicebench.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
                <!-- Only the lexicon is wanted of FreeTTS, not its voices. -->
                <filter>
                  <artifact>net.sf.sociaal:freetts</artifact>
                  <includes>
                    <include>com/sun/speech/freetts/lexicon/**</include>
                    <include>com/sun/speech/freetts/util/**</include>
                    <include>com/sun/speech/freetts/*.class</include>
                    <include>com/sun/speech/freetts/en/us/CMULexicon*</include>
                    <include>com/sun/speech/freetts/en/us/cmulex_*</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.splicebench.app.Main</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On JDK 17 the GUI tests draw on Caciocavallo's virtual screen. On later ones it does not work. -->
    <profile>
      <id>virtual-screen</id>
      <activation>
        <jdk>[17,18)</jdk>
      </activation>
      <properties>
        <test.display>
          -Dsplicebench.virtualScreen=true -Djava.awt.headless=false -Dcacio.managed.screensize=1400x900
          --add-opens java.desktop/java.awt=ALL-UNNAMED
          --add-opens java.desktop/java.awt.peer=ALL-UNNAMED
          --add-opens java.desktop/sun.awt=ALL-UNNAMED
          --add-opens java.desktop/sun.awt.image=ALL-UNNAMED
          --add-opens java.desktop/sun.awt.event=ALL-UNNAMED
          --add-opens java.desktop/sun.awt.datatransfer=ALL-UNNAMED
          --add-opens java.desktop/sun.java2d=ALL-UNNAMED
          --add-opens java.desktop/sun.font=ALL-UNNAMED
          --add-opens java.desktop/sun.swing=ALL-UNNAMED
          --add-opens java.desktop/java.awt.dnd.peer=ALL-UNNAMED
          --add-opens java.base/sun.security.action=ALL-UNNAMED
          --add-opens java.base/java.lang.reflect=ALL-UNNAMED
        </test.display>
        <!-- Each JVM has a screen of its own, so two can run at once. -->
        <test.forks>2</test.forks>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.github.caciocavallosilano</groupId>
          <artifactId>cacio-tta</artifactId>
          <version>1.17.3</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
