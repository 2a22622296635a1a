apiVersion: v1
kind: Service
metadata:
  name: plainbearing
spec:
  # Headless, so that a gRPC client sees every pod. A cluster IP would tie it to one.
  clusterIP: None
  selector: {app: plainbearing}
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
    - {name: https, port: 8080, targetPort: https}
