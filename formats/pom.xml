<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dualfield</groupId>
    <artifactId>dualfield</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>formats</artifactId>
  <description>Readers and writers of graphs, grids and tables</description>

  <dependencies>
    <dependency>
      <groupId>org.dualfield</groupId>
      <artifactId>lattices</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
