<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>micropotts-plugins</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>energy-plugins</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>area</module>
    <module>line</module>
    <module>elastic-arc</module>
    <module>adhesion-saturation</module>
    <module>area-constraint</module>
    <module>bending</module>
    <module>directed-stress</module>
    <module>contact</module>
    <module>formula</module>
    <module>polarity</module>
    <module>act</module>
  </modules>
</project>
