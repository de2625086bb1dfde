// Nothing imports this file. The type checker proves each line, and fails the build if either side drifts.
import type * as otel from '@opentelemetry/api';
import type * as otelLogs from '@opentelemetry/api-logs';
import type * as otelResources from '@opentelemetry/resources';
import type * as otelLogsSdk from '@opentelemetry/sdk-logs';
import type * as otelMetricsSdk from '@opentelemetry/sdk-metrics';
import type * as otelTraceSdk from '@opentelemetry/sdk-trace-base';
import type * as api from '@spanlight/api';
import type * as sdk from '@spanlight/sdk';
import type * as bridge from './index.ts';
import type * as sdkTrace from './sdk-trace/index.ts';

type Assignable<From extends To, To> = [From, To];

export type OursFitTheirs = [
  Assignable<api.Context, otel.Context>,
  Assignable<api.ContextManager, otel.ContextManager>,
  Assignable<api.Baggage, otel.Baggage>,
  Assignable<api.TextMapPropagator, otel.TextMapPropagator>,
  Assignable<api.SpanContext, otel.SpanContext>,
  Assignable<api.TraceState, otel.TraceState>,
  Assignable<api.Span, otel.Span>,
  Assignable<api.Tracer, otel.Tracer>,
  Assignable<api.TracerProvider, otel.TracerProvider>,
  Assignable<api.Meter, otel.Meter>,
  Assignable<api.MeterProvider, otel.MeterProvider>,
  Assignable<api.Logger, otelLogs.Logger>,
  Assignable<api.LoggerProvider, otelLogs.LoggerProvider>,
  Assignable<api.DiagLogger, otel.DiagLogger>,
];

export type TheirsFitOurs = [
  Assignable<otel.Context, api.Context>,
  Assignable<otel.ContextManager, api.ContextManager>,
  Assignable<otel.Baggage, api.Baggage>,
  Assignable<otel.TextMapPropagator, api.TextMapPropagator>,
  Assignable<otel.SpanContext, api.SpanContext>,
  Assignable<otel.TraceState, api.TraceState>,
  Assignable<otel.Span, api.Span>,
  Assignable<otel.Tracer, api.Tracer>,
  Assignable<otel.TracerProvider, api.TracerProvider>,
  Assignable<otel.Meter, api.Meter>,
  Assignable<otel.MeterProvider, api.MeterProvider>,
  Assignable<otelLogs.Logger, api.Logger>,
  Assignable<otelLogs.LoggerProvider, api.LoggerProvider>,
  Assignable<otel.DiagLogger, api.DiagLogger>,
];

export type TheirPluginsFitOurSdk = [
  Assignable<otelTraceSdk.Sampler, api.Sampler>,
  Assignable<otelTraceSdk.IdGenerator, sdk.IdGenerator>,
  Assignable<otelResources.Resource, sdk.TracerProviderOptions['resource']>,
  Assignable<otelResources.ResourceDetector, bridge.OtelResourceDetector>,
  Assignable<otelTraceSdk.SpanProcessor, Parameters<typeof bridge.fromOtelSpanProcessor>[0]>,
  Assignable<otelLogsSdk.LogRecordProcessor, Parameters<typeof bridge.fromOtelLogRecordProcessor>[0]>,
  Assignable<otelTraceSdk.SpanExporter, bridge.OtelSpanExporter>,
  Assignable<otelLogsSdk.LogRecordExporter, bridge.OtelLogRecordExporter>,
  Assignable<otelMetricsSdk.PushMetricExporter, bridge.OtelMetricExporter>,
  Assignable<otelMetricsSdk.IMetricReader, bridge.OtelMetricReader>,
];

export type OurExportersFitTheirSdk = [
  Assignable<ReturnType<typeof bridge.toOtelSpanExporter>, otelTraceSdk.SpanExporter>,
  Assignable<ReturnType<typeof bridge.toOtelLogRecordExporter>, otelLogsSdk.LogRecordExporter>,
  Assignable<ReturnType<typeof bridge.toOtelMetricExporter>, otelMetricsSdk.PushMetricExporter>,
];

export type SdkTraceTakesTheirParts = [
  Assignable<otelTraceSdk.SpanProcessor[], sdkTrace.TracerConfig['spanProcessors']>,
  Assignable<otelTraceSdk.SpanExporter, sdkTrace.SimpleSpanProcessorOptions['exporter']>,
  Assignable<otel.MeterProvider, sdkTrace.TracerConfig['meterProvider']>,
  Assignable<sdkTrace.SpanProcessor[], sdkTrace.TracerConfig['spanProcessors']>,
  Assignable<sdkTrace.SpanExporter, sdkTrace.SimpleSpanProcessorOptions['exporter']>,
  Assignable<sdkTrace.NodeTracerProvider, otel.TracerProvider>,
  Assignable<sdkTrace.StackContextManager, otel.ContextManager>,
];
