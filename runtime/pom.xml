<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.indexical</groupId>
    <artifactId>idx</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>idx-runtime</artifactId>
  <description>Variables, the scheduler and search. It has no dependencies.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- This lint wants JSpecify required transitively, which would force it on every client. -->
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
