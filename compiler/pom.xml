<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.indexical</groupId>
    <artifactId>idx</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>idx-compiler</artifactId>
  <description>Analyses, optimisations and the bytecode back end.</description>

  <dependencies>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.javaparser</groupId>
      <artifactId>javaparser-core</artifactId>
      <version>3.28.2</version>
    </dependency>
  </dependencies>
</project>
