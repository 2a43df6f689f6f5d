apiVersion: v1
kind: Service
metadata:
  name: markrecap
spec:
  selector: {app: markrecap}
  ports:
    - {name: http, port: 80, targetPort: http}
