ARG NODE_VERSION=24

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:${NODE_VERSION}-bookworm-slim
# Debian keeps only a package's latest version, so a pinned one would soon stop the build.
# hadolint ignore=DL3008
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates ffmpeg tini tzdata \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/graphql /app/graphql
COPY --from=build /app/dist /app/dist
COPY deploy/entrypoint.sh /usr/local/bin/steward
RUN chmod 755 /usr/local/bin/steward && install -d -o 1000 -g 1000 /config

ENV NODE_ENV=production \
  PUID=1000 \
  PGID=1000 \
  TZ=Etc/UTC \
  STEWARD_DATA=/config/data \
  STEWARD_HOST=0.0.0.0 \
  STEWARD_PORT=9797
WORKDIR /config
VOLUME /config
EXPOSE 9797
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.STEWARD_PORT}/health`).then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]

# It gives up root for PUID and PGID before anything else runs.
ENTRYPOINT ["steward"]
CMD ["serve"]
