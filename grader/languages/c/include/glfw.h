/* Stands in for GLFW. A window asks to close once its picture stops changing. */
#pragma once
#include "gl.h"

typedef struct GLFWwindow GLFWwindow;
typedef struct GLFWmonitor GLFWmonitor;
enum {
  GLFW_FALSE, GLFW_TRUE, GLFW_RELEASE = 0, GLFW_PRESS, GLFW_REPEAT,
  GLFW_MOUSE_BUTTON_LEFT = 0, GLFW_MOUSE_BUTTON_RIGHT, GLFW_KEY_SPACE = 32, GLFW_KEY_ESCAPE = 256, GLFW_KEY_ENTER
};

RG_BEGIN
GLFWwindow *glfwCreateWindow(int width, int height, const char *title, GLFWmonitor *monitor, GLFWwindow *shared);
int glfwWindowShouldClose(GLFWwindow *window);
void glfwSetWindowShouldClose(GLFWwindow *window, int value), glfwSwapBuffers(GLFWwindow *window);
double glfwGetTime(void);
void glfwSetTime(double seconds);
void glfwGetWindowSize(GLFWwindow *window, int *width, int *height);
RG_END
#define glfwGetFramebufferSize glfwGetWindowSize
