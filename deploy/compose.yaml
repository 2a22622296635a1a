# docker compose -f deploy/compose.yaml up --build
name: plainbearing

x-replica: &replica
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  environment:
    # There is no TLS and no token here, which is why the ports are published on loopback only.
    PLAINBEARING_ALLOW_INSECURE: "true"
    PLAINBEARING_PACK: /etc/plainbearing/pack
    PLAINBEARING_DRAIN_SECONDS: "6" # HAProxy takes two checks, 2 s apart, to notice
  volumes:
    - ./pack:/etc/plainbearing/pack:ro
  healthcheck:
    test:
      - CMD
      - python
      - -c
      - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8080/healthz")
    interval: 5s
    timeout: 3s
    start_period: 30s
  stop_grace_period: 30s # the drain, and 23 s for the calls in flight
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  replica-a: *replica
  replica-b: *replica
  haproxy:
    image: haproxy:lts
    depends_on:
      replica-a: {condition: service_healthy}
      replica-b: {condition: service_healthy}
    environment:
      GRPC_BIND: ":50051"
      HTTP_BIND: ":8080"
      STATS_BIND: ":8404"
      A_GRPC: replica-a:50051
      A_HTTP: replica-a:8080
      B_GRPC: replica-b:50051
      B_HTTP: replica-b:8080
    volumes:
      - ./haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro
    ports:
      - 127.0.0.1:50051:50051
      - 127.0.0.1:8080:8080
      - 127.0.0.1:8404:8404
    restart: unless-stopped
