<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.splicebench</groupId>
    <artifactId>splicebench-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>splicebench-examples</artifactId>
  <description>A plugin and a program to start from, which are no part of the jar</description>

  <dependencies>
    <dependency>
      <groupId>org.splicebench</groupId>
      <artifactId>splicebench-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
