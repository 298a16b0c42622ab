/* OpenGL's vertex and colour arrays. */

static int size_of(GLenum type) {
  if (type == GL_BYTE || type == GL_UNSIGNED_BYTE) return 1;
  if (type == GL_SHORT || type == GL_UNSIGNED_SHORT) return 2;
  return type == GL_DOUBLE ? 8 : 4;
}

static double number_at(const void *data, GLenum type, long at) {
  switch (type) {
    case GL_BYTE: return ((const GLbyte *)data)[at];
    case GL_UNSIGNED_BYTE: return ((const GLubyte *)data)[at];
    case GL_SHORT: return ((const GLshort *)data)[at];
    case GL_UNSIGNED_SHORT: return ((const GLushort *)data)[at];
    case GL_INT: return ((const GLint *)data)[at];
    case GL_UNSIGNED_INT: return ((const GLuint *)data)[at];
    case GL_FLOAT: return ((const GLfloat *)data)[at];
    default: return ((const GLdouble *)data)[at];
  }
}

/* The number that stands for the brightest colour. */
static double full_of(GLenum type) {
  if (type == GL_FLOAT || type == GL_DOUBLE) return 1;
  int is_signed = type == GL_BYTE || type == GL_SHORT || type == GL_INT;
  return (1LL << (8 * size_of(type) - is_signed)) - 1;
}

static void point_at(struct array *array, GLint size, GLenum type, GLsizei stride, const void *data) {
  if (size < 2 || size > 4) return;
  *array = (struct array){data, size, type, stride ? stride : size * size_of(type), array->is_enabled};
}

static void switch_array(GLenum which, int is_enabled) {
  if (which == GL_VERTEX_ARRAY) gl.positions.is_enabled = is_enabled;
  if (which == GL_COLOR_ARRAY) gl.colours.is_enabled = is_enabled;
}

static void read_element(const struct array *array, long index, double *into) {
  if (!array->data) rg_unsupported("an array in a buffer object");
  for (int at = 0; at < array->size; at++) into[at] = number_at(array->data + index * array->stride, array->type, at);
}

static void issue_element(long index) {
  if (gl.colours.is_enabled) {
    double full = full_of(gl.colours.type), colour[4] = {0, 0, 0, full};
    read_element(&gl.colours, index, colour);
    rg_colour(colour[0], colour[1], colour[2], colour[3], full);
  }
  if (gl.positions.is_enabled) {
    double vertex[4] = {0, 0, 0, 1};
    read_element(&gl.positions, index, vertex);
    rg_vertex(vertex[0], vertex[1], vertex[2], vertex[3]);
  }
}

STAND_IN void glVertexPointer(GLint size, GLenum type, GLsizei stride, const void *data) {
  point_at(&gl.positions, size, type, stride, data);
}
STAND_IN void glColorPointer(GLint size, GLenum type, GLsizei stride, const void *data) {
  point_at(&gl.colours, size, type, stride, data);
}
STAND_IN void glEnableClientState(GLenum which) { switch_array(which, 1); }
STAND_IN void glDisableClientState(GLenum which) { switch_array(which, 0); }
STAND_IN void glArrayElement(GLint index) { issue_element(index); }

STAND_IN void glDrawArrays(GLenum mode, GLint first, GLsizei count) {
  COMMAND(begin, mode);
  for (long at = 0; at < count; at++) issue_element(first + at);
  PRIMITIVE_COMMAND(end, 0);
}

STAND_IN void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void *indices) {
  COMMAND(begin, mode);
  for (long at = 0; at < count; at++) issue_element(number_at(indices, type, at));
  PRIMITIVE_COMMAND(end, 0);
}
