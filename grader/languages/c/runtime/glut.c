/* The windows and event loops of GLUT and GLFW. */

static void (*on_display)(void), (*on_idle)(void), (*on_reshape)(int, int);

STAND_IN void glutInitWindowSize(int width, int height) { gl.width = width, gl.height = height; }
STAND_IN void glutDisplayFunc(void (*display)(void)) { on_display = display; }
STAND_IN void glutIdleFunc(void (*idle)(void)) { on_idle = idle; }
STAND_IN void glutReshapeFunc(void (*reshape)(int, int)) { on_reshape = reshape; }
STAND_IN void glutSwapBuffers(void) {}
STAND_IN void glutPostRedisplay(void) {}

STAND_IN int glutGet(GLenum what) {
  if (what == GLUT_WINDOW_WIDTH || what == GLUT_WINDOW_HEIGHT) return what == GLUT_WINDOW_WIDTH ? gl.width : gl.height;
  return what == GLUT_SCREEN_WIDTH ? 1366 : what == GLUT_SCREEN_HEIGHT ? 768 : 0;
}

STAND_IN void glutMainLoop(void) {
  if (on_reshape) on_reshape(gl.width, gl.height);
  if (on_display) on_display();
  if (on_idle && on_idle != on_display && drawn.pixel_count == 0) on_idle();
  rg_entered(); // A program that draws on a click is set up by now.
  end_program();
  exit(0);
}

STAND_IN GLFWwindow *glfwCreateWindow(int width, int height, UNUSED const char *title, UNUSED GLFWmonitor *on,
                                      UNUSED GLFWwindow *shared) {
  gl.width = width, gl.height = height;
  return (GLFWwindow *)&gl;
}
STAND_IN int glfwWindowShouldClose(UNUSED GLFWwindow *window) { return poll_once(); }
STAND_IN void glfwGetWindowSize(UNUSED GLFWwindow *window, int *width, int *height) {
  if (width) *width = gl.width;
  if (height) *height = gl.height;
}
