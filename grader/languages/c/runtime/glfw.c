/* GLFW's window, which is closed once its picture stops changing. */

static int should_close;

STAND_IN GLFWwindow *glfwCreateWindow(int width, int height, UNUSED const char *title, UNUSED GLFWmonitor *on,
                                      UNUSED GLFWwindow *shared) {
  open_window(width, height);
  should_close = 0;
  return (GLFWwindow *)&gl;
}

STAND_IN int glfwWindowShouldClose(UNUSED GLFWwindow *window) {
  if (!should_close) should_close = end_frame();
  return should_close;
}

STAND_IN void glfwSetWindowShouldClose(UNUSED GLFWwindow *window, int value) { should_close = value; }
STAND_IN void glfwSwapBuffers(UNUSED GLFWwindow *window) { show(); }
STAND_IN double glfwGetTime(void) { return read_clock() / 1000; }
STAND_IN void glfwSetTime(double seconds) { clock_ms = 1000 * seconds; }

STAND_IN void glfwGetWindowSize(UNUSED GLFWwindow *window, int *width, int *height) {
  if (width) *width = gl.view.width;
  if (height) *height = gl.view.height;
}
