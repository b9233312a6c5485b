spring:
  datasource:
    hikari:
      # How long a request waits for a database that is away, before it gets 503.
      connection-timeout: 2000
      validation-timeout: 1000
      # A replica that freezes inside a transaction must not keep its locks.
      connection-init-sql: set idle_in_transaction_session_timeout = '15s'
      data-source-properties:
        ApplicationName: locus
        connectTimeout: 5
        socketTimeout: 60
  flyway:
    connect-retries: 10
    connect-retries-interval: 5s

management:
  endpoint:
    health:
      group:
        readiness:
          include: readinessState,db
