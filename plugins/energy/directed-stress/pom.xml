<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>energy-plugins</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>energy-directed-stress</artifactId>
</project>
