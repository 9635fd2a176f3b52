# The grader, with a JDK. See docs/ci.md.
FROM maven:3.9-eclipse-temurin-21-noble AS build
COPY . /source
RUN STEPWISE_SOURCE=/source sh /source/ci/install.sh /opt

FROM eclipse-temurin:21-jdk-noble
RUN apt-get update \
    && apt-get install -y --no-install-recommends bubblewrap git \
    && rm -rf /var/lib/apt/lists/* \
    && install -d -o ubuntu -g ubuntu /work
COPY --from=build /opt/stepwise /opt/stepwise
# A class-data archive is tied to its files' inodes, so each new container would make it again.
ENV PATH=/opt/stepwise:$PATH KATA_ARCHIVE=off
USER ubuntu
WORKDIR /work
# Shows that the grader runs, and fills its cache.
RUN kata demo --format text
# No entry point, so that a CI system can run its own shell here.
CMD ["kata", "--help"]
