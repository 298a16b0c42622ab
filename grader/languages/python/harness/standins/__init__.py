"""Headless stand-ins for the libraries that lab programs import. Each is loaded when first imported."""
