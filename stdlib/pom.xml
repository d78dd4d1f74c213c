<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.indexical</groupId>
    <artifactId>idx</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>idx-stdlib</artifactId>
  <description>The constraint library: .idx sources, and the few algorithms in Java.</description>

  <dependencies>
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
