import { expect, test } from 'vitest';
import {
  detectCloudRun,
  detectContainer,
  detectKubernetes,
  detectLambda,
} from '../src/assembly/platform-detectors.ts';

const ID = '3f4b9c1e'.repeat(8);
const POD = { KUBERNETES_SERVICE_HOST: '10.0.0.1' };
const around = (env, files = {}) => ({ env, read: (path) => files[path] ?? '' });
const containerId = (cgroup, mountinfo = '', env = {}) =>
  detectContainer(around(env, { '/proc/self/cgroup': cgroup, '/proc/self/mountinfo': mountinfo }))[
    'container.id'
  ];

test.each([
  `12:memory:/docker/${ID}\n11:cpu:/docker/${ID}\n`,
  `1:name=systemd:/system.slice/docker-${ID}.scope\n`,
  `2:rdma:/\n1:cpu:/kubepods/burstable/pod2c48913c-b29f-11e7-9350-020968147796/${ID}\n`,
  `0::/kubepods.slice/kubepods-pod1.slice/cri-containerd-${ID}.scope\n`,
  `1:cpu:/system.slice/containerd.service/kubepods-pod1.slice:cri-containerd:${ID}\n`,
  `0::/machine.slice/libpod-${ID}.scope/container\n`,
])('the container id is read from the cgroup %j', (cgroup) => {
  expect(containerId(cgroup)).toBe(ID);
});

test('under cgroup v2 it is read from the mount of the hostname, except in a pod or on the host', () => {
  const mount = (from, to) => `731 712 254:1 ${from} ${to} rw,relatime - ext4 /dev/vda1 rw\n`;
  const docker = mount(`/var/lib/docker/containers/${ID}/hostname`, '/etc/hostname');
  expect(containerId('0::/\n', docker)).toBe(ID);
  expect(
    containerId('0::/\n', mount(`/containers/overlay-containers/${ID}/userdata/hostname`, '/etc/hostname')),
  ).toBe(ID);
  expect(containerId('0::/\n', docker, POD)).toBeUndefined();
  expect(
    containerId('0::/user.slice\n', mount('/', `/var/lib/docker/containers/${ID}/mounts/shm`)),
  ).toBeUndefined();
});

test('a pod is known by its variables and the file of its namespace', () => {
  const files = { '/var/run/secrets/kubernetes.io/serviceaccount/namespace': 'shop\n' };
  expect(detectKubernetes(around({ ...POD, HOSTNAME: 'pay-1', NODE_NAME: 'n1' }, files))).toEqual({
    'k8s.pod.name': 'pay-1',
    'k8s.namespace.name': 'shop',
    'k8s.node.name': 'n1',
  });
  const given = { ...POD, HOSTNAME: 'n1', K8S_POD_NAME: 'pay-2', POD_NAMESPACE: 'bank' };
  expect(detectKubernetes(around(given, files))).toEqual({
    'k8s.pod.name': 'pay-2',
    'k8s.namespace.name': 'bank',
  });
  expect(detectKubernetes(around({ HOSTNAME: 'laptop' }))).toEqual({});
});

test('Lambda is known by its variables', () => {
  const env = {
    AWS_LAMBDA_FUNCTION_NAME: 'pay',
    AWS_REGION: 'eu-west-1',
    AWS_LAMBDA_FUNCTION_MEMORY_SIZE: '128',
  };
  expect(detectLambda(around(env))).toEqual({
    'cloud.provider': 'aws',
    'cloud.platform': 'aws_lambda',
    'cloud.region': 'eu-west-1',
    'faas.name': 'pay',
    'faas.max_memory': 134_217_728,
  });
  expect(detectLambda(around({ AWS_REGION: 'eu-west-1' }))).toEqual({});
});

test('Cloud Run is known by its variables, and Knative is not taken for it', () => {
  const service = { K_SERVICE: 'pay', K_REVISION: 'pay-002' };
  const cloudRun = { 'cloud.provider': 'gcp', 'cloud.platform': 'gcp_cloud_run', 'faas.name': 'pay' };
  expect(detectCloudRun(around(service))).toEqual({ ...cloudRun, 'faas.version': 'pay-002' });
  expect(detectCloudRun(around({ CLOUD_RUN_JOB: 'pay', CLOUD_RUN_TASK_INDEX: '0' }))).toEqual({
    ...cloudRun,
    'gcp.cloud_run.job.task_index': 0,
  });
  expect(detectCloudRun(around({ ...service, ...POD }))).toEqual({});
});
