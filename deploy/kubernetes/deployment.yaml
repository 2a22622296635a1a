# Needs the Secrets plainbearing-tls and plainbearing-tokens: see docs/deploy.md.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: plainbearing
spec:
  # No `replicas`: the autoscaler owns that, and each apply would reset it.
  selector:
    matchLabels: {app: plainbearing}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app: plainbearing}
    spec:
      # Or a Service of this name with a cluster IP sets PLAINBEARING_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 35 # the drain, and 23 s for the calls in flight
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: plainbearing}
      containers:
        - name: plainbearing
          image: plainbearing:0.1.0
          env:
            - {name: PLAINBEARING_PACK, value: /etc/plainbearing/pack}
            - {name: PLAINBEARING_TLS_CERT, value: /etc/plainbearing/tls/tls.crt}
            - {name: PLAINBEARING_TLS_KEY, value: /etc/plainbearing/tls/tls.key}
            - {name: PLAINBEARING_TOKEN_FILE, value: /etc/plainbearing/tokens/tokens}
            - {name: PLAINBEARING_DRAIN_SECONDS, value: "10"}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: https, containerPort: 8080}
          # Kubernetes' own gRPC probe cannot do TLS. /healthz needs no token.
          startupProbe:
            httpGet: {scheme: HTTPS, port: https, path: /healthz}
            periodSeconds: 2
            failureThreshold: 30
          readinessProbe:
            httpGet: {scheme: HTTPS, port: https, path: /healthz}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 2
          livenessProbe:
            httpGet: {scheme: HTTPS, port: https, path: /healthz}
            timeoutSeconds: 5
            failureThreshold: 6
          resources: # for one worker and a small pack; docs/deploy.md gives a large pack's needs
            requests: {cpu: "1", memory: 384Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: pack, mountPath: /etc/plainbearing/pack, readOnly: true}
            - {name: tls, mountPath: /etc/plainbearing/tls, readOnly: true}
            - {name: tokens, mountPath: /etc/plainbearing/tokens, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: pack
          configMap:
            name: plainbearing-pack
            items:
              - {key: site.yaml, path: rules/site.yaml}
              - {key: prices.csv, path: catalog/prices.csv}
        - name: tls
          secret: {secretName: plainbearing-tls}
        - name: tokens
          secret: {secretName: plainbearing-tokens}
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
