/*
 * Small OpenGL scenes, which are drawn both by Mesa and by our stand-in. The program reads the number of one.
 * Points are at the middles of pixels, since OpenGL leaves open which pixel a point on an edge lights.
 */
#include <GL/glut.h>
#include <stdio.h>

static void dot(int x, int y) {
  glBegin(GL_POINTS);
  glVertex2f(x + 0.5, y + 0.5);
  glEnd();
}

/* It looks different after any turn or mirror. */
static void hook(void) {
  dot(1, 1), dot(2, 1), dot(3, 1), dot(3, 2);
}

static void project(double left, double right, double bottom, double top) {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluOrtho2D(left, right, bottom, top);
  glMatrixMode(GL_MODELVIEW);
}

static void turns(void) {
  glTranslatef(20, 15, 0);
  for (int turn = 0; turn < 4; turn++) {
    hook();
    glRotatef(90, 0, 0, 1);
  }
  glRotatef(30, 0, 0, -2);
  dot(9, 0);
}

static void mirrors(void) {
  glTranslated(20, 15, 0);
  glPushMatrix(), glScalef(-1, 1, 1), hook(), glPopMatrix();
  glPushMatrix(), glRotatef(180, 1, 0, 0), hook(), glPopMatrix();
  glPushMatrix(), glRotatef(180, 1, 1, 0), hook(), glPopMatrix();
  glPopMatrix(); // The stack is empty, so this does nothing.
  glScalef(3, 3, 1);
  hook();
}

static void own_matrices(void) {
  const GLfloat swap_and_move[] = {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 10, 5, 0, 1};
  const GLdouble shear[] = {1, 0, 0, 0, 2, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  GLfloat kept[16];
  glTranslatef(99, 99, 0);
  glLoadMatrixf(swap_and_move);
  glGetFloatv(GL_MODELVIEW_MATRIX, kept);
  glMultMatrixd(shear);
  hook();
  glLoadMatrixf(kept);
  dot(0, 20);
}

static void camera(void) {
  gluLookAt(-20, -10, 0.5, -20, -10, 0, 0, 1, 0);
  hook();
  glLoadIdentity();
  gluLookAt(0, 30, 0.5, 0, 30, 0, 1, 0, 0);
  hook();
}

static void perspective(void) {
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(90, 4.0 / 3, 1, 100);
  glMatrixMode(GL_MODELVIEW);
  glTranslatef(0, 0, -15);
  hook();
  glTranslatef(0, 0, 10);
  hook();
}

static void second_projection(void) {
  hook();
  project(-20, 20, 15, -15);
  hook();
}

static void stacks_confused(void) {
  glMatrixMode(GL_PROJECTION);
  glTranslatef(5, 5, 0);
  hook();
  glLoadIdentity();
  glMatrixMode(GL_MODELVIEW);
  gluOrtho2D(-20, 20, -15, 15);
  glTranslatef(3, 0, 0);
  hook();
}

static void viewports(void) {
  glViewport(10, 5, 40, 30);
  hook(), dot(-3, 2);
  glViewport(0, 15, 20, 15);
  project(0, 20, 0, 15);
  hook(), dot(25, 2), dot(5, -2);
}

static void scissors(void) {
  hook();
  glEnable(GL_SCISSOR_TEST);
  glScissor(2, 0, 8, 2);
  glClear(GL_COLOR_BUFFER_BIT);
  dot(9, 0), dot(10, 0), dot(9, 2);
}

static void squares(void) {
  glTranslatef(20, 15, 0);
  glRecti(2, 1, 3, 2);
  glScalef(-1, 1, 1);
  glRecti(2, 1, 3, 2);
  glRotatef(90, 0, 0, 1);
  glRecti(5, 1, 6, 2);
  glScalef(3, 3, 1);
  glRecti(-2, -2, -1, -1);
}

static void rubbing_out(void) {
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glColor3f(0, 0, 0);
  hook(), dot(10, 10), dot(12, 10);
  glColor3ub(255, 255, 255);
  dot(2, 1), dot(20, 20);
  glRecti(9, 9, 12, 12);
  glColor3i(1, 1, 1); // Nearly black.
  dot(11, 11);
}

static void clearing(void) {
  dot(9, 9);
  glFlush();
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  hook();
  glClear(GL_DEPTH_BUFFER_BIT);
  glClearColor(0, 0, 0, 0);
}

static void blending(void) {
  glColor4f(1, 0, 0, 0);
  dot(5, 5);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  dot(6, 5);
  glColor4f(1, 0, 0, 0.5);
  dot(7, 5);
}

static void pushed_attributes(void) {
  glPushAttrib(GL_CURRENT_BIT | GL_VIEWPORT_BIT);
  glColor3f(0, 0, 0);
  glViewport(9, 9, 40, 30);
  dot(0, 0);
  glPopAttrib();
  hook();
}

static void misplaced_calls(void) {
  glVertex2f(9.5, 9.5);
  glBegin(GL_POINTS);
  glTranslatef(5, 5, 0);
  glBegin(GL_LINES);
  glVertex2f(1.5, 1.5);
  glClear(GL_COLOR_BUFFER_BIT);
  glVertex2f(4.5, 1.5);
  glEnd();
  glVertex2f(8.5, 8.5);
}

static void display_lists(void) {
  GLuint first = glGenLists(3);
  glNewList(first, GL_COMPILE), hook(), glTranslatef(6, 0, 0), glEndList();
  glNewList(first + 1, GL_COMPILE), dot(30, 20), glEndList();
  glTranslatef(0, 5, 0);
  glNewList(first + 2, GL_COMPILE_AND_EXECUTE), glCallList(first), glCallList(first), glEndList();
  glCallList(first + 2);
  glDeleteLists(first, 1);
  glCallList(first);
}

static void arrays(void) {
  const GLfloat points[] = {1.5, 1.5, 2.5, 2.5, 3.5, 3.5};
  const GLubyte colours[] = {255, 0, 0, 0, 0, 0, 0, 0, 255}, last[] = {2};
  glVertexPointer(2, GL_FLOAT, 0, points);
  glColorPointer(3, GL_UNSIGNED_BYTE, 0, colours);
  glEnableClientState(GL_VERTEX_ARRAY), glEnableClientState(GL_COLOR_ARRAY);
  glTranslatef(10, 0, 0);
  glDrawArrays(GL_POINTS, 0, 3);
  glTranslatef(10, 0, 0);
  glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, last);
}

static void images(void) {
  // Each row of 3 pixels is padded to 12 bytes.
  GLubyte picture[3][12] = {{0}}, red[] = {255, 0, 0};
  picture[0][0] = picture[2][4] = 255;
  dot(11, 6);
  glTranslatef(10, 0, 0);
  glRasterPos2i(0, 5);
  glLoadIdentity();
  glDrawPixels(3, 3, GL_RGB, GL_UNSIGNED_BYTE, picture);
  glRasterPos2i(20, 20);
  glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, red);
}

static void tick(int left) {
  glutPostRedisplay();
  if (left > 0) glutTimerFunc(20, tick, left - 1);
}

/* A new pixel comes on every fifth frame, behind a cursor that is gone at the end. */
static void last_frame(void) {
  static int frame;
  int count = frame / 5 < 30 ? frame / 5 : 30;
  if (frame++ == 0) glutTimerFunc(20, tick, 200);
  glClear(GL_COLOR_BUFFER_BIT);
  if (count < 30) dot(count, 20);
  for (int x = 0; x < count; x++) dot(x, x / 3);
  glutSwapBuffers();
}

#define SCENE(name) {#name, name}
static const struct {
  const char *name;
  void (*display)(void);
} SCENES[] = {
    SCENE(turns),             SCENE(mirrors),         SCENE(own_matrices),  SCENE(camera),   SCENE(perspective),
    SCENE(second_projection), SCENE(stacks_confused), SCENE(viewports),     SCENE(scissors), SCENE(squares),
    SCENE(rubbing_out),       SCENE(clearing),        SCENE(blending),      SCENE(arrays),   SCENE(images),
    SCENE(pushed_attributes), SCENE(misplaced_calls), SCENE(display_lists), SCENE(last_frame),
};

int main(void) {
  int scene;
  if (scanf("%d", &scene) != 1) return 1;
  glutInitWindowSize(40, 30);
  glutCreateWindow(SCENES[scene].name);
  project(0, 40, 0, 30);
  glClear(GL_COLOR_BUFFER_BIT);
  glutDisplayFunc(SCENES[scene].display);
  glutMainLoop();
}
