// Process 1 of a jail. It starts one program at a time under limits and a seccomp filter, relays what that prints,
// and measures it. The program cannot signal, trace or read it. jail.ts is the other end.
#define _GNU_SOURCE
#include "wire.h"

#include "filter.h"
#include "scratch.h"
#include "usage.h"
#include <poll.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

#define OWN_EXECUTABLE_FD 3
#define POLL_INTERVAL_MS 10
#define MOST_THREADS 64
#define MOST_OPEN_FILES 64
/** Well over what the supervisor keeps. */
#define MOST_ERROR_BYTES (128 * 1024)
#define MB (1024 * 1024ULL)
/** So that it is the memory limit which ends a recursion, and not the stack's. */
#define STACK_MARGIN_BYTES (16 * MB)
/** Threads reserve far more than they use, so the limit on addresses is only a backstop. */
#define SPARE_ADDRESS_BYTES (32 * 1024 * MB)

struct job {
  uint32_t cpu_seconds, memory_kb, file_kb, may_fork, is_interactive;
  char **command, **environment, **collect;
};

/** A running program, and the warden's ends of its streams. A closed one is -1. */
struct run {
  pid_t pid;
  int input, outputs[2];
  size_t error_bytes;
  /** In a dialogue: input that the program has yet to take. */
  char *pending;
  size_t pending_start, pending_end;
};

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void lower_limit(int resource, rlim_t value, int may_be_raised) {
  struct rlimit limit;
  require(getrlimit(resource, &limit) == 0, "getrlimit");
  limit.rlim_cur = value < limit.rlim_max ? value : limit.rlim_max;
  if (!may_be_raised) limit.rlim_max = limit.rlim_cur;
  require(setrlimit(resource, &limit) == 0, "setrlimit");
}

static void become_program(const struct job *job, const int streams[3]) {
  uint64_t memory_bytes = job->memory_kb * 1024ULL;
  // Its own group, or a signal to the group would reach bubblewrap outside.
  require(setsid() >= 0, "setsid");
  signal(SIGPIPE, SIG_DFL);
  for (int fd = 0; fd < 3; fd++) require(dup2(streams[fd], fd) == fd, "dup2");
  // Programs often raise this one, and the memory limit holds it anyway.
  lower_limit(RLIMIT_STACK, memory_bytes + STACK_MARGIN_BYTES, 1);
  lower_limit(RLIMIT_AS, 4 * memory_bytes + SPARE_ADDRESS_BYTES, 0);
  lower_limit(RLIMIT_CPU, job->cpu_seconds, 0);
  lower_limit(RLIMIT_FSIZE, job->file_kb * 1024ULL, 0);
  lower_limit(RLIMIT_NPROC, MOST_THREADS, 0);
  lower_limit(RLIMIT_NOFILE, MOST_OPEN_FILES, 0);
  lower_limit(RLIMIT_SIGPENDING, MOST_THREADS, 0);
  lower_limit(RLIMIT_CORE, 0, 0);
  install_filter(job->may_fork, memory_bytes);
  execve(job->command[0], job->command, job->environment);
  require(0, job->command[0]);
}

/** A file and not a pipe, because fast readers map their input or ask for its size. */
static int receive_input(void) {
  int fd = memfd_create("input", MFD_CLOEXEC | MFD_ALLOW_SEALING);
  require(fd >= 0, "memfd_create");
  receive_into(fd);
  require(fcntl(fd, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK) == 0, "sealing");
  lseek(fd, 0, SEEK_SET);
  return fd;
}

static struct run start(const struct job *job) {
  int input[2] = {-1, -1}, output[2], errors[2], failure[2];
  if (job->is_interactive) {
    require(pipe2(input, O_CLOEXEC) == 0 && fcntl(input[1], F_SETFL, O_NONBLOCK) == 0, "pipe");
    send_frame(0, "{\"type\":\"wants-input\"}");
  } else {
    input[0] = receive_input();
  }
  require(pipe2(output, O_CLOEXEC) == 0 && pipe2(errors, O_CLOEXEC) == 0 && pipe2(failure, O_CLOEXEC) == 0, "pipe");
  pid_t pid = fork();
  require(pid >= 0, "fork");
  if (pid == 0) {
    // Until `execve` closes it, a complaint goes here and cannot be taken for the program's.
    stderr = fdopen(failure[1], "w");
    setbuf(stderr, NULL);
    become_program(job, (int[]){input[0], output[1], errors[1]});
  }
  close(input[0]);
  close(output[1]);
  close(errors[1]);
  close(failure[1]);
  ssize_t complaint_bytes = read(failure[0], piece, PIECE_BYTES);
  if (complaint_bytes > 0) {
    write_all(STDERR_FILENO, piece, complaint_bytes);
    _exit(1);
  }
  close(failure[0]);
  return (struct run){.pid = pid, .input = input[1], .outputs = {output[0], errors[0]}};
}

static void close_stream(int *fd) {
  if (*fd >= 0) close(*fd);
  *fd = -1;
}

static void relay_output(struct run *run, int index) {
  ssize_t size = read(run->outputs[index], piece, PIECE_BYTES);
  if (size <= 0) {
    close_stream(&run->outputs[index]);
  } else if (index == 0) {
    send_output(1, size);
  } else if (run->error_bytes < MOST_ERROR_BYTES) {
    run->error_bytes += size;
    send_output(2, size);
  }
}

/** An empty string is the end of the input. */
static void take_input(struct run *run) {
  free(run->pending);
  run->pending_start = 0;
  run->pending_end = receive_number();
  run->pending = receive_bytes(run->pending_end);
  if (run->pending_end == 0) close_stream(&run->input);
}

static void relay_input(struct run *run) {
  ssize_t size = write(run->input, run->pending + run->pending_start, run->pending_end - run->pending_start);
  if (size < 0 && errno != EAGAIN) close_stream(&run->input);
  if (size > 0) run->pending_start += size;
  if (run->pending_start == run->pending_end) send_frame(0, "{\"type\":\"wants-input\"}");
}

/** Returns once the program has ended, or has passed its memory limit, which cannot wait for the supervisor. */
static void watch(const struct job *job, struct run *run, struct usage *usage, long scratch_kb_at_start) {
  int ended = syscall(SYS_pidfd_open, run->pid, 0);
  require(ended >= 0, "pidfd_open");
  double measured_at = now_ms();
  while (usage->peak_kb <= job->memory_kb) {
    struct pollfd events[] = {
      {run->outputs[0], POLLIN},
      {run->outputs[1], POLLIN},
      {STDIN_FILENO, POLLIN},
      {run->pending_start < run->pending_end ? run->input : -1, POLLOUT},
      {ended, POLLIN},
    };
    require(poll(events, sizeof events / sizeof *events, POLL_INTERVAL_MS) >= 0, "poll");
    if (events[0].revents) relay_output(run, 0);
    if (events[1].revents) relay_output(run, 1);
    if (events[2].revents) take_input(run);
    if (events[3].revents) relay_input(run);
    if (events[4].revents) break;
    if (now_ms() - measured_at < POLL_INTERVAL_MS) continue;
    measured_at = now_ms();
    measure(usage, measure_scratch().kb - scratch_kb_at_start);
    send_usage(usage);
  }
  close(ended);
}

/** Kills all else in the jail, and gives the program's wait status. */
static int finish(struct run *run, struct usage *usage) {
  int status;
  struct rusage used;
  kill(-1, SIGKILL);
  require(wait4(run->pid, &status, 0, &used) == run->pid, "wait4");
  while (wait(NULL) > 0) continue;
  for (int index = 0; index < 2; index++) {
    while (run->outputs[index] >= 0) relay_output(run, index);
  }
  usage->cpu_ms = (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1e3 + (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e3;
  if (used.ru_maxrss > usage->peak_kb) usage->peak_kb = used.ru_maxrss;
  return status;
}

/** Tells whether the jail is fit for another job. */
static int serve_job(struct scratch_use empty) {
  struct job job;
  job.cpu_seconds = receive_number();
  job.memory_kb = receive_number();
  job.file_kb = receive_number();
  job.may_fork = receive_number();
  job.is_interactive = receive_number();
  job.command = receive_list();
  job.environment = receive_list();
  job.collect = receive_list();
  receive_files();
  for (char **path = job.collect; *path; path++) make_parent_folders(*path);

  long scratch_kb_at_start = measure_scratch().kb;
  struct usage usage = {0};
  struct run run = start(&job);
  send_frame(0, "{\"type\":\"started\"}");
  watch(&job, &run, &usage, scratch_kb_at_start);
  int status = finish(&run, &usage);
  send_files(job.collect);
  send_usage(&usage);

  // After a dialogue, a reply may still be on its way here.
  int is_reusable = !job.is_interactive && !job.may_fork && clear_scratch(empty);
  int signal_number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  send_frame(0, "{\"type\":\"ended\",\"exitCode\":%d,\"signal\":%d,\"isReusable\":%s}",
             signal_number ? 128 + signal_number : WEXITSTATUS(status), signal_number, is_reusable ? "true" : "false");
  free_list(job.command);
  free_list(job.environment);
  free_list(job.collect);
  return is_reusable;
}

int main(void) {
  require(getpid() == 1, "the warden must be the first process of a jail");
  require(prctl(PR_SET_DUMPABLE, 0) == 0, "prctl");
  close(OWN_EXECUTABLE_FD);
  signal(SIGPIPE, SIG_IGN);
  struct scratch_use empty = measure_scratch();
  while (serve_job(empty)) continue;
  return 0;
}
