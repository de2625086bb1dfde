import type { Attributes } from '@spanlight/api';

/** All that these detectors look at. None of them uses the network. */
export interface Surroundings {
  readonly env: NodeJS.ProcessEnv;
  /** The text of a file, which is empty if it cannot be read. */
  read(path: string): string;
}

export function surroundings(): Surroundings {
  return {
    env: process.env,
    read(path): string {
      try {
        return process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
      } catch {
        return '';
      }
    },
  };
}

/** The end of a cgroup's path: Docker's id, bare or in a systemd scope, or that of a Fargate task's container. */
const IN_CGROUP = /[/:-]([0-9a-f]{64}|[0-9a-f]{32}-\d+)(?:\.scope)?(?:\/container)?$/m;
/** Under cgroup v2 a container sees no path, but Docker and Podman mount its hostname from its own directory. */
const IN_MOUNTS = /containers\/([0-9a-f]{64})\/(?:userdata\/)?hostname \/etc\/hostname /;

export function detectContainer({ env, read }: Surroundings): Attributes {
  // In a pod, that directory is the sandbox's, whose id is not this container's.
  const fromMounts = (): string | undefined =>
    env.KUBERNETES_SERVICE_HOST ? undefined : IN_MOUNTS.exec(read('/proc/self/mountinfo'))?.[1];
  return { 'container.id': IN_CGROUP.exec(read('/proc/self/cgroup'))?.[1] ?? fromMounts() };
}

export function detectKubernetes({ env, read }: Surroundings): Attributes {
  if (!env.KUBERNETES_SERVICE_HOST) return {};
  const given = (name: string): string | undefined => env[`K8S_${name}`] || env[name] || undefined;
  return {
    'k8s.pod.name': given('POD_NAME') ?? (env.HOSTNAME || undefined),
    'k8s.pod.uid': given('POD_UID'),
    'k8s.namespace.name':
      given('NAMESPACE_NAME') ??
      given('POD_NAMESPACE') ??
      (read('/var/run/secrets/kubernetes.io/serviceaccount/namespace').trim() || undefined),
    'k8s.node.name': given('NODE_NAME'),
    'k8s.container.name': given('CONTAINER_NAME'),
  };
}

function countOf(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Number(text) : undefined;
}

export function detectLambda({ env }: Surroundings): Attributes {
  if (!env.AWS_LAMBDA_FUNCTION_NAME) return {};
  const mebibytes = countOf(env.AWS_LAMBDA_FUNCTION_MEMORY_SIZE);
  return {
    'cloud.provider': 'aws',
    'cloud.platform': 'aws_lambda',
    'cloud.region': env.AWS_REGION,
    'faas.name': env.AWS_LAMBDA_FUNCTION_NAME,
    'faas.version': env.AWS_LAMBDA_FUNCTION_VERSION,
    'faas.instance': env.AWS_LAMBDA_LOG_STREAM_NAME,
    'faas.max_memory': mebibytes && mebibytes * 1024 * 1024,
    'aws.log.group.names': env.AWS_LAMBDA_LOG_GROUP_NAME ? [env.AWS_LAMBDA_LOG_GROUP_NAME] : undefined,
  };
}

export function detectCloudRun({ env }: Surroundings): Attributes {
  const name = env.K_SERVICE || env.CLOUD_RUN_JOB;
  // Knative sets the same variables in any cluster.
  if (!name || env.KUBERNETES_SERVICE_HOST) return {};
  return {
    'cloud.provider': 'gcp',
    'cloud.platform': env.FUNCTION_TARGET ? 'gcp_cloud_functions' : 'gcp_cloud_run',
    'faas.name': name,
    'faas.version': env.K_REVISION,
    'gcp.cloud_run.job.execution': env.CLOUD_RUN_EXECUTION,
    'gcp.cloud_run.job.task_index': countOf(env.CLOUD_RUN_TASK_INDEX),
  };
}
