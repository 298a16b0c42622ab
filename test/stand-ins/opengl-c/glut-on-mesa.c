/* Enough of GLUT to run a scene on Mesa with no display. It prints the pixels that are not in the clear colour. */
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int width, height, timer_value, needs_display = 1;
static GLubyte *pixels;
static void (*display)(void), (*timer)(int);

void glutInitWindowSize(int across, int up) { width = across, height = up; }
void glutDisplayFunc(void (*callback)(void)) { display = callback; }
void glutTimerFunc(unsigned ms, void (*callback)(int), int value) { timer = callback, timer_value = value; }
void glutPostRedisplay(void) { needs_display = 1; }
void glutSwapBuffers(void) {}

int glutCreateWindow(const char *title) {
  pixels = calloc(width * height, 4);
  if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, width, height)) exit(1);
  return 1;
}

static void print_lit_pixels(void) {
  GLfloat background[4];
  glFinish();
  glGetFloatv(GL_COLOR_CLEAR_VALUE, background);
  for (int at = 0; at < width * height; at++) {
    int differs = 0;
    for (int channel = 0; channel < 3; channel++) differs |= pixels[4 * at + channel] != lround(255 * background[channel]);
    if (differs) printf("%d,%d\n", at % width, at / width);
  }
}

void glutMainLoop(void) {
  while (needs_display) {
    needs_display = 0;
    display();
    void (*due)(int) = timer;
    timer = NULL;
    if (due) due(timer_value);
  }
  print_lit_pixels();
  exit(0);
}
