# The defaults of the locus.* settings are in their classes, and in docs/configuration.md.
spring:
  application:
    name: locus
  main:
    banner-mode: off
  autoconfigure:
    # What no controller handles is answered by ProblemValve.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  lifecycle:
    timeout-per-shutdown-phase: 5s
  jackson:
    default-property-inclusion: non_null
    write:
      use-fast-double-writer: true
  mvc:
    publish-request-handled-events: false
    async:
      # A wait has its own timer, of 60 s at most. This one only has to stay out of its way.
      request-timeout: 2m
    servlet:
      load-on-startup: 1
    # Bodies are streamed by the controllers, so nothing else may consume them.
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false

server:
  request:
    header:
      forwarded:
        strategy: framework
        naming: x-forwarded
        use-prefix: true
  tomcat:
    connection-timeout: 20s
    # Longer than gateways keep an idle connection, so that they never reuse one that is being closed.
    keep-alive-timeout: 75s
    max-keep-alive-requests: 10000
    max-connections: 2000
    accept-count: 1000
    relaxed-query-chars: "[,],|"

management:
  endpoints:
    web:
      exposure:
        include: health,info,prometheus
  endpoint:
    health:
      probes:
        enabled: true
        # /livez and /readyz stay on the API's port when management.server.port moves the rest.
        add-additional-paths: true
  health:
    diskspace:
      enabled: false
  observations:
    enable:
      spring.security: false

springdoc:
  api-docs:
    enabled: true
    version: openapi_3_0
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
  paths-to-match: /api/**
  writer-with-order-by-keys: true
  override-with-generic-response: false
  default-produces-media-type: application/json

logging:
  pattern:
    console: "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %clr(%5p) %logger{0}: %m%replace( jobId=%X{jobId}){' jobId=$', ''} %kvp{NONE}%n%wEx"
