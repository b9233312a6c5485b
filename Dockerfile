FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY pom.xml ./
COPY examples/cities.csv examples/customers.csv examples/
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package
RUN java -Djarmode=tools -jar target/locus.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
WORKDIR /app
# The layers that change least come first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
ENV LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
# A start that ends before it listens lists the classes to archive, already parsed and verified.
# The archive holds only for this JVM and these jars, so it is made here and not in the first stage.
RUN java --add-modules=jdk.incubator.vector -XX:DumpLoadedClassList=classes.txt -Dspring.context.exit=onRefresh \
        -jar locus.jar --locus.solver.warm-up=false \
    && java --add-modules=jdk.incubator.vector -XX:+UseG1GC -Xshare:dump -XX:SharedClassListFile=classes.txt \
        -XX:SharedArchiveFile=locus.jsa -cp locus.jar \
    && rm classes.txt
USER 10001:10001
# Inside a container, loopback is out of reach of a published port.
ENV SERVER_ADDRESS=0.0.0.0
ENV SERVER_PORT=8080
EXPOSE 8080
# Plain bash, so that the image needs no HTTP client. /readyz is on this port whatever management.server.port says.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET %s/readyz HTTP/1.0\\r\\n\\r\\n' \"${SERVER_SERVLET_CONTEXT_PATH%/}\" >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "-XX:MaxRAMPercentage=75", "-XX:+UseG1GC", "-XX:SharedArchiveFile=locus.jsa", "-jar", "locus.jar"]
