<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stepwise</groupId>
    <artifactId>stepwise-grading</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>stepwise-authoring</artifactId>
  <description>For an author: a new or imported kata, and whether a kata is fit to ship.</description>

  <dependencies>
    <dependency>
      <groupId>stepwise</groupId>
      <artifactId>stepwise-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stepwise</groupId>
      <artifactId>stepwise-engine</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- The tests import an exercise that uses it, and find its jars in the local repository. -->
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-junit-jupiter</artifactId>
      <version>5.20.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
      <version>1.17.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
