apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: plainbearing
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: plainbearing}
