// The scratch folder: a job's files going in and out, and the proof that nothing is left for the next job.
#include <fcntl.h>
#include <ftw.h>
#include <sys/stat.h>
#include <sys/statfs.h>

#define SCRATCH "/tmp"
#define FIRST_FILE_STREAM 3
/** A folder with more files than this is not worth clearing: the jail is thrown away. */
#define MOST_FILES_TO_CLEAR 256

struct scratch_use {
  long files, kb;
};

static struct scratch_use measure_scratch(void) {
  struct statfs state;
  require(statfs(SCRATCH, &state) == 0, "statfs");
  long files = state.f_files - state.f_ffree;
  // Even an empty file takes about a kilobyte of the kernel's memory.
  return (struct scratch_use){files, (state.f_blocks - state.f_bfree) * state.f_bsize / 1024 + files};
}

static void make_parent_folders(char *path) {
  for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    mkdir(path, 0700);
    *slash = '/';
  }
}

static void receive_files(void) {
  char **paths = receive_list();
  for (char **path = paths; *path; path++) {
    make_parent_folders(*path);
    int fd = open(*path, O_WRONLY | O_CREAT | O_EXCL, 0700);
    require(fd >= 0, *path);
    receive_into(fd);
    close(fd);
  }
  free_list(paths);
}

static void send_files(char **paths) {
  for (int index = 0; paths[index]; index++) {
    int fd = open(paths[index], O_RDONLY);
    if (fd < 0) continue;
    // The last frame is empty, which is how an empty file is told from none.
    for (ssize_t size = 1; size > 0 && (size = read(fd, piece, PIECE_BYTES)) >= 0;) {
      send_output(FIRST_FILE_STREAM + index, size);
    }
    close(fd);
  }
}

static int remove_entry(const char *path, const struct stat *state, int kind, struct FTW *place) {
  return place->level == 0 ? 0 : remove(path);
}

/** Tells whether the folder is now as empty as it was at first. */
static int clear_scratch(struct scratch_use at_first) {
  if (measure_scratch().files > MOST_FILES_TO_CLEAR) return 0;
  return nftw(SCRATCH, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0 && measure_scratch().kb == at_first.kb;
}
