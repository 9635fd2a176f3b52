<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.school</groupId>
  <artifactId>greeter</artifactId>
  <version>1</version>
</project>
