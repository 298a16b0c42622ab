// Builds arguments and reads returned points, whatever their types. It needs no standard header, as those are slow.
#pragma once
namespace rg_call {
template <int N> struct rank : rank<N - 1> {};
template <> struct rank<0> {};
using best = rank<9>;
template <int, class Never> void get(typename Never::never); // Lets get<0>(tuple) be parsed, and then found in std.

template <class T> auto fresh(rank<1>) -> decltype(new T()) { return new T(); }
template <class T> T *fresh(rank<0>) { return static_cast<T *>(__builtin_calloc(1, sizeof(T))); }

template <class T> auto point(double x, double y, rank<2>) -> decltype(T().x, T()) {
  T made = T();
  made.x = x;
  made.y = y;
  return made;
}
template <class T> auto point(double x, double y, rank<1>) -> decltype(T(x, y)) { return T(x, y); }
template <class T> T point(double x, double y, rank<0>) { return T{x, y}; }

template <class T> void take(T &value);

// Two numbers, or a list of x and a list of y.
template <class X, class Y> auto both(X &x, Y &y, rank<2>) -> decltype(rg_return(x, y)) { rg_return(x, y); }
template <class X, class Y> auto both(X &xs, Y &ys, rank<1>) -> decltype(rg_return(xs[0], ys[ys.size()])) {
  for (unsigned long at = 0; at < xs.size() && at < ys.size(); at++) rg_return(xs[at], ys[at]);
}
template <class X, class Y> void both(X &x, Y &y, rank<0>) {
  take(x);
  take(y);
}

template <class T> auto read(T &p, rank<8>) -> decltype(rg_return(p.x(), p.y())) { rg_return(p.x(), p.y()); }
template <class T> auto read(T &p, rank<7>) -> decltype(both(p.x, p.y, best())) { both(p.x, p.y, best()); }
template <class T> auto read(T &p, rank<6>) -> decltype(rg_return(p.X, p.Y)) { rg_return(p.X, p.Y); }
template <class T> auto read(T &p, rank<5>) -> decltype(void(p.second)) { both(p.first, p.second, best()); }
template <class T> auto read(T &p, rank<4>) -> decltype(rg_return(p[0], p[1])) {
  unsigned long count = 0;
  for (auto &&number : p) count++;
  // Three numbers are a point and its colour. More are x and y in turn.
  for (unsigned long at = 0; at + 1 < count; at += 2) rg_return(p[at], p[at + 1]);
}
template <class T> auto read(T &list, rank<3>) -> decltype(void(list.begin())) {
  for (auto &&item : list) take(item);
}
template <class T>
auto read(T &p, rank<2>) -> decltype(void(get<1>(p))) { both(get<0>(p), get<1>(p), best()); }
template <class T> void read(T &, rank<0>) {}

template <class T> void take(T &value) { read(value, best()); }
template <class T> void take(T *&) {}
inline void take(char &) {}

// "f(), sink()" reads what f returns, and is still valid when that is void.
struct sink {};
template <class T> void operator,(T &&value, sink) { take(value); }
} // namespace rg_call
