<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>micropotts-plugins</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>gel-plugins</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>fourier</module>
    <module>fem</module>
  </modules>
</project>
