<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.micropotts</groupId>
  <artifactId>micropotts</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <description>Shape and forces of a cell on an adhesive micropattern, after Albert and Schwarz (2014).</description>

  <modules>
    <module>api</module>
    <module>engine</module>
    <module>plugins</module>
    <module>app</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A fixed time stamp makes the jars reproducible. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- Where the build puts the built-in plugin jars, with their libraries in lib/. -->
    <plugin.folder>${maven.multiModuleProjectDirectory}/plugins/target/jars</plugin.folder>
    <pf4j.version>3.16.1</pf4j.version>
    <slf4j.version>2.0.17</slf4j.version>
    <excluded.tags>validation</excluded.tags>
    <!-- Most tests are short, and optimising their code would take longer than running it. So the optimising compiler waits
         ten times longer than usual, as under the launcher, and outside the validation it also inlines and unrolls less. -->
    <test.jit.thresholds>-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000</test.jit.thresholds>
    <test.jit.effort>-XX:FreqInlineSize=100 -XX:MaxInlineLevel=5 -XX:InlineSmallCode=600 -XX:LoopOptsCount=5</test.jit.effort>
    <!-- Mockito's usual mocks extend the boot class path, of which Java warns if it shares classes. -->
    <test.sharing>-Xshare:off</test.sharing>
    <test.pages/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.micropotts</groupId>
        <artifactId>micropotts-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.micropotts</groupId>
        <artifactId>micropotts-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>${slf4j.version}</version>
      </dependency>
      <!-- Guice's own choice uses sun.misc.Unsafe, of which JDK 24 and later warn. -->
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.5.0-jre</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>com.github.wendykierp</groupId>
        <artifactId>JTransforms</artifactId>
        <version>3.2</version>
        <exclusions>
          <exclusion>
            <groupId>junit</groupId>
            <artifactId>junit</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>org.locationtech.jts</groupId>
        <artifactId>jts-core</artifactId>
        <version>1.20.0</version>
      </dependency>
      <dependency>
        <groupId>org.hipparchus</groupId>
        <artifactId>hipparchus-core</artifactId>
        <version>4.0.3</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <annotationProcessorPaths>
              <path>
                <groupId>org.pf4j</groupId>
                <artifactId>pf4j</artifactId>
                <version>${pf4j.version}</version>
              </path>
            </annotationProcessorPaths>
            <compilerArgs>
              <!-- Each invokedynamic concatenation costs start-up time on its first call. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <excludedGroups>${excluded.tags}</excludedGroups>
            <argLine>-Djava.awt.headless=true -XX:+UseSerialGC -Xms512m -XX:MetaspaceSize=128m ${test.sharing} ${test.jit.thresholds} ${test.jit.effort} ${test.pages}</argLine>
            <systemPropertyVariables>
              <project.root>${maven.multiModuleProjectDirectory}</project.root>
              <plugin.folder>${plugin.folder}</plugin.folder>
              <!-- As Main sets them. -->
              <guice_bytecode_gen_option>DISABLED</guice_bytecode_gen_option>
              <guice_include_stack_traces>OFF</guice_include_stack_traces>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- On unless -Dquick is given, as the launcher does. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <errorprone.version>2.42.0</errorprone.version>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>${errorprone.version}</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.micropotts</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <!-- This compiler loads Error Prone once, and not anew for each module. It cannot take NullAway, which tests go without. -->
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerId>javac-with-errorprone</compilerId>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.codehaus.plexus</groupId>
                <artifactId>plexus-compiler-javac-errorprone</artifactId>
                <version>2.15.0</version>
              </dependency>
              <dependency>
                <groupId>com.google.errorprone</groupId>
                <artifactId>error_prone_core</artifactId>
                <version>${errorprone.version}</version>
              </dependency>
            </dependencies>
          </plugin>
          <!-- The compiler skips classes that a quick build left, and so would the linters. -->
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>lint-everything</id>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.outputDirectory}</directory>
                    </fileset>
                    <fileset>
                      <directory>${project.build.testOutputDirectory}</directory>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>docs/examples/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.89.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Each module credits its libraries in target/notices.txt, and the archive joins those of the jars that it ships. -->
    <profile>
      <id>notices</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.0</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                  <thirdPartyFilename>notices.txt</thirdPartyFilename>
                  <fileTemplate>${maven.multiModuleProjectDirectory}/app/src/distribution/notices.ftl</fileTemplate>
                  <excludedGroups>org\.micropotts</excludedGroups>
                  <excludedScopes>test,provided</excludedScopes>
                  <force>true</force>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Adds the tests that are tagged "validation": minutes of simulation each. -->
    <profile>
      <id>validation</id>
      <properties>
        <excluded.tags>none</excluded.tags>
        <test.jit.effort/>
      </properties>
    </profile>

    <!-- Huge pages spare most page faults. -->
    <profile>
      <id>huge-pages</id>
      <activation>
        <file>
          <exists>/sys/kernel/mm/transparent_hugepage/enabled</exists>
        </file>
      </activation>
      <properties>
        <test.pages>-XX:+UseTransparentHugePages</test.pages>
      </properties>
    </profile>
  </profiles>
</project>
