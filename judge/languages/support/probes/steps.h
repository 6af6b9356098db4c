// Counts how often each line runs, samples where the time goes, and stops the program when its orders say so.
#include <signal.h>
#include <sys/time.h>

#define SAMPLE_MS 10
#define SIGNAL_STACK_BYTES (256 * 1024)

static unsigned elapsed_ms, *ms_by_line;

static void report_steps(int was_stopped) {
  static int is_reported;
  if (!report || is_reported++) return;
  signal(SIGPROF, SIG_IGN);
  fprintf(report, "{\"stopped\":%s,\"elapsedMs\":%u,\"lines\":[[0,0,0]", was_stopped ? "true" : "false", elapsed_ms);
  // A line has several blocks of code, and ran as often as the busiest of them.
  for (struct place *place = places; place < places + (__etext - __executable_start); place++) {
    if (place->steps) fprintf(report, ",[%u,%llu,0]", place->line, (unsigned long long)place->steps);
  }
  for (uint32_t line = 1; line <= last_line; line++) {
    if (ms_by_line[line]) fprintf(report, ",[%u,0,%u]", line, ms_by_line[line]);
  }
  fputs("]}\n", report);
  fflush(report);
}

static void stop(void) {
  report_steps(1);
  _Exit(0);
}

void __sanitizer_cov_trace_pc(void) {
  struct place *place = place_at((uintptr_t)__builtin_return_address(0) - 1);
  if (!place || !place->line) return;
  if (++place->steps > orders.max_steps) stop();
}

static void take_sample(int number) {
  (void)number;
  ms_by_line[running_line()] += SAMPLE_MS;
  elapsed_ms += SAMPLE_MS;
  if (elapsed_ms >= orders.max_ms) stop();
}

static void report_crash(int number) {
  fail_at(NULL, number == SIGSEGV || number == SIGBUS ? "bad-address" : "abort", "");
  report_steps(0);
  raise(number);
}

static void handle(int number, void (*handler)(int), int flags) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_ONSTACK | SA_RESTART | flags};
  sigfillset(&action.sa_mask);
  sigaction(number, &action, NULL);
}

/** Before the program's own globals are made. */
__attribute__((constructor(101))) static void start_probe(void) {
  load_lines_and_orders();
  ms_by_line = calloc(last_line + 1, sizeof *ms_by_line);
  stack_t stack = {.ss_sp = malloc(SIGNAL_STACK_BYTES), .ss_size = SIGNAL_STACK_BYTES};
  sigaltstack(&stack, NULL);
  handle(SIGSEGV, report_crash, SA_RESETHAND);
  handle(SIGBUS, report_crash, SA_RESETHAND);
  handle(SIGABRT, report_crash, SA_RESETHAND);
  handle(SIGPROF, take_sample, 0);
  // The unwinder sets itself up on its first use, which must not be in a handler.
  running_line();
  struct timeval interval = {0, SAMPLE_MS * 1000};
  setitimer(ITIMER_PROF, &(struct itimerval){interval, interval}, NULL);
}

__attribute__((destructor(101))) static void end_probe(void) { report_steps(0); }
