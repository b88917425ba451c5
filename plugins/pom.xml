<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>micropotts</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>micropotts-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The built-in plugins: PF4J jars that see the api alone.</description>

  <modules>
    <module>energy</module>
    <module>update</module>
    <module>pattern</module>
    <module>output</module>
    <module>gel</module>
    <module>all</module>
  </modules>

  <properties>
    <!-- The tests of plugins mock only interfaces, with the JDK's proxies, which need no agent and start in a tenth of the time. -->
    <maven.test.additionalClasspath>${maven.multiModuleProjectDirectory}/plugins/src/test/resources</maven.test.additionalClasspath>
    <test.sharing>-Xshare:auto</test.sharing>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.micropotts</groupId>
      <artifactId>micropotts-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <outputDirectory>${plugin.folder}</outputDirectory>
            <archive>
              <manifest>
                <addClasspath>true</addClasspath>
                <classpathPrefix>lib/</classpathPrefix>
              </manifest>
              <manifestEntries>
                <Plugin-Id>${project.artifactId}</Plugin-Id>
                <Plugin-Version>${project.version}</Plugin-Version>
                <Micropotts-Api>1.2</Micropotts-Api>
                <!-- Names that the first release left free. A user's plugin of such a name keeps it. -->
                <Micropotts-Yields>act bending contact directed-stress dumbbell polarity stripe</Micropotts-Yields>
              </manifestEntries>
            </archive>
          </configuration>
          <executions>
            <!-- Early, so that the tests of app find real jars under "mvn test" too. -->
            <execution>
              <id>default-jar</id>
              <phase>process-classes</phase>
            </execution>
          </executions>
        </plugin>
        <!-- A plugin that has libraries lists this Maven plugin in its build. -->
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>libraries</id>
              <phase>process-classes</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <outputDirectory>${plugin.folder}/lib</outputDirectory>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
