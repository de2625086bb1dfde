listen:
  http: 127.0.0.1:0 # any free port
  grpc: 127.0.0.1:0
sampling:
  keep:
    errors: true
    slower-than-millis: 500
  sample-probability: 0
exporters:
  - console: {}
