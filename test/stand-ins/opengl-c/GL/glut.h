/* What glut-on-mesa.c provides, over the real OpenGL and GLU. */
#include <GL/gl.h>
#include <GL/glu.h>

int glutCreateWindow(const char *title);
void glutInitWindowSize(int width, int height), glutDisplayFunc(void (*display)(void));
void glutTimerFunc(unsigned ms, void (*callback)(int), int value);
void glutPostRedisplay(void), glutSwapBuffers(void), glutMainLoop(void);
