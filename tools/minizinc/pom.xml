<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.indexical</groupId>
    <artifactId>idx</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>idx-minizinc</artifactId>
  <description>Reads FlatZinc, and installs Idx as a solver for MiniZinc.</description>

  <dependencies>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-stdlib</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
