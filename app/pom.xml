<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>micropotts</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>micropotts-app</artifactId>
  <description>Command line, browser page and distribution.</description>

  <dependencies>
    <dependency>
      <groupId>org.micropotts</groupId>
      <artifactId>micropotts-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
