"""Runs a student's Python program and records what it draws. It needs only the standard library of Python 3.8."""
