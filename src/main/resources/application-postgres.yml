spring:
  datasource:
    hikari:
      # How long the pool may take to connect, before a request gets 503.
      connection-timeout: 2000
      validation-timeout: 1000
      # A replica that freezes inside a transaction must not keep its locks.
      connection-init-sql: set idle_in_transaction_session_timeout = '15s'
      data-source-properties:
        ApplicationName: locus
        connectTimeout: 5
        # For one statement. A database that is frozen is noticed within seconds, by DatabaseWatch.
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
