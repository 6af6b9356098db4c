// A thread of the runner, for hosts without bubblewrap. It keeps going while a program blocks the main thread.
import { writeSync } from 'node:fs';
import { parentPort, workerData as supervisorPid } from 'node:worker_threads';

const REPORT_DESCRIPTOR = 3;
const INTERVAL_MS = 20;

function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function report(): void {
  if (process.ppid !== supervisorPid) die();
  const { user, system } = process.cpuUsage();
  try {
    writeSync(REPORT_DESCRIPTOR, `${(user + system) / 1000} ${process.memoryUsage.rss() / 1024}\n`);
  } catch {
    die();
  }
}

report();
setInterval(report, INTERVAL_MS);
parentPort?.postMessage('watching');
