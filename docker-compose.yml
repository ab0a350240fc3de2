# dclint disable no-unbound-port-interfaces
# Stash and Steward together. Put your values in a file named .env; see docs/guides/containers.md.
name: stash-steward

services:
  stash:
    image: stashapp/stash:v0.30.1
    volumes:
      - ${LIBRARY:?Set LIBRARY to your folder of videos, in .env}:/data
      - stash-config:/root/.stash
      - stash-generated:/generated
      - stash-metadata:/metadata
      - stash-cache:/cache
    environment:
      STASH_CACHE: /cache/
      STASH_GENERATED: /generated/
      STASH_METADATA: /metadata/
      STASH_STASH: /data/
      TZ: ${TZ:-Etc/UTC}
    ports:
      - '${LISTEN:-127.0.0.1}:9999:9999'
    restart: unless-stopped

  steward:
    build: .
    depends_on:
      - stash
    volumes:
      # The same path as in Stash, so that both mean the same file by it.
      - ${LIBRARY:?Set LIBRARY to your folder of videos, in .env}:/data
      - ./config:/config
    environment:
      PGID: ${PGID:-1000}
      PUID: ${PUID:-1000}
      STASH_API_KEY: ${STASH_API_KEY:-}
      STASH_URL: http://stash:9999
      STEWARD_PUBLIC_URL: ${STEWARD_PUBLIC_URL:-}
      STEWARD_URL: http://steward:9797
      TZ: ${TZ:-Etc/UTC}
    ports:
      # Your browser calls Steward on the same number that Steward listens on.
      - '${LISTEN:-127.0.0.1}:9797:9797'
    restart: unless-stopped
    stop_grace_period: 15s

volumes:
  stash-cache:
  stash-config:
  stash-generated:
  stash-metadata:
