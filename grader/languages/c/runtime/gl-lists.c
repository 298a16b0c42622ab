/* OpenGL's commands, which are carried out or kept in a display list. */

enum { MOST_NESTED_LISTS = 64, COMMANDS_PER_MARK = 8 };

struct command {
  void (*run)(const double *args);
  /* Any other command is an error between glBegin and glEnd, and does nothing there. */
  int suits_primitive;
  double args[16];
};

#define COMMAND(run, ...) issue(&(struct command){run, 0, {__VA_ARGS__}})
#define PRIMITIVE_COMMAND(run, ...) issue(&(struct command){run, 1, {__VA_ARGS__}})

static struct command *commands;
static struct list {
  unsigned name;
  long first, end;
} *lists;
static long command_room, list_room;

static void *with_room(void *items, long count, long *room, size_t size) {
  if (count < *room) return items;
  items = realloc(items, (*room = 2 * *room + 64) * size);
  if (!items) fail("memory", "The program ran out of memory.");
  return items;
}

static void execute(const struct command *command) {
  if (command->suits_primitive || gl.begun == NOT_BEGUN) command->run(command->args);
}

static void issue(const struct command *command) {
  if (gl.compiling) {
    if (phase != IDLE && gl.command_count - gl.first_of_list > COMMANDS_PER_MARK * call->max_marks) flood();
    commands = with_room(commands, gl.command_count, &command_room, sizeof *commands);
    commands[gl.command_count++] = *command;
  }
  if (!gl.only_compiles) execute(command);
}

static void define_list(unsigned name, long first) {
  lists = with_room(lists, gl.list_count, &list_room, sizeof *lists);
  lists[gl.list_count++] = (struct list){name, first, gl.command_count};
}

static void run_list(const double *name) {
  static int nested;
  long latest = gl.list_count - 1;
  while (latest >= 0 && lists[latest].name != *name) latest--;
  if (latest < 0 || nested == MOST_NESTED_LISTS) return;
  nested++;
  for (long at = lists[latest].first; at < lists[latest].end; at++) execute(&commands[at]);
  nested--;
}

STAND_IN GLuint glGenLists(GLsizei count) {
  gl.last_name += count;
  return gl.last_name - count + 1;
}

STAND_IN void glNewList(GLuint name, GLenum mode) {
  if (gl.compiling || name == 0 || gl.begun != NOT_BEGUN) return;
  gl.compiling = name, gl.only_compiles = mode == GL_COMPILE, gl.first_of_list = gl.command_count;
  if (name > gl.last_name) gl.last_name = name;
}

STAND_IN void glEndList(void) {
  if (gl.compiling) define_list(gl.compiling, gl.first_of_list);
  gl.compiling = gl.only_compiles = 0;
}

STAND_IN void glCallList(GLuint name) { PRIMITIVE_COMMAND(run_list, name); }

STAND_IN void glDeleteLists(GLuint first, GLsizei count) {
  for (GLsizei at = 0; at < count; at++) define_list(first + at, gl.command_count);
}
