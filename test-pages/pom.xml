<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>refpeek</groupId>
    <artifactId>refpeek-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>refpeek-test-pages</artifactId>

  <dependencies>
    <dependency>
      <groupId>refpeek</groupId>
      <artifactId>refpeek-server-inject</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
