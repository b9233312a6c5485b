# One server, in memory:             docker compose up --build
# Two replicas, PostgreSQL, nginx:   docker compose --profile postgres up --build gateway   (see docs/postgres.md)

x-locus: &locus
  build: .
  mem_limit: ${LOCUS_MEMORY:-4g}
  read_only: true
  cap_drop: [ALL]
  volumes:
    # Uploads are spooled here. A volume, as a tmpfs would count against the memory limit.
    - /tmp
  stop_grace_period: 45s
  restart: unless-stopped

x-replica: &replica
  <<: *locus
  profiles: [postgres]
  environment:
    LOCUS_AUTH_API_KEYS: ${LOCUS_AUTH_API_KEYS:-}
    SPRING_PROFILES_ACTIVE: postgres
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/locus
    SPRING_DATASOURCE_USERNAME: locus
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  locus:
    <<: *locus
    ports:
      - 127.0.0.1:8080:8080
    environment:
      LOCUS_AUTH_API_KEYS: ${LOCUS_AUTH_API_KEYS:-}

  locus-1: *replica
  locus-2: *replica

  postgres:
    profiles: [postgres]
    image: postgres:17
    environment:
      POSTGRES_USER: locus
      # From .env. PostgreSQL refuses to start without one.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, locus]
      interval: 2s
      retries: 30
    restart: unless-stopped

  gateway:
    profiles: [postgres]
    image: nginx:stable
    ports:
      - 127.0.0.1:8081:8080
    volumes:
      - ./examples/gateway/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      locus-1:
        condition: service_healthy
      locus-2:
        condition: service_healthy
    restart: unless-stopped

volumes:
  database:
