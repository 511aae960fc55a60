"""The rulebooks: one subpackage a book, one module a chapter."""
