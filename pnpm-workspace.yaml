packages:
  - packages/*
  - bench
  - examples
  - e2e
  - e2e/official/*
  - e2e/libraries/*

# Unit tests compare against the 2.x generation of the official packages, which runs on every Node we support.
catalog:
  '@opentelemetry/api': ~1.9.0
  '@opentelemetry/api-logs': ~0.223.2
  '@opentelemetry/context-async-hooks': ~2.12.1
  '@opentelemetry/core': ~2.12.1
  '@opentelemetry/exporter-zipkin': ~2.12.1
  '@opentelemetry/otlp-transformer': ~0.223.2
  '@opentelemetry/propagator-aws-xray': ^2.1.0
  '@opentelemetry/propagator-b3': ~2.12.1
  '@opentelemetry/propagator-jaeger': ~2.12.1
  '@opentelemetry/resources': ~2.12.1
  '@opentelemetry/sdk-logs': ~0.223.2
  '@opentelemetry/sdk-metrics': ~2.12.1
  '@opentelemetry/sdk-trace-base': ~2.12.1
  '@opentelemetry/semantic-conventions': ^1.45.0

ignoredBuiltDependencies:
  - '@apollo/protobufjs'
  - '@nestjs/core'
  - '@prisma/engines'
  - prisma
  - esbuild
  - protobufjs
