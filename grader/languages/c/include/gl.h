/* Stands in for immediate-mode OpenGL and GLU. Calls that cannot move a point are listed in stand-ins.ts. */
#pragma once
#include <stdlib.h>

typedef void GLvoid;
typedef unsigned int GLenum, GLbitfield, GLuint;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

enum {
  GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLES,
  GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON,
  GL_FALSE = 0, GL_TRUE, GL_NO_ERROR = 0, GLEW_OK = 0,
  GL_VIEWPORT = 0xBA2, GL_DEPTH_BUFFER_BIT = 0x100, GL_COLOR_BUFFER_BIT = 0x4000,
  GL_BYTE = 0x1400, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_DOUBLE = 0x140A,
  GL_MODELVIEW = 0x1700, GL_PROJECTION, GL_TEXTURE, GL_RGB = 0x1907, GL_RGBA, GL_POINT = 0x1B00, GL_LINE, GL_FILL
};

RG_BEGIN
void glBegin(GLenum mode), glEnd(void), glFlush(void), glFinish(void);
void rg_vertex(double x, double y), rg_rect(double x0, double y0, double x1, double y1);
void rg_colour(double red, double green, double blue, double full);
void glVertexPointer(GLint size, GLenum type, GLsizei stride, const void *data);
void glDrawArrays(GLenum mode, GLint first, GLsizei count);
void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *data);
void glGetIntegerv(GLenum what, GLint *values);

void glMatrixMode(GLenum mode), glLoadIdentity(void), glPushMatrix(void), glPopMatrix(void);
void gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top);
void glOrtho(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble front, GLdouble back);
void rg_translate(double x, double y, int fixed), rg_scale(double x, double y);
void rg_rotate(double degrees, double x, double y, double z, int fixed);
RG_END

#define glTranslated(x, y, z) rg_translate(x, y, __builtin_constant_p(x) && __builtin_constant_p(y))
#define glRotated(degrees, x, y, z) rg_rotate(degrees, x, y, z, __builtin_constant_p(degrees))
#define glScaled(x, y, z) rg_scale(x, y)
#define glTranslatef glTranslated
#define glRotatef glRotated
#define glScalef glScaled

/* Each keeps its real parameter type: the conversion to it is where a fraction gets cut off. */
#define RG_VERTICES(s, T)                                                                               \
  static inline void glVertex2##s(T x, T y) { rg_vertex(x, y); }                                        \
  static inline void glVertex3##s(T x, T y, T z) { (void)z; rg_vertex(x, y); }                          \
  static inline void glVertex4##s(T x, T y, T z, T w) { (void)z; rg_vertex(1.0 * x / w, 1.0 * y / w); } \
  static inline void glVertex2##s##v(const T *v) { rg_vertex(v[0], v[1]); }                             \
  static inline void glVertex3##s##v(const T *v) { rg_vertex(v[0], v[1]); }                             \
  static inline void glRect##s(T x0, T y0, T x1, T y1) { rg_rect(x0, y0, x1, y1); }
RG_VERTICES(s, GLshort)
RG_VERTICES(i, GLint)
RG_VERTICES(f, GLfloat)
RG_VERTICES(d, GLdouble)

#define RG_COLOURS(s, T, full)                                                                          \
  static inline void glColor3##s(T r, T g, T b) { rg_colour(r, g, b, full); }                           \
  static inline void glColor4##s(T r, T g, T b, T a) { (void)a; rg_colour(r, g, b, full); }             \
  static inline void glColor3##s##v(const T *v) { rg_colour(v[0], v[1], v[2], full); }                  \
  static inline void glColor4##s##v(const T *v) { rg_colour(v[0], v[1], v[2], full); }
RG_COLOURS(b, GLbyte, 127)
RG_COLOURS(ub, GLubyte, 255)
RG_COLOURS(s, GLshort, 32767)
RG_COLOURS(i, GLint, 2147483647)
RG_COLOURS(f, GLfloat, 1)
RG_COLOURS(d, GLdouble, 1)
