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
    <dependency>
      <groupId>dev.indexical</groupId>
      <artifactId>idx-compiler</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <!-- The library's Java calls the classes that this makes, so it runs before javac. -->
          <execution>
            <id>compile-idx</id>
            <phase>process-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.indexical.compiler.internal.driver.LibraryBuild</mainClass>
              <classpathScope>compile</classpathScope>
              <addOutputToClasspath>false</addOutputToClasspath>
              <arguments>
                <argument>${project.basedir}/src/main/idx</argument>
                <argument>${project.build.sourceDirectory}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
