<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.indexical</groupId>
    <artifactId>idx</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>idx-runner</artifactId>
  <description>Solves and prints for idx run, FlatZinc and standalone jars.</description>

  <dependencies>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only for its diagnostics and text decoding; a standalone jar takes no more of it. -->
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.4</version>
    </dependency>
  </dependencies>
</project>
