# From the repository's root: docker build -f deploy/Dockerfile -t plainbearing:0.1.0 .

# The full image has the C compiler that durable-rules needs.
FROM python:3.11-bookworm AS build
WORKDIR /src
COPY pyproject.toml README.md NOTICE.md ./
COPY catalog catalog
COPY protos protos
COPY rules rules
COPY service service
# Without this, durable-rules does not build on Python 3.13 or later under GCC 14.
ENV CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject
RUN python -m venv /opt/plainbearing && /opt/plainbearing/bin/pip install --no-cache-dir .

FROM python:3.11-slim-bookworm
COPY --from=build /opt/plainbearing /opt/plainbearing
ENV PATH=/opt/plainbearing/bin:$PATH
# On this address, serve refuses to start until it has TLS and tokens, or --allow-insecure.
ENV PLAINBEARING_HOST=0.0.0.0
ENV PLAINBEARING_HTTP_PORT=8080
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
EXPOSE 50051 8080
ENTRYPOINT ["plainbearing"]
CMD ["serve"]
