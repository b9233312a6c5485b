services:
  locus:
    build: .
    ports:
      - 127.0.0.1:8080:8080
    environment:
      - LOCUS_AUTH_API_KEYS
    mem_limit: ${LOCUS_MEMORY:-4g}
    read_only: true
    cap_drop: [ALL]
    volumes:
      # Spreadsheets are spooled here. A volume, as a tmpfs would count against the memory limit.
      - /tmp
    stop_grace_period: 45s
    restart: unless-stopped
